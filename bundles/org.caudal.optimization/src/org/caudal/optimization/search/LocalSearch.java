package org.caudal.optimization.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Workers;

/**
 * Improves a solution by solving small parts of the program again, in passes over the horizon. The parts grow whenever
 * a pass gains little.
 * <p>
 * Each part starts from the solution as it was a fixed number of parts earlier, ends at a node limit, and is merged in
 * its turn. So neither the number of threads nor the speed of the machine changes the solutions that are found.
 */
final class LocalSearch {
	/** The number of integer variables in the first parts. */
	private static final int FIRST_SIZE = 450;
	/** A program with fewer of them is as quickly solved whole. */
	private static final int MANY_CHOICES = 3000;
	/** With more than this, the solver is slow to improve on a solution, so one idle pass is no reason to call it. */
	private static final int VERY_MANY_CHOICES = 15_000;
	private static final double GROWTH = 1.4;
	/** A larger share of the program is hardly easier than the whole. */
	private static final double LARGEST_SHARE = 0.4;
	/** So many parts may be in hand at once. */
	private static final int IN_HAND = 3;
	private static final int NODES = 100;
	/** A pass gains little if it closes less than this share of the gap to the relaxation. */
	private static final double LITTLE = 0.05;
	/** It is idle if it closes less than this. */
	private static final double IDLE = 0.02;
	/** A part need not be solved more closely than this share of what the last pass gained. */
	private static final double PART_GAP = 0.01;
	private static final double LEAST_GAP = 1e-5;
	private static final double NOISE = 1e-8;

	private final CheckedSolver solver;
	private final Matrix matrix;
	private final Patches patches;
	private final double relaxedCost;
	private Supplier<Optional<double[]>> rival = Optional::empty;
	private double[] values;
	private double size = FIRST_SIZE;
	/** What the last pass gained, or at first what the relaxation leaves room for. */
	private double lastGain;
	private int passes;
	private int idlePasses;

	/** Starts from values that meet the program. */
	LocalSearch(CheckedSolver solver, Relaxation relaxed, VariablePlaces places, double[] start) {
		this.solver = solver;
		matrix = new Matrix(relaxed.program());
		patches = new Patches(matrix, places, relaxed.solution().values());
		relaxedCost = relaxed.program().sense().sign() * relaxed.bound();
		values = start;
		lastGain = cost(start) - relaxedCost;
	}

	/** Whether a program has enough to decide for parts of it to be much easier. */
	static boolean suits(Program program, VariablePlaces places) {
		return program.variables().stream().filter(each -> Patches.isChoice(each, places)).count() >= MANY_CHOICES;
	}

	/** The best solution so far. */
	double[] values() {
		return values;
	}

	/** Whether the last passes gained so little that the solver should have the whole program. */
	boolean hasStalled() {
		return idlePasses >= (patches.choiceCount() > VERY_MANY_CHOICES ? 2 : 1);
	}

	/** From now on, goes on from the solutions of another search whenever they are better. */
	void follow(Supplier<Optional<double[]>> other) {
		rival = other;
	}

	/** Makes one pass, unless the monitor ends it sooner. The listener hears of each better solution. */
	void pass(int threads, SolveMonitor monitor, Consumer<double[]> listener) {
		double before = cost(values);
		solvePatches(threads, monitor, listener);
		if (passes == 0 || cost(values) < before) {
			// No patch sees all that its neighbours' changes allow.
			merge(solve(patches.amounts(), values, monitor), monitor, listener);
		}
		passes++;
		lastGain = before - cost(values);
		idlePasses = lastGain <= IDLE * (before - relaxedCost) ? idlePasses + 1 : 0;
		if (lastGain <= LITTLE * (before - relaxedCost)) {
			size = size * GROWTH > LARGEST_SHARE * patches.choiceCount() ? size / GROWTH : size * GROWTH;
		}
	}

	private void solvePatches(int threads, SolveMonitor monitor, Consumer<double[]> listener) {
		ExecutorService lanes = Executors.newFixedThreadPool(Math.min(threads, IN_HAND), Workers.THREADS);
		Queue<CompletableFuture<Revision>> inHand = new ArrayDeque<>();
		try {
			Iterator<Patches.Span> spans = patches.pass((int) size, size > FIRST_SIZE && passes % 2 == 1).iterator();
			while (!monitor.isCancelled() && (spans.hasNext() || !inHand.isEmpty())) {
				if (spans.hasNext() && inHand.size() < IN_HAND) {
					values = rival.get().filter(other -> cost(other) < cost(values)).orElse(values);
					double[] from = values;
					// The first pass has large gains to make without that, and is the quicker for it.
					BitSet free = patches.free(spans.next(), from, passes > 0);
					inHand.add(CompletableFuture.supplyAsync(() -> solve(free, from, monitor), lanes));
				} else {
					merge(await(inHand.remove()), monitor, listener);
				}
			}
			inHand.forEach(LocalSearch::await);
		} finally {
			lanes.shutdownNow();
		}
	}

	private static Revision await(CompletableFuture<Revision> revision) {
		try {
			return revision.join();
		} catch (CompletionException e) {
			if (e.getCause() instanceof OutOfMemoryError memory) {
				throw memory;
			}
			throw e;
		}
	}

	private Revision solve(BitSet free, double[] from, SolveMonitor monitor) {
		if (monitor.isCancelled()) {
			return new Revision(free, from, from);
		}
		Part part = new Part(matrix, free, from);
		double gap = Math.max(LEAST_GAP, PART_GAP * lastGain / Math.max(1, Math.abs(cost(from))));
		try {
			Solution found = solver.solve(part.program(),
					SolveOptions.DEFAULT.withGap(gap).withNodeLimit(NODES).withThreads(1).withStart(part.start()),
					monitor);
			return new Revision(free, from, found.status().hasValues() ? part.whole(found.values()) : from);
		} catch (SolverException e) {
			// One part that is beyond the solver takes nothing from the solution in hand.
			return new Revision(free, from, from);
		}
	}

	/** Keeps the best of the solution in hand, the revision's own, and the two together. */
	private void merge(Revision revision, SolveMonitor monitor, Consumer<double[]> listener) {
		if (cost(revision.after()) >= cost(revision.before()) - NOISE * Math.max(1, Math.abs(cost(values)))) {
			return;
		}
		double[] candidate = revision.before() == values ? revision.after()
				: revision.addedTo(values, matrix, solver, monitor).filter(both -> cost(both) < cost(revision.after()))
						.orElse(revision.after());
		if (cost(candidate) < cost(values)) {
			values = candidate;
			listener.accept(values);
		}
	}

	private double cost(double[] candidate) {
		return matrix.program().sense().sign() * matrix.program().objectiveAt(candidate);
	}
}
