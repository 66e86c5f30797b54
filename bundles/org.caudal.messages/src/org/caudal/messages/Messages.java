package org.caudal.messages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The interface text of each bundle, from the {@code messages.properties} at the root of its sources. A translation is
 * a file such as {@code messages_es.properties} beside it.
 */
public final class Messages {
	static final String FILE = "messages";
	private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
	/** Matches 0,5, and neither 1.234,5 nor a list such as 0.8,0.9. */
	private static final String DECIMAL_COMMA = "(?<![\\d.,])(\\d+),(\\d+)(?![.,]?\\d)";
	private static final ClassValue<Map<Language, ResourceBundle>> TEXTS = new ClassValue<>() {
		@Override
		protected Map<Language, ResourceBundle> computeValue(Class<?> caller) {
			return new ConcurrentHashMap<>();
		}
	};

	private Messages() {
	}

	/** The text of a key in the caller's own bundle. Numbers and dates among its arguments follow {@link Formats}. */
	public static String text(String key, Object... arguments) {
		Class<?> caller = STACK.getCallerClass();
		ResourceBundle texts = TEXTS.get(caller).computeIfAbsent(Language.current(),
				language -> ResourceBundle.getBundle(FILE, language.textLocale(), caller.getClassLoader()));
		String format = withShownMark(texts.getString(key), Language.current());
		Object[] shown = new Object[arguments.length];
		Arrays.setAll(shown, i -> arguments[i] instanceof Double value && isTakenAsText(format, i + 1)
				? Formats.number(value.toString())
				: shown(arguments[i]));
		return String.format(Formats.locale(), format, shown);
	}

	/** Java writes a number for {@code %s} with a point, whatever the locale. */
	private static boolean isTakenAsText(String format, int position) {
		return Formats.hasDecimalComma() && Template.of(format).slots().contains(new Template.Slot(position, "s"));
	}

	/**
	 * The translation of a text whose English is kept elsewhere, from a file such as {@code NAME_es.properties} in the
	 * caller's own bundle.
	 */
	public static Optional<String> translation(Language language, String name, String key) {
		if (language == Language.ENGLISH) {
			return Optional.empty();
		}
		ResourceBundle texts = ResourceBundle.getBundle(name, language.textLocale(),
				STACK.getCallerClass().getClassLoader());
		return texts.containsKey(key) ? Optional.of(withShownMark(texts.getString(key), language)) : Optional.empty();
	}

	/** Spanish texts give their examples with a decimal comma, which not every country shows. */
	static String withShownMark(String text, Language language) {
		return language == Language.ENGLISH || Formats.locale(language).getLanguage().equals(language.code()) ? text
				: Pattern.compile(DECIMAL_COMMA).matcher(text).replaceAll("$1.$2");
	}

	private static Object shown(Object argument) {
		if (argument instanceof LocalDate day) {
			return Formats.date(day);
		} else if (argument instanceof LocalDateTime moment) {
			return Formats.moment(moment);
		}
		return argument instanceof YearMonth month ? Formats.month(month) : argument;
	}
}
