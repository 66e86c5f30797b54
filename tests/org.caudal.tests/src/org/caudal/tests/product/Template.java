package org.caudal.tests.product;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fills in a text. {@code ${name}} stands for a value, and the lines between {@code <!-- each part -->} and {@code <!--
 * end part -->} are repeated for each such part. A part sees the values of those around it.
 */
final class Template {
	private static final Pattern SECTION = Pattern
			.compile("(?ms)^ *<!-- each (\\w+) -->\\n(.*?)^ *<!-- end \\1 -->\\n");
	private static final Pattern VALUE = Pattern.compile("\\$\\{(\\w+)}");

	private final Map<String, Object> values = new HashMap<>();
	private final Map<String, List<Template>> parts = new HashMap<>();

	Template with(String name, Object value) {
		values.put(name, value);
		return this;
	}

	Template each(String name, Stream<Template> repeated) {
		parts.put(name, repeated.toList());
		return this;
	}

	/** A section that is there once, or not at all. */
	Template onlyIf(String name, boolean present) {
		return each(name, Stream.of(new Template()).filter(any -> present));
	}

	String fill(String text) {
		String expanded = SECTION.matcher(text)
				.replaceAll(section -> Matcher.quoteReplacement(parts.get(section.group(1)).stream()
						.map(part -> part.fill(section.group(2))).collect(Collectors.joining())));
		return VALUE.matcher(expanded).replaceAll(
				value -> Matcher.quoteReplacement(values.getOrDefault(value.group(1), value.group()).toString()));
	}
}
