package org.caudal.messages;

/**
 * Files and JSON hold Caudal's sentences in English, whoever wrote them. These methods carry a sentence to and from the
 * user's language, and leave alone any text that is not Caudal's.
 */
public final class StoredText {
	/** Apart, so that a command in English reads no translation. */
	private static final class Writing {
		private static final Translator TO_ENGLISH = new Translator(Language.SPANISH, Language.ENGLISH);
	}

	private static final class Reading {
		private static final Translator TO_SPANISH = new Translator(Language.ENGLISH, Language.SPANISH);
	}

	private StoredText() {
	}

	/** What to store for a text that was made by {@link Messages#text}. */
	public static String of(String shown) {
		return Language.current() == Language.ENGLISH ? shown : Writing.TO_ENGLISH.translate(shown);
	}

	/** What to show for a text in English. */
	public static String shown(String stored) {
		return Language.current() == Language.ENGLISH ? stored : Reading.TO_SPANISH.translate(stored);
	}
}
