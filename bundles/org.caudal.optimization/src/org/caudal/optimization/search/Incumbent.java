package org.caudal.optimization.search;

import java.util.Optional;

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
	/** Both are as if the objective were minimised. */
	private volatile double objective = Double.POSITIVE_INFINITY;
	private volatile double bound = Double.NEGATIVE_INFINITY;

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
		if (sign * program.objectiveAt(candidate) < objective) {
			values = candidate;
			objective = sign * program.objectiveAt(candidate);
			report(objective, bound);
		}
	}

	/** Takes the bound of the program or of a relaxation of it, which may be NaN. */
	void offerBound(double candidate) throws SolverException {
		if (sign * candidate > objective + TOLERANCE * Math.max(1, Math.abs(objective))) {
			throw new SolverException(Messages.text("stages.disagree"));
		}
		if (sign * candidate > bound) {
			bound = sign * candidate;
			report(objective, bound);
		}
	}

	boolean isProven() {
		return isWithinGap(objective, bound);
	}

	/**
	 * Listens to a stage, and stops it as soon as the whole search has its proof. A restriction's bound says nothing of
	 * the program, and a relaxation's solutions do not meet it.
	 */
	SolveMonitor watching(boolean trustsSolutions, boolean trustsBound) {
		return new SolveMonitor() {
			private volatile boolean done;

			@Override
			public boolean isCancelled() {
				return done || monitor.isCancelled();
			}

			@Override
			public void report(Progress progress) {
				double best = trustsSolutions && sign * progress.objective() < objective ? sign * progress.objective()
						: objective;
				double limit = trustsBound && sign * progress.bound() > bound ? sign * progress.bound() : bound;
				// A restriction that cannot close much of what is left is not worth finishing.
				boolean spent = !trustsBound && Double.isFinite(best)
						&& best - sign * progress.bound() <= WORTHWHILE * (best - limit);
				done = spent || isWithinGap(best, limit);
				Incumbent.this.report(best, limit);
			}
		};
	}

	/** What is known. The flag says that a solver has closed the gap of the whole program, to its own tolerance. */
	Solution solution(boolean closed) {
		if (values == null) {
			return Solution.stopped(sign * bound);
		}
		double limit = sign * Math.min(bound, objective);
		return closed || isProven() ? Solution.optimal(values, limit) : Solution.feasible(values, limit);
	}

	private boolean isWithinGap(double best, double limit) {
		return Double.isFinite(best) && best - limit <= gap * Math.abs(best);
	}

	private void report(double best, double limit) {
		monitor.report(new Progress(Double.isFinite(best) ? sign * best : Double.NaN, sign * Math.min(best, limit)));
	}
}
