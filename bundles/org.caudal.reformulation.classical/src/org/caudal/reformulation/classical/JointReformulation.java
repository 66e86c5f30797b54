package org.caudal.reformulation.classical;

import java.util.ArrayList;
import java.util.List;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * Fits a distribution to each component, and lets the solver share out the risk 1 - α among them. By Boole's inequality
 * the joint level then holds under the fits, whatever the dependence.
 * <p>
 * The risk of a level is drawn as chords. They overstate it where it is convex, so only that part of a tail is used.
 */
public final class JointReformulation implements Reformulation {
	/** From one point of a tail to the next. Chords then overstate the risk by about a quarter of a percent. */
	private static final double RISK_RATIO = 1.15;
	/** The part of an equal share of the risk below which no component goes. */
	private static final double LEAST_SHARE = 1e-4;
	/** The size of the row of risks, which keeps its smallest terms above a solver's tolerance. */
	private static final double BUDGET = 1e4;

	private record Point(double level, double risk) {
		double riskPerUnit(Point lower) {
			return (lower.risk - risk) / (level - lower.level);
		}
	}

	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context)
			throws ReformulationException {
		List<Marginal> marginals = Marginal.fitAll(constraint, context);
		double allowed = 1 - constraint.level();
		Sum risk = new Sum();
		List<Sum> levels = new ArrayList<>();
		for (int j = 0; j < marginals.size(); j++) {
			String name = marginals.get(j).name();
			List<Point> tail = tail(marginals.get(j), allowed, marginals.size());
			Sum level = new Sum().plus(tail.get(0).level);
			risk.plus(tail.get(0).risk > 0 ? tail.get(0).risk / allowed * BUDGET : 0);
			for (int i = 1; i < tail.size(); i++) {
				Variable step = program.continuous("step " + name + " " + i, 0, 1);
				level.minus(tail.get(i - 1).level - tail.get(i).level, step);
				risk.plus((tail.get(i).risk - tail.get(i - 1).risk) / allowed * BUDGET, step);
			}
			program.atLeast("cover " + name, constraint.supply(j).plus(level.terms().times(-1)), level.constant());
			levels.add(level);
		}
		program.atMost("risk", risk, BUDGET);
		context.reportLevels(solution -> {
			double[] values = solution.values();
			return levels.stream().mapToDouble(level -> level.constant() + level.terms().valueAt(values)).toArray();
		});
	}

	/** From the highest level down. */
	private static List<Point> tail(Marginal marginal, double allowed, int components) throws ReformulationException {
		if (marginal.distribution().isEmpty() || allowed == 0) {
			return List.of(new Point(marginal.quantile(1), 0));
		}
		List<Point> points = new ArrayList<>();
		for (int i = (int) (Math.log(components / LEAST_SHARE) / Math.log(RISK_RATIO)); i >= 0; i--) {
			double risk = allowed / Math.pow(RISK_RATIO, i);
			Point next = new Point(marginal.quantile(1 - risk), risk);
			int last = points.size() - 1;
			if (last > 0 && points.get(last).riskPerUnit(next) < points.get(last - 1).riskPerUnit(points.get(last))) {
				// The mode lies within the last two chords.
				return points.subList(0, last);
			}
			if (last < 0 || next.level < points.get(last).level) {
				points.add(next);
			}
		}
		return points;
	}
}
