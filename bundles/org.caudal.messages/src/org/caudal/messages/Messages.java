package org.caudal.messages;

import java.util.Locale;
import java.util.ResourceBundle;

/**
 * The interface text of each bundle, from the {@code messages.properties} at the root of its sources. A translation is
 * a file such as {@code messages_es.properties} beside it.
 */
public final class Messages {
	private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
	private static final ClassValue<ResourceBundle> TEXTS = new ClassValue<>() {
		@Override
		protected ResourceBundle computeValue(Class<?> caller) {
			return ResourceBundle.getBundle("messages", Locale.getDefault(), caller.getClassLoader());
		}
	};

	private Messages() {
	}

	/** The text of a key in the caller's own bundle, with its arguments filled in. */
	public static String text(String key, Object... arguments) {
		return String.format(Locale.ROOT, TEXTS.get(STACK.getCallerClass()).getString(key), arguments);
	}
}
