package org.caudal.reformulation.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.chance.CutPoints;

/**
 * Finds the maximal p-insufficient points of the grid of cut points, without visiting all of it.
 * <p>
 * The search lowers the components in order, from the top of the grid. An insufficient point is maximal when taking
 * back the last step of any lowered component makes it sufficient. Lowering more only adds risk and makes each step
 * matter less, so a branch ends as soon as one of its steps has ceased to matter.
 */
public final class InsufficientPoints {
	/** Past this many rows the solve takes far longer than with mixing. */
	static final int MOST_POINTS = 20_000;
	/** Keeps a refusal to about a second. */
	private static final long MOST_WORK = 100_000_000;

	private final double[] weights;
	private final double allowedRisk;
	/** The scenarios lost by each step down of each component. */
	private final int[][][] steps;
	private final BooleanSupplier cancelled;
	/** For each scenario, the number of components that miss it. */
	private final int[] misses;
	private final int[] ranks;
	private final Deque<Integer> lowered = new ArrayDeque<>();
	private final List<int[]> found = new ArrayList<>();
	private long work;

	/** Takes the constraint's cut points. */
	public InsufficientPoints(ChanceConstraint constraint, List<CutPoints> cutPoints, BooleanSupplier cancelled) {
		weights = constraint.scenarios().weights();
		allowedRisk = constraint.allowedRisk();
		steps = cutPoints.stream()
				.map(cuts -> IntStream.range(0, cuts.count() - 1).mapToObj(cuts::scenariosAt).toArray(int[][]::new))
				.toArray(int[][][]::new);
		this.cancelled = cancelled;
		misses = new int[weights.length];
		ranks = new int[steps.length];
	}

	/** Each point as the rank of its cut point in every component. */
	public List<int[]> maximal() throws ReformulationException {
		lowerFrom(0, 0);
		return found;
	}

	private void lowerFrom(int first, double riskSoFar) throws ReformulationException {
		if (cancelled.getAsBoolean()) {
			throw new CancellationException();
		}
		for (int j = first; j < steps.length; j++) {
			lowered.push(j);
			double risk = riskSoFar;
			while (ranks[j] < steps[j].length && risk <= allowedRisk) {
				risk += stepDown(j);
				if (everyStepMatters(risk)) {
					if (risk > allowedRisk) {
						found.add(ranks.clone());
					} else {
						lowerFrom(j + 1, risk);
					}
				}
				requireWithinLimits();
			}
			while (ranks[j] > 0) {
				for (int k : steps[j][--ranks[j]]) {
					misses[k]--;
				}
			}
			lowered.pop();
		}
	}

	/** Returns the weight that is newly missed. */
	private double stepDown(int j) {
		double added = 0;
		for (int k : steps[j][ranks[j]++]) {
			added += misses[k]++ == 0 ? weights[k] : 0;
		}
		return added;
	}

	private boolean everyStepMatters(double risk) {
		for (int j : lowered) {
			double regained = 0;
			for (int k : steps[j][ranks[j] - 1]) {
				regained += misses[k] == 1 ? weights[k] : 0;
				work++;
			}
			if (regained == 0 || risk - regained > allowedRisk) {
				return false;
			}
		}
		return true;
	}

	private void requireWithinLimits() throws ReformulationException {
		if (found.size() > MOST_POINTS || work > MOST_WORK) {
			throw new ReformulationException(Messages.text("tooLarge", MOST_POINTS, MOST_WORK));
		}
	}
}
