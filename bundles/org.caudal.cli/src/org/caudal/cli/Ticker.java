package org.caudal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

import org.caudal.optimization.run.Deadline;

/**
 * Prints a line every few seconds until it is closed, if there is news. With none it prints only now and then, to show
 * that the work goes on. Quick work prints nothing.
 */
final class Ticker implements AutoCloseable {
	private static final long INTERVAL_SECONDS = 3;
	private static final double LONGEST_SILENCE_SECONDS = 60;

	private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
	private final Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
	private final PrintWriter out;
	private volatile Line line;
	private String lastNews = "";
	private double lastSeconds;

	/** What there is to say. It is asked on another thread. */
	interface Line {
		/** The text after some time. */
		String at(double seconds);
	}

	Ticker(PrintWriter out, Line first) {
		this.out = out;
		line = first;
		timer.scheduleAtFixedRate(this::tick, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
	}

	/** From now on, prints this. */
	void show(Line newLine) {
		line = newLine;
	}

	private void tick() {
		Line now = line;
		double seconds = clock.elapsedSeconds();
		String news = now.at(0);
		if (!news.equals(lastNews) || seconds - lastSeconds >= LONGEST_SILENCE_SECONDS) {
			out.println(now.at(seconds));
			lastNews = news;
			lastSeconds = seconds;
		}
	}

	@Override
	public void close() {
		timer.shutdownNow();
	}
}
