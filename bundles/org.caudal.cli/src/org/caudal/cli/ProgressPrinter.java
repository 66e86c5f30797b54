package org.caudal.cli;

import org.caudal.messages.Messages;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.report.Figures;

/** Prints how a long solve is going, every few seconds. A quick solve prints nothing. */
final class ProgressPrinter implements SolveMonitor, AutoCloseable {
	private final Commands commands;
	private final Ticker ticker;

	ProgressPrinter(Commands commands) {
		this.commands = commands;
		commands.interruption().listen();
		ticker = new Ticker(commands.err(), seconds -> describe(seconds, new Progress(Double.NaN, Double.NaN)));
	}

	@Override
	public boolean isCancelled() {
		return commands.interruption().isRequested();
	}

	@Override
	public void report(Progress progress) {
		ticker.show(seconds -> describe(seconds, progress));
	}

	/** For work that is a number of like parts. */
	public void counted(int done, int total) {
		ticker.show(seconds -> Messages.text("progress.count", seconds, done, total));
	}

	@Override
	public void close() {
		ticker.close();
	}

	private String describe(double seconds, Progress progress) {
		return Messages.text("progress", seconds, Figures.fixed(progress.objective(), 0),
				Figures.fixed(progress.bound(), 0), Figures.percent(progress.gap()));
	}
}
