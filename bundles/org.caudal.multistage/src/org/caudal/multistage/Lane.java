package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;

/**
 * One sequence of solves, with loaded programs of its own. Where a program has several optima, the one that is found
 * depends on the solves before it. So work is dealt to lanes in a fixed way, whatever threads then run them.
 */
public final class Lane implements AutoCloseable {
	/** Programs that were used longest ago are unloaded beyond about this many bytes. */
	private static final long MOST_BYTES = 200_000_000;
	private static final long SOLVER_BYTES = 200_000;
	private static final long SOLVER_BYTES_PER_LINE = 1000;
	/** A slope below this share of the typical cost is rounding. */
	private static final double FLAT = 1e-12;

	private final MultistageProgram program;
	private final CostToGo costToGo;
	private final Resources resources;
	private final double unit;
	private final Future[][] futures;
	private final Map<Key, LoadedStage> loaded = new LinkedHashMap<>(16, 0.75f, true);
	private final List<Found> found = new ArrayList<>();
	private long bytes;
	private long solves;
	private long solverCalls;

	/** A cut that is not yet shared. */
	record Found(int stage, int state, Cut cut) {
	}

	/**
	 * What follows from a point.
	 *
	 * @param cut touches the mean of the branches' optima there
	 * @param decisions those of the branches that were asked for
	 */
	record Expansion(Cut cut, List<Decision> decisions) {
		double mean() {
			return cut.at(cut.point());
		}
	}

	private record Key(Future future, Family family, boolean pivoted) {
		@Override
		public boolean equals(Object other) {
			return other instanceof Key key && key.future == future && key.family == family && key.pivoted == pivoted;
		}

		@Override
		public int hashCode() {
			return System.identityHashCode(future) ^ System.identityHashCode(family);
		}

		long bytes() {
			long rows = family.base().program().rows().size() + family.base().outgoing().length;
			long lines = rows + family.base().program().variables().size();
			return pivoted ? Double.BYTES * lines * (rows + 16) : SOLVER_BYTES + SOLVER_BYTES_PER_LINE * lines;
		}
	}

	Lane(MultistageProgram program, CostToGo costToGo, Resources resources) {
		this.program = program;
		this.costToGo = costToGo;
		this.resources = resources;
		unit = program.unit();
		Chain chain = program.chain();
		futures = new Future[chain.last() + 1][];
		Arrays.setAll(futures, t -> {
			double least = program.leastCostAfter(t);
			return IntStream.range(0, t == chain.last() ? 1 : chain.states(t))
					.mapToObj(state -> new Future(costToGo.pool(t, state), least, program.futureUnit()))
					.toArray(Future[]::new);
		});
	}

	/** The decision of stage 0. Its total is the bound. */
	public Decision begin() throws SolverException {
		return decide(new TrialPoint(-1, 0, new double[0]), 0, 0);
	}

	/** The decision, with integers relaxed, in an outcome of the stage after a point that ends in some state. */
	public Decision decide(TrialPoint from, int outcome, int state) throws SolverException {
		int stage = from.stage() + 1;
		Outcome chosen = program.stages().get(stage).get(outcome);
		return decision(solve(stage, chosen, state, from.amounts()), chosen, stage, state);
	}

	/** The same for a program of the caller's, with its integers. A relaxed decision like it speeds the search. */
	public Decision decideWhole(TrialPoint from, StageProgram whole, Decision relaxed) throws SolverException {
		TrialPoint near = relaxed.next();
		solves++;
		solverCalls++;
		return new WholeStage(whole, program.costsOf(whole), futures[near.stage()][near.state()], resources).solve(from,
				near);
	}

	/** Solves every branch after a point, and keeps the decisions of some, by their index. */
	Expansion expand(TrialPoint from, IntPredicate kept) throws SolverException {
		int stage = from.stage() + 1;
		double[] point = from.amounts();
		double[] slopes = new double[point.length];
		double mean = 0;
		List<Decision> decisions = new ArrayList<>();
		List<Chain.Branch> branches = program.chain().after(from.stage(), from.state());
		for (int i = 0; i < branches.size(); i++) {
			Chain.Branch branch = branches.get(i);
			Outcome outcome = program.stages().get(stage).get(branch.outcome());
			LoadedStage solved = solve(stage, outcome, branch.state(), point);
			mean += branch.probability() * (unit * solved.objective() + outcome.constant());
			int[] incoming = outcome.family().base().incoming();
			for (int j = 0; j < slopes.length; j++) {
				slopes[j] += branch.probability() * unit * solved.reducedCost(incoming[j]);
			}
			if (kept.test(i)) {
				decisions.add(decision(solved, outcome, stage, branch.state()));
			}
		}
		for (int j = 0; j < slopes.length; j++) {
			slopes[j] = Math.abs(slopes[j]) < FLAT * program.typicalCost() ? 0 : slopes[j];
			mean -= slopes[j] * point[j];
		}
		return new Expansion(new Cut(mean, slopes, point), decisions);
	}

	/** Follows the policy from a point through some stages, on a path that is drawn. The point comes first. */
	List<TrialPoint> forward(TrialPoint start, int stages, RandomGenerator random) throws SolverException {
		Chain chain = program.chain();
		List<TrialPoint> path = new ArrayList<>(List.of(start));
		for (TrialPoint at = start; at.stage() + 1 < chain.last() && path.size() <= stages;) {
			Chain.Branch branch = chain.after(at.stage(), at.state()).get(chain.draw(at.stage(), at.state(), random));
			at = decide(at, branch.outcome(), branch.state()).next();
			path.add(at);
		}
		return path;
	}

	/** Makes a cut at each point of a path, from the last, and lets each count for the one before. */
	void backward(List<TrialPoint> path) throws SolverException {
		for (int i = path.size() - 1; i >= 0; i--) {
			TrialPoint at = path.get(i);
			Future[] byState = futures[at.stage()];
			for (int state = 0; state < byState.length; state++) {
				// A cut is valid only if every state that it leads to has one.
				if (state == at.state() || !byState[state].isKnown()) {
					Cut cut = expand(new TrialPoint(at.stage(), state, at.amounts()), any -> false).cut();
					byState[state].setFresh(cut);
					found.add(new Found(at.stage(), state, cut));
				}
			}
		}
	}

	/** Hands over the cuts that it has made since the last time. */
	List<Found> takeFound() {
		List<Found> taken = List.copyOf(found);
		found.forEach(each -> futures[each.stage][each.state].setFresh(null));
		found.clear();
		return taken;
	}

	/**
	 * Where the future is certain, trains until the cuts are right at the decision in one outcome of a stage. That
	 * decision is then the first step of the best plan for all the stages that are left.
	 */
	public void planAhead(TrialPoint from, int outcome, int mostPasses) throws SolverException {
		RandomGenerator certain = new SplittableRandom(0);
		boolean news = from.stage() + 1 < program.chain().last();
		for (int pass = 0; news && pass < mostPasses; pass++) {
			backward(forward(decide(from, outcome, 0).next(), Integer.MAX_VALUE, certain));
			news = costToGo.offer(takeFound());
		}
	}

	private Decision decision(LoadedStage solved, Outcome outcome, int stage, int state) {
		StageProgram base = outcome.family().base();
		double[] values = new double[base.program().variables().size()];
		Arrays.setAll(values, solved::value);
		double future = program.futureUnit() * solved.value(values.length);
		return new Decision(values, unit * solved.objective() + outcome.constant() - future, future,
				new TrialPoint(stage, state, base.handedOn(values)));
	}

	/** Tries the last basis, then the solver, and then the solver with the program loaded afresh. */
	private LoadedStage solve(int stage, Outcome outcome, int state, double[] incoming) throws SolverException {
		resources.requireRunning();
		solves++;
		Future future = futures[stage][state];
		if (resources.pivoting() && PivotedStage.suits(outcome.family())) {
			LoadedStage pivoted = load(new Key(future, outcome.family(), true));
			if (pivoted.solve(outcome, incoming, resources.monitor()) == Status.OPTIMAL) {
				return pivoted;
			}
		}
		solverCalls++;
		Key key = new Key(future, outcome.family(), false);
		try {
			return solveLoaded(key, stage, outcome, incoming);
		} catch (SolverException e) {
			unload(key);
			return solveLoaded(key, stage, outcome, incoming);
		}
	}

	private LoadedStage solveLoaded(Key key, int stage, Outcome outcome, double[] incoming) throws SolverException {
		LoadedStage solved = load(key);
		requireOptimal(solved.solve(outcome, incoming, resources.monitor()), stage, resources);
		return solved;
	}

	static void requireOptimal(Status status, int stage, Resources resources) throws SolverException {
		if (!status.hasValues()) {
			resources.requireRunning();
			throw new SolverException(Messages.text("stage.failed", stage, status.name().toLowerCase(Locale.ROOT)));
		}
	}

	private LoadedStage load(Key key) throws SolverException {
		LoadedStage stage = loaded.get(key);
		if (stage == null) {
			while (bytes > MOST_BYTES) {
				unload(loaded.keySet().iterator().next());
			}
			stage = key.pivoted ? new PivotedStage(key.family, key.future, program)
					: new SolverStage(key.family, key.future, program, resources.solver());
			loaded.put(key, stage);
			bytes += key.bytes();
		}
		return stage;
	}

	private void unload(Key key) {
		if (loaded.containsKey(key)) {
			loaded.remove(key).close();
			bytes -= key.bytes();
		}
	}

	long solves() {
		return solves;
	}

	long solverCalls() {
		return solverCalls;
	}

	@Override
	public void close() {
		List.copyOf(loaded.keySet()).forEach(this::unload);
	}
}
