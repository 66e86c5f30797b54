package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.multistage.Assessment;
import org.caudal.multistage.Trainer;
import org.caudal.optimization.run.Deadline;

/** Tells the monitor how training goes, in terms of the study's objective, and keeps the checkpoints with a value. */
final class History implements Trainer.Listener {
	private final List<Checkpoint> checkpoints;
	private final double secondsBefore;
	private final Deadline clock;
	private final int sign;
	private final PolicyMonitor monitor;

	History(List<Checkpoint> earlier, Deadline clock, int sign, PolicyMonitor monitor) {
		checkpoints = new ArrayList<>(earlier);
		secondsBefore = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).seconds();
		this.clock = clock;
		this.sign = sign;
		this.monitor = monitor;
	}

	@Override
	public void progressed(int iterations, double bound, Optional<Assessment> assessment) {
		Checkpoint checkpoint = at(iterations, bound, assessment);
		if (assessment.isPresent()) {
			keep(checkpoint);
		}
		monitor.progressed(PolicyMonitor.Phase.TRAINING, iterations, 0);
		monitor.trained(checkpoint);
	}

	/** Ends it with how training stands. */
	void close(Trainer trainer) {
		if (trainer.assessment().isPresent() || checkpoints.isEmpty()
				|| checkpoints.get(checkpoints.size() - 1).iterations() < trainer.iterations()) {
			keep(at(trainer.iterations(), trainer.bound(), trainer.assessment()));
		}
	}

	private void keep(Checkpoint checkpoint) {
		checkpoints.removeIf(earlier -> earlier.iterations() == checkpoint.iterations());
		checkpoints.add(checkpoint);
	}

	private Checkpoint at(int iterations, double bound, Optional<Assessment> assessment) {
		return new Checkpoint(iterations, secondsBefore + clock.elapsedSeconds(), sign * bound + 0.0,
				assessment.map(this::estimate));
	}

	Estimate estimate(Assessment assessment) {
		return Estimate.around(sign * assessment.mean(), assessment.halfWidth());
	}

	List<Checkpoint> checkpoints() {
		return List.copyOf(checkpoints);
	}
}
