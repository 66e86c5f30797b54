package org.caudal.messages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text of a properties file, taken apart so that its arguments can be found again in what it produced.
 *
 * @param literals the text before, between and after the slots
 * @param slots where the arguments go
 */
public record Template(List<String> literals, List<Slot> slots) {
	private static final Pattern PLACEHOLDER = Pattern.compile("%(?:(\\d+)\\$)?([-+,#0-9.]*[a-zA-Z%])");
	private static final String NUMBER = "([-+]?\\d(?:[\\d.,]*\\d)?(?:e[-+]\\d+)?)";

	/**
	 * The place of one argument.
	 *
	 * @param argument its position among the arguments, from 1
	 * @param format such as {@code s} or {@code ,.2f}
	 */
	public record Slot(int argument, String format) {
	}

	/** Takes a format of {@link String#format}. */
	public static Template of(String format) {
		List<String> literals = new ArrayList<>();
		List<Slot> slots = new ArrayList<>();
		StringBuilder literal = new StringBuilder();
		Matcher found = PLACEHOLDER.matcher(format);
		int next = 1;
		while (found.find()) {
			switch (found.group(2)) {
			case "%" -> found.appendReplacement(literal, "%");
			case "n" -> found.appendReplacement(literal, System.lineSeparator());
			default -> {
				found.appendReplacement(literal, "");
				literals.add(literal.toString());
				literal.setLength(0);
				slots.add(new Slot(found.group(1) == null ? next++ : Integer.parseInt(found.group(1)), found.group(2)));
			}
			}
		}
		literals.add(found.appendTail(literal).toString());
		return new Template(literals, slots);
	}

	/** How many letters are its own, and so how sure a match is. */
	long letters() {
		return literals.stream().flatMapToInt(String::chars).filter(Character::isLetter).count();
	}

	boolean mayOccurIn(String text) {
		return literals.stream().allMatch(text::contains);
	}

	/** The text of each argument by its position, if the template could have produced a text. */
	Optional<Map<Integer, String>> argumentsOf(String text) {
		if (!text.startsWith(literals.get(0)) || !text.endsWith(literals.get(slots.size())) || !mayOccurIn(text)) {
			return Optional.empty();
		}
		StringBuilder pattern = new StringBuilder(Pattern.quote(literals.get(0)));
		for (int i = 0; i < slots.size(); i++) {
			String after = literals.get(i + 1);
			// Before a mere space stands a whole sentence, or else a word.
			String any = after.equals(" ") ? "(.*\\.|.*?)" : "(.*?)";
			pattern.append(slots.get(i).format.equals("s") ? any : NUMBER).append(Pattern.quote(after));
		}
		Matcher found = Pattern.compile(pattern.toString(), Pattern.DOTALL).matcher(text);
		if (!found.matches()) {
			return Optional.empty();
		}
		Map<Integer, String> arguments = new HashMap<>();
		for (int i = 0; i < slots.size(); i++) {
			arguments.put(slots.get(i).argument, found.group(i + 1));
		}
		return Optional.of(arguments);
	}

	String filledWith(IntFunction<String> arguments) {
		StringBuilder text = new StringBuilder(literals.get(0));
		for (int i = 0; i < slots.size(); i++) {
			text.append(arguments.apply(slots.get(i).argument)).append(literals.get(i + 1));
		}
		return text.toString();
	}
}
