package org.caudal.cli;

import org.caudal.messages.Messages;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.run.Deadline;
import org.caudal.report.Figures;

/** Prints how a long solve is going, every few seconds. A quick solve prints nothing. */
final class ProgressPrinter implements SolveMonitor, AutoCloseable {
	private final Commands commands;
	private final Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
	private final Ticker ticker;

	ProgressPrinter(Commands commands) {
		this.commands = commands;
		commands.interruption().listen();
		ticker = new Ticker(commands.err(), () -> describe(new Progress(Double.NaN, Double.NaN)));
	}

	@Override
	public boolean isCancelled() {
		return commands.interruption().isRequested();
	}

	@Override
	public void report(Progress progress) {
		ticker.show(() -> describe(progress));
	}

	/** For work that is a number of like parts. */
	public void counted(int done, int total) {
		ticker.show(() -> Messages.text("progress.count", clock.elapsedSeconds(), done, total));
	}

	@Override
	public void close() {
		ticker.close();
	}

	private String describe(Progress progress) {
		return Messages.text("progress", clock.elapsedSeconds(), Figures.fixed(progress.objective(), 0),
				Figures.fixed(progress.bound(), 0), Figures.percent(progress.gap()));
	}
}
