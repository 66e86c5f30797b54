package org.caudal.messages;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A language that the product speaks. Eclipse reads its own texts before any of ours run, so the start script makes
 * the user's choice the default locale, through {@code osgi.nl}.
 */
public enum Language {
	/** Also for any locale whose language is not here. */
	ENGLISH("en", "English"),
	/** As it is written in Colombia. */
	SPANISH("es", "Español");

	private final String code;
	private final String ownName;

	Language(String code, String ownName) {
		this.code = code;
		this.ownName = ownName;
	}

	/** The language of the interface. */
	public static Language current() {
		return SPANISH.code.equals(Locale.getDefault().getLanguage()) ? SPANISH : ENGLISH;
	}

	/** The language that a text such as {@code es} or {@code es_CO.UTF-8} begins with. */
	public static Optional<Language> named(String text) {
		return Arrays.stream(values()).filter(language -> text.regionMatches(true, 0, language.code, 0, 2)).findFirst();
	}

	/** Its two letters in ISO 639. */
	public String code() {
		return code;
	}

	/** What its speakers call it. */
	public String ownName() {
		return ownName;
	}

	/** The locale that its files of texts are named for. */
	public Locale textLocale() {
		return this == ENGLISH ? Locale.ROOT : Locale.forLanguageTag(code);
	}
}
