package org.caudal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns Ctrl-C into a request to stop, so that long work can still print what it has. */
public final class Interruption {
	private static final long PATIENCE_SECONDS = 60;

	private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
	private final AtomicBoolean listening = new AtomicBoolean();
	private volatile boolean requested;

	/** From now on, a signal to end the process waits for the command. */
	void listen() {
		if (listening.compareAndSet(false, true)) {
			Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "Caudal interruption"));
		}
	}

	boolean isRequested() {
		return requested;
	}

	/** Says that the command has printed everything. */
	public void finished(int code) {
		exitCode.complete(code);
	}

	private void awaitCommand() {
		if (!exitCode.isDone()) {
			requested = true;
			Runtime.getRuntime()
					.halt(exitCode.completeOnTimeout(ExitCode.STOPPED, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
		}
	}
}
