package org.caudal.multistage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;

/**
 * Branch and bound on a small stage, depth first and by pivoting. A few dozen nodes mostly prove the optimum, in far
 * less time than a solver needs to begin. If they do not, it gives up.
 */
final class ShortSearch {
	private static final int FEW_NODES = 1000;
	private static final int MANY_NODES = 100_000;
	/** A dense inverse of more rows is of no use even as a last resort. */
	private static final int MOST_ROWS = 1500;
	private static final double GAP = 1e-10;
	private static final double WHOLE = 1e-9;

	private final StageProgram stage;
	private final PivotedStage loaded;
	private final Rounding rounding;
	private final int[] integers;
	private final Outcome box;
	private final double[] incoming;
	private double[] best;
	private double bestObjective;
	private int nodesLeft;
	private SolveMonitor monitor;

	private ShortSearch(Family family, Future future, MultistageProgram whole, double[] incoming) {
		stage = family.base();
		loaded = new PivotedStage(family, whole.decidingCosts(stage), future, whole.unit());
		rounding = new Rounding(stage.program());
		integers = family.bounded();
		List<Variable> variables = Arrays.stream(integers).mapToObj(stage.program().variables()::get).toList();
		box = new Outcome(family, variables.stream().mapToDouble(Variable::lower).toArray(),
				variables.stream().mapToDouble(Variable::upper).toArray(), new double[0], new double[0], new double[0],
				List.of(), 0);
		this.incoming = incoming;
	}

	/**
	 * The optimal values, with that of the future's variable after them; empty if they were not proven.
	 *
	 * @param lastResort whether the solver has failed, so that a long search is better than none
	 */
	static Optional<double[]> solve(StageProgram stage, Future future, MultistageProgram whole, double[] incoming,
			boolean lastResort, SolveMonitor monitor) {
		int[] none = {};
		Family family = new Family(stage,
				stage.program().variables().stream().filter(Variable::integer).mapToInt(Variable::index).toArray(),
				none, none, none);
		if (lastResort ? stage.program().rows().size() > MOST_ROWS : !PivotedStage.suits(family)) {
			return Optional.empty();
		}
		ShortSearch search = new ShortSearch(family, future, whole, incoming);
		search.nodesLeft = lastResort ? MANY_NODES : FEW_NODES;
		search.monitor = monitor;
		return search.explore() ? Optional.ofNullable(search.best) : Optional.empty();
	}

	/** Tells whether it has settled all within the present bounds. */
	private boolean explore() {
		if (--nodesLeft < 0 || monitor.isCancelled() || loaded.solve(box, incoming, monitor) != Status.OPTIMAL) {
			return false;
		}
		double objective = loaded.objective();
		if (best != null && objective >= bestObjective - GAP * (1 + Math.abs(bestObjective))) {
			return true;
		}
		double[] values = IntStream.rangeClosed(0, stage.program().variables().size()).mapToDouble(loaded::value)
				.toArray();
		double[] rounded = values.clone();
		if (rounding.round(rounded)) {
			best = rounded;
			bestObjective = objective;
			return true;
		}
		OptionalInt open = IntStream.range(0, integers.length)
				.filter(i -> Math.abs(values[integers[i]] - Math.rint(values[integers[i]])) > WHOLE
						&& !rounding.canRound(i, values))
				.findFirst();
		int chosen = open.orElseGet(() -> IntStream.range(0, integers.length)
				.filter(i -> Math.abs(values[integers[i]] - Math.rint(values[integers[i]])) > WHOLE).findFirst()
				.orElse(-1));
		return chosen >= 0 && branch(chosen, values[integers[chosen]]);
	}

	private boolean branch(int chosen, double value) {
		double lower = box.lower()[chosen];
		double upper = box.upper()[chosen];
		boolean upFirst = Math.rint(value) > value;
		boolean settled = true;
		for (boolean up : new boolean[] { upFirst, !upFirst }) {
			box.lower()[chosen] = up ? Math.ceil(value) : lower;
			box.upper()[chosen] = up ? upper : Math.floor(value);
			settled = settled && explore();
		}
		box.lower()[chosen] = lower;
		box.upper()[chosen] = upper;
		return settled;
	}
}
