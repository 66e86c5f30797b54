package org.caudal.optimization.search;

import java.util.Optional;
import java.util.function.Predicate;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;

/** The best solution and the best bound that the stages of a search have found between them. */
final class Incumbent {
	private static final double TOLERANCE = 1e-5;
	private static final double WORTHWHILE = 0.25;

	private final Program program;
	private final double gap;
	private final SolveMonitor monitor;
	private final int sign;
	private double[] values;
	/** All of these are as if the objective were minimised. */
	private volatile double objective = Double.POSITIVE_INFINITY;
	private volatile double bound = Double.NEGATIVE_INFINITY;
	private double shownObjective = Double.POSITIVE_INFINITY;
	private double shownBound = Double.NEGATIVE_INFINITY;
	private volatile double[] aside;

	Incumbent(Program program, double gap, SolveMonitor monitor) {
		this.program = program;
		this.gap = gap;
		this.monitor = monitor;
		sign = program.sense().sign();
	}

	Optional<double[]> values() {
		return Optional.ofNullable(values);
	}

	/** Takes values that meet the program. */
	void offer(double[] candidate) {
		if (cost(candidate) < objective) {
			values = candidate;
			objective = cost(candidate);
			show(objective, bound);
		}
	}

	/** Takes values from any thread. They prove nothing, and count only if nothing is proven. */
	synchronized void offerAside(double[] candidate) {
		if (aside == null || cost(candidate) < cost(aside)) {
			aside = candidate;
			show(cost(candidate), bound);
		}
	}

	/** The best of those. */
	Optional<double[]> aside() {
		return Optional.ofNullable(aside);
	}

	/** Takes the bound of the program or of a relaxation of it, which may be NaN. */
	void offerBound(double candidate) throws SolverException {
		double least = aside == null ? objective : Math.min(objective, cost(aside));
		if (sign * candidate > least + TOLERANCE * Math.max(1, Math.abs(least))) {
			throw new SolverException(Messages.text("stages.disagree"));
		}
		if (sign * candidate > bound) {
			bound = sign * candidate;
			show(objective, bound);
		}
	}

	/** How far the best solution is from the bound, or infinity. */
	double distanceToBound() {
		return objective - bound;
	}

	boolean isProven() {
		return isWithinGap(objective, bound);
	}

	/**
	 * Listens to a stage, and stops it as soon as the whole search has its proof. A restriction's bound says nothing of
	 * the program, and a relaxation's solutions do not meet it.
	 */
	SolveMonitor watching(boolean trustsSolutions, boolean trustsBound, SolveMonitor stop) {
		return stopping(stop, trustsSolutions && trustsBound, progress -> {
			double best = trustsSolutions && sign * progress.objective() < objective ? sign * progress.objective()
					: objective;
			double limit = trustsBound && sign * progress.bound() > bound ? sign * progress.bound() : bound;
			show(best, limit);
			// A restriction that cannot close much of what is left is not worth finishing.
			boolean spent = !trustsBound && Double.isFinite(best)
					&& best - sign * progress.bound() <= WORTHWHILE * (best - limit);
			return spent || isWithinGap(best, limit);
		});
	}

	/** Stops a stage at its first solution. */
	SolveMonitor untilAny() {
		return stopping(monitor, false, progress -> !Double.isNaN(progress.objective()));
	}

	/** What is known. The flag says that a solver has closed the gap of the whole program, to its own tolerance. */
	Solution solution(boolean closed) {
		if (!closed && !isProven()) {
			aside().ifPresent(this::offer);
		}
		if (values == null) {
			return Solution.stopped(sign * bound);
		}
		double limit = sign * Math.min(bound, objective);
		return closed || isProven() ? Solution.optimal(values, limit) : Solution.feasible(values, limit);
	}

	private SolveMonitor stopping(SolveMonitor stop, boolean sharesSolutions, Predicate<Progress> isEnough) {
		return new SolveMonitor() {
			private volatile boolean done;

			@Override
			public boolean isCancelled() {
				return done || stop.isCancelled();
			}

			@Override
			public void report(Progress progress) {
				done = isEnough.test(progress) || done;
			}

			@Override
			public void found(double[] candidate) {
				if (sharesSolutions) {
					offerAside(candidate);
				}
			}
		};
	}

	private double cost(double[] candidate) {
		return sign * program.objectiveAt(candidate);
	}

	private boolean isWithinGap(double best, double limit) {
		return Double.isFinite(best) && best - limit <= gap * Math.abs(best);
	}

	private synchronized void show(double best, double limit) {
		shownObjective = Math.min(shownObjective, best);
		shownBound = Math.max(shownBound, limit);
		monitor.report(new Progress(Double.isFinite(shownObjective) ? sign * shownObjective : Double.NaN,
				sign * Math.min(shownObjective, shownBound)));
	}
}
