package org.caudal.cli;

import java.util.Locale;

import org.caudal.messages.Messages;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.report.Figures;

/** Prints how the search for a policy is going, every few seconds. A quick one prints nothing. */
final class PolicyProgress implements PolicyMonitor, AutoCloseable {
	private final Commands commands;
	private final Ticker ticker;

	PolicyProgress(Commands commands) {
		this.commands = commands;
		commands.interruption().listen();
		ticker = new Ticker(commands.err(), seconds -> describe(seconds, Phase.FORMULATING, 0, 0));
	}

	@Override
	public boolean isCancelled() {
		return commands.interruption().isRequested();
	}

	@Override
	public void progressed(Phase phase, int done, int total) {
		if (phase != Phase.TRAINING) {
			ticker.show(seconds -> describe(seconds, phase, done, total));
		}
	}

	@Override
	public void trained(Checkpoint checkpoint) {
		ticker.show(seconds -> Messages.text("policy.training", seconds, checkpoint.iterations(),
				Figures.fixed(checkpoint.bound(), 0)));
	}

	private String describe(double seconds, Phase phase, int done, int total) {
		return Messages.text("policy." + phase.name().toLowerCase(Locale.ROOT), seconds, done, total);
	}

	@Override
	public void close() {
		ticker.close();
	}
}
