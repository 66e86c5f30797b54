package org.caudal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Prints a line every few seconds until it is closed. Quick work prints nothing. */
final class Ticker implements AutoCloseable {
	private static final long INTERVAL_SECONDS = 3;

	private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
	private volatile Supplier<String> line;

	Ticker(PrintWriter out, Supplier<String> first) {
		line = first;
		timer.scheduleAtFixedRate(() -> out.println(line.get()), INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
	}

	/** From now on, prints this. It is asked on another thread. */
	void show(Supplier<String> newLine) {
		line = newLine;
	}

	@Override
	public void close() {
		timer.shutdownNow();
	}
}
