package org.caudal.provisioning;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.net.ssl.SSLException;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.caudal.messages.Messages;
import org.eclipse.core.runtime.IStatus;

/** A plug-in could not be installed or removed, and nothing was changed. The message is for the user. */
public final class ProvisioningException extends Exception {
	private static final long serialVersionUID = 1L;
	private static final int MOST_REASONS = 8;

	ProvisioningException(String message) {
		super(message);
	}

	/** Adds p2's own account, which is a tree of statuses. */
	ProvisioningException(String message, IStatus status) {
		super(message + reasons(status).distinct().limit(MOST_REASONS).map(reason -> "\n  " + reason)
				.collect(Collectors.joining()));
	}

	private static boolean isInsecure(IStatus status) {
		return ExceptionUtils.indexOfType(status.getException(), SSLException.class) >= 0;
	}

	private static Stream<String> reasons(IStatus status) {
		return status.getChildren().length > 0
				? Arrays.stream(status.getChildren()).flatMap(ProvisioningException::reasons)
				: Stream.of(isInsecure(status) ? Messages.text("site.insecure") : status.getMessage())
						.filter(text -> !status.isOK() && !text.isBlank() && !text.startsWith("session context"));
	}
}
