package org.caudal.multistage;

import java.util.List;

import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;

/**
 * A sequence of decisions under uncertainty, of which the expected cost is to be least.
 *
 * @param stages the outcomes of each stage. Stage 0 has one, and nothing comes into it.
 * @param chain how they follow each other
 * @param typicalCost about what one unit of a variable costs, by which the programs are scaled
 * @param breaksTies whether shunned variables have a slight cost. That bends the objective, so not in training.
 */
public record MultistageProgram(List<Outcomes> stages, Chain chain, double typicalCost, boolean breaksTies) {
	/** Solvers' tolerances are absolute, and suit costs of about this size. */
	private static final double SCALED_COST = 64;
	/** Just above those tolerances. */
	private static final double SLIGHT_COST = 1e-6;

	/** The same program for making decisions. */
	public MultistageProgram breakingTies() {
		return new MultistageProgram(stages, chain, typicalCost, true);
	}

	/** The costs of a stage's variables, and the slight ones if it breaks ties. */
	Terms costsOf(StageProgram stage) {
		Sum costs = new Sum().plus(stage.program().objective());
		for (int j : stage.shunned()) {
			costs.plus(breaksTies ? SLIGHT_COST * unit() : 0, stage.program().variables().get(j));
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
