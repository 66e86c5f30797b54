package org.caudal.multistage;

import java.util.List;

import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * A sequence of decisions under uncertainty, of which the expected cost is to be least.
 *
 * @param stages the outcomes of each stage. Stage 0 has one, and nothing comes into it.
 * @param chain how they follow each other
 * @param typicalCost about what one unit of a variable costs, by which the programs are scaled
 */
public record MultistageProgram(List<Outcomes> stages, Chain chain, double typicalCost) {
	/** Solvers' tolerances are absolute, and suit costs of about this size. */
	private static final double SCALED_COST = 64;
	/** Just above those tolerances. */
	private static final double SLIGHT_COST = 1e-6;

	/**
	 * The costs of a stage's variables for making decisions. Cuts are right only where they were trained, so of several
	 * optima a simulation must take the one that training took. Slight costs, all different, leave only one: it hands
	 * on more, and has less of what is shunned. Cuts are made without them, so the bound stays exact.
	 */
	Terms decidingCosts(StageProgram stage) {
		List<Variable> variables = stage.program().variables();
		Sum costs = new Sum().plus(stage.program().objective());
		for (int j : stage.shunned()) {
			costs.plus(2 * SLIGHT_COST * unit(), variables.get(j));
		}
		for (int i = 0; i < stage.outgoing().length; i++) {
			costs.minus((1 + Math.sqrt(i + Math.PI) % 1) * SLIGHT_COST * unit(), variables.get(stage.outgoing()[i]));
		}
		return costs.terms();
	}

	/** What a cost of 1 in a loaded program stands for. A power of two, so that scaling rounds nothing. */
	double unit() {
		return futureUnit() / SCALED_COST;
	}

	/** The same for the variable that holds the cost of the later stages. */
	double futureUnit() {
		return Math.scalb(1.0, Math.getExponent(typicalCost));
	}

	/** A cost that the stages after one cannot go below. */
	double leastCostAfter(int stage) {
		return stages.stream().skip(stage + 1L).mapToDouble(Outcomes::leastCost).sum();
	}
}
