package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Terms;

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

	/** What is decided first, and what the cuts then expect of it all. */
	record Root(Decision decision, double cost) {
	}

	private record Key(Future future, Family family, boolean deciding, boolean pivoted) {
		@Override
		public boolean equals(Object other) {
			return other instanceof Key key && key.future == future && key.family == family && key.deciding == deciding
					&& key.pivoted == pivoted;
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

	/** The decision of stage 0, and the bound. */
	Root begin() throws SolverException {
		Outcome only = program.stages().get(0).get(0);
		LoadedStage solved = solve(0, only, 0, new double[0], false);
		return new Root(decision(solved, only, 0, 0), unit * solved.objective() + only.constant());
	}

	/** The decision, with integers relaxed, in an outcome of the stage after a point that ends in some state. */
	public Decision decide(TrialPoint from, int outcome, int state) throws SolverException {
		int stage = from.stage() + 1;
		Outcome chosen = program.stages().get(stage).get(outcome);
		return decision(solve(stage, chosen, state, from.amounts(), true), chosen, stage, state);
	}

	/** The same for a program of the caller's, with its integers. A relaxed decision like it speeds the search. */
	public Decision decideWhole(TrialPoint from, StageProgram whole, Decision relaxed) throws SolverException {
		TrialPoint near = relaxed.next();
		solves++;
		Future future = futures[near.stage()][near.state()];
		Optional<double[]> pivoted = resources.pivoting()
				? ShortSearch.solve(whole, future, program, from.amounts(), false, resources.monitor())
				: Optional.empty();
		if (pivoted.isEmpty()) {
			solverCalls++;
			try {
				return new WholeStage(whole, program.decidingCosts(whole), future, resources).solve(from, near);
			} catch (SolverException e) {
				pivoted = ShortSearch.solve(whole, future, program, from.amounts(), true, resources.monitor());
				resources.requireRunning();
				if (pivoted.isEmpty()) {
					throw e;
				}
			}
		}
		double[] values = Arrays.copyOf(pivoted.get(), pivoted.get().length - 1);
		return new Decision(values, future.unit() * pivoted.get()[values.length],
				new TrialPoint(near.stage(), near.state(), whole.handedOn(values)));
	}

	/** Solves every branch after a point. The cut touches the mean of their optima there. */
	Cut cutAt(TrialPoint from) throws SolverException {
		int stage = from.stage() + 1;
		double[] point = from.amounts();
		double[] slopes = new double[point.length];
		double mean = 0;
		for (Chain.Branch branch : program.chain().after(from.stage(), from.state())) {
			Outcome outcome = program.stages().get(stage).get(branch.outcome());
			LoadedStage solved = solve(stage, outcome, branch.state(), point, false);
			mean += branch.probability() * (unit * solved.objective() + outcome.constant());
			int[] incoming = outcome.family().base().incoming();
			for (int j = 0; j < slopes.length; j++) {
				slopes[j] += branch.probability() * unit * solved.reducedCost(incoming[j]);
			}
		}
		for (int j = 0; j < slopes.length; j++) {
			slopes[j] = Math.abs(slopes[j]) < FLAT * program.typicalCost() ? 0 : slopes[j];
			mean -= slopes[j] * point[j];
		}
		return new Cut(mean, slopes, point);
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
					Cut cut = cutAt(new TrialPoint(at.stage(), state, at.amounts()));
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
		return new Decision(values, program.futureUnit() * solved.value(values.length),
				new TrialPoint(stage, state, base.handedOn(values)));
	}

	/** Tries the last basis, then the solver, and then the solver with the program loaded afresh. */
	private LoadedStage solve(int stage, Outcome outcome, int state, double[] incoming, boolean deciding)
			throws SolverException {
		resources.requireRunning();
		solves++;
		Future future = futures[stage][state];
		if (resources.pivoting() && PivotedStage.suits(outcome.family())) {
			LoadedStage pivoted = load(new Key(future, outcome.family(), deciding, true));
			if (pivoted.solve(outcome, incoming, resources.monitor()) == Status.OPTIMAL) {
				return pivoted;
			}
		}
		solverCalls++;
		Key key = new Key(future, outcome.family(), deciding, false);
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
			Terms costs = key.deciding ? program.decidingCosts(key.family.base())
					: key.family.base().program().objective();
			stage = key.pivoted ? new PivotedStage(key.family, costs, key.future, unit)
					: new SolverStage(key.family, costs, key.future, unit, resources.solver());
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
