package org.caudal.workbench.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.FileDialogs;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Notices when another program changes a study's file or folder. It polls, which also works on network drives. */
public final class DiskWatch {
	private static final long INTERVAL_MILLIS = 1500;

	private final Runnable changed;
	private final Job job = Job.createSystem("Watching a study", (ICoreRunnable) monitor -> poll());
	private Optional<Path> path = Optional.empty();
	private String expected;
	private String reported;
	private volatile boolean closed;

	/** Takes what to run on the interface thread after a change. */
	public DiskWatch(Runnable changed) {
		this.changed = changed;
		job.schedule(INTERVAL_MILLIS);
	}

	/** Takes a path as it is now to be ours. */
	public synchronized void expect(Path watched) {
		path = Optional.of(watched);
		expected = signature(watched);
		reported = expected;
	}

	/** Keeps our own writing from being taken for another program's. */
	synchronized void whileWriting(Path file, FileDialogs.Writing writing) throws FileException {
		writing.run();
		expect(file);
	}

	synchronized boolean hasChanged() {
		return path.isPresent() && !signature(path.get()).equals(expected);
	}

	/** Stops watching. */
	public void close() {
		closed = true;
		job.cancel();
	}

	private synchronized void poll() {
		String now = path.map(DiskWatch::signature).orElse(reported);
		if (!Objects.equals(now, reported)) {
			reported = now;
			Controls.later(() -> {
				if (!closed) {
					changed.run();
				}
			});
		}
		if (!closed) {
			job.schedule(INTERVAL_MILLIS);
		}
	}

	private static String signature(Path path) {
		File[] tables = path.toFile()
				.listFiles((folder, name) -> name.toLowerCase(Locale.ROOT).matches("[^.~].*\\.csv"));
		return (tables == null ? Stream.of(path.toFile()) : Arrays.stream(tables).sorted())
				.map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
				.collect(Collectors.joining("\n"));
	}
}
