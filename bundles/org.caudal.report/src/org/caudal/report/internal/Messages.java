package org.caudal.report.internal;

import java.util.Locale;
import java.util.ResourceBundle;

/** The interface text of this bundle, from {@code messages.properties}. */
public final class Messages {
	private static final ResourceBundle TEXTS = ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

	private Messages() {
	}

	/** The text of a key, with its arguments filled in. */
	public static String text(String key, Object... arguments) {
		return String.format(Locale.ROOT, TEXTS.getString(key), arguments);
	}
}
