package org.caudal.io.study;

import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Severity;

/**
 * A problem, with its place in the user's own files.
 *
 * @param severity how much it matters
 * @param source the file, or the option of the command
 * @param location the place within it
 * @param message the cause and the remedy
 */
public record Finding(Severity severity, String source, Location location, String message) {
	/** Whether it stops a solve. */
	public boolean isError() {
		return severity == Severity.ERROR;
	}

	@Override
	public String toString() {
		String label = isError() ? Messages.text("finding.error") : Messages.text("finding.warning");
		return Stream.of(label, source, location.toString(), message).filter(part -> !part.isEmpty())
				.collect(Collectors.joining(": "));
	}
}
