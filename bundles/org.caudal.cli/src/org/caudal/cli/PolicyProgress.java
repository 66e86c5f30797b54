package org.caudal.cli;

import java.util.Locale;

import org.caudal.messages.Messages;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.report.Figures;

/** Prints how the search for a policy is going, every few seconds. A quick one prints nothing. */
final class PolicyProgress implements PolicyMonitor, AutoCloseable {
	private final Commands commands;
	private final Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
	private final Ticker ticker;

	PolicyProgress(Commands commands) {
		this.commands = commands;
		commands.interruption().listen();
		ticker = new Ticker(commands.err(), () -> describe(Phase.FORMULATING, 0, 0));
	}

	@Override
	public boolean isCancelled() {
		return commands.interruption().isRequested();
	}

	@Override
	public void progressed(Phase phase, int done, int total) {
		if (phase != Phase.TRAINING) {
			ticker.show(() -> describe(phase, done, total));
		}
	}

	@Override
	public void trained(Checkpoint checkpoint) {
		ticker.show(() -> Messages.text("policy.training", clock.elapsedSeconds(), checkpoint.iterations(),
				Figures.fixed(checkpoint.bound(), 0)));
	}

	private String describe(Phase phase, int done, int total) {
		return Messages.text("policy." + phase.name().toLowerCase(Locale.ROOT), clock.elapsedSeconds(), done, total);
	}

	@Override
	public void close() {
		ticker.close();
	}
}
