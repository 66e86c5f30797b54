package org.caudal.workbench.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

import org.caudal.messages.Messages;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;

/** The search for a policy, or more work on an earlier one. */
final class PolicyJob extends RunJob {
	private final PolicyPlanner planner;
	private final Optional<PolicyResult> earlier;
	private final PolicyOptions options;
	private final AtomicReference<PolicyProgress> progress;

	PolicyJob(PolicyPlanner planner, Optional<PolicyResult> earlier, PolicyOptions options) {
		super(Messages.text("policy.job"), Messages.text("policy.failed"));
		this.planner = planner;
		this.earlier = earlier;
		this.options = options;
		progress = new AtomicReference<>(
				new PolicyProgress(!options.iterations().equals(OptionalInt.of(0)), PolicyMonitor.Phase.FORMULATING, 0,
						0, earlier.map(result -> result.training().history()).orElse(List.of())));
	}

	PolicyProgress progress() {
		return progress.get();
	}

	@Override
	Optional<RunReport> work(BooleanSupplier cancelled) throws PlanningException {
		PolicyMonitor monitor = watching(cancelled);
		PolicyResult result = earlier.isPresent() ? planner.trainFurther(earlier.get(), options, monitor)
				: planner.train(options, monitor);
		// Stopped at once, it gives back the earlier result, whose training is then the very same.
		return earlier.filter(before -> before.training() == result.training()).isPresent() ? Optional.empty()
				: Optional.of(new PolicyReport(result));
	}

	private PolicyMonitor watching(BooleanSupplier cancelled) {
		return new PolicyMonitor() {
			@Override
			public boolean isCancelled() {
				return cancelled.getAsBoolean();
			}

			@Override
			public void progressed(Phase phase, int done, int total) {
				progress.updateAndGet(before -> before.in(phase, done, total));
				announce();
			}

			@Override
			public void trained(Checkpoint checkpoint) {
				progress.updateAndGet(before -> before.after(checkpoint));
				announce();
			}
		};
	}
}
