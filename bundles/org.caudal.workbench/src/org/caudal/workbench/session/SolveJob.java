package org.caudal.workbench.session;

import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.caudal.messages.Messages;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.PlanningException;
import org.caudal.planning.solving.Planner;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.RunReport;

/** The search for a plan. */
final class SolveJob extends RunJob {
	private final Planner planner;
	private volatile Progress progress = new Progress(Double.NaN, Double.NaN);

	SolveJob(Planner planner) {
		super(Messages.text("solve.job"), Messages.text("solve.failed"));
		this.planner = planner;
	}

	Progress progress() {
		return progress;
	}

	@Override
	Optional<RunReport> work(BooleanSupplier cancelled) throws PlanningException {
		return Optional.of(new PlanReport(planner.solve(SolveOptions.DEFAULT, new SolveMonitor() {
			@Override
			public boolean isCancelled() {
				return cancelled.getAsBoolean();
			}

			@Override
			public void report(Progress latest) {
				progress = latest;
				announce();
			}
		})));
	}
}
