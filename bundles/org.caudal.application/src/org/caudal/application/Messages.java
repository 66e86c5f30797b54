package org.caudal.application;

import java.util.Locale;
import java.util.ResourceBundle;

/** The interface text of this bundle, from {@code messages.properties}. */
final class Messages {
	private static final ResourceBundle TEXTS = ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

	private Messages() {
	}

	static String text(String key, Object... arguments) {
		return String.format(Locale.ROOT, TEXTS.getString(key), arguments);
	}
}
