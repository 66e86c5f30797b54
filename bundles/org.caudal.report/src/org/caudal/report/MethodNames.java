package org.caudal.report;

import java.util.Optional;
import java.util.Set;

import org.caudal.messages.Messages;

/** Caudal's own methods are named for what they give; anyone else's go by the name that their plug-in has. */
public final class MethodNames {
	private static final Set<String> WORDED = Set.of("mixing", "pattern", "big-m", "classical", "classical-joint",
			"mean");

	private MethodNames() {
	}

	/** The plain words for one of Caudal's own methods. */
	public static Optional<String> of(String id) {
		return Optional.of(id).filter(WORDED::contains).map(known -> Messages.text("method." + known));
	}

	/** A method's id with those words after it, so that a result serves both the window and the command line. */
	public static String explained(String id) {
		return of(id).map(words -> id + ": " + words).orElse(id);
	}
}
