package org.caudal.cli;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.run.Deadline;
import org.caudal.report.Figures;

/** Prints how a long solve is going, every few seconds. A quick solve prints nothing. */
final class ProgressPrinter implements SolveMonitor, AutoCloseable {
	private static final long INTERVAL_SECONDS = 3;

	private final Commands commands;
	private final Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
	private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
	private volatile Supplier<String> latest = () -> describe(new Progress(Double.NaN, Double.NaN));

	ProgressPrinter(Commands commands) {
		this.commands = commands;
		commands.interruption().listen();
		timer.scheduleAtFixedRate(this::print, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
	}

	@Override
	public boolean isCancelled() {
		return commands.interruption().isRequested();
	}

	@Override
	public void report(Progress progress) {
		latest = () -> describe(progress);
	}

	/** For work that is a number of like parts. */
	public void counted(int done, int total) {
		latest = () -> Messages.text("progress.count", clock.elapsedSeconds(), done, total);
	}

	@Override
	public void close() {
		timer.shutdownNow();
	}

	private void print() {
		commands.err().println(latest.get());
	}

	private String describe(Progress progress) {
		return Messages.text("progress", clock.elapsedSeconds(), Figures.fixed(progress.objective(), 0),
				Figures.fixed(progress.bound(), 0), Figures.percent(progress.gap()));
	}
}
