package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.history.Overrides;
import org.caudal.io.history.Stamps;
import org.caudal.io.history.Unit;
import org.caudal.io.table.Hints;
import org.caudal.model.Numbers;
import org.caudal.model.schema.DateOrder;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layouts that operators and agencies publish, as {@code tests/histories/layouts.txt} gives them. */
class HistoryLayoutsTest {
	private static final Pattern LINES = Pattern.compile("(?m)^\\{(\\d+)\\.\\.(\\d+)}(.*\n)");
	private static final Pattern PARTS = Pattern.compile("\\[(\\d+)\\.\\.(\\d+)\\|(.*?)]");
	private static final int DAMAGES = 4;
	private static final List<String> SCRAPS = List.of("", "", "\n", ",", ";", " ", "0", "99", "-", ":", "#", "x");

	@TempDir
	private Path folder;

	private record Layout(String name, List<String> statements, String text) {
		Optional<String> statement(String keyword) {
			return statements.stream().filter(line -> line.startsWith(keyword + " "))
					.map(line -> line.substring(keyword.length() + 1)).findFirst();
		}

		String option(String flag) {
			List<String> words = List.of(statement("options").orElse("").split("\\|"));
			return IntStream.range(1, words.size()).filter(i -> words.get(i - 1).equals(flag)).mapToObj(words::get)
					.collect(Collectors.joining(";"));
		}

		HistoryQuery query() {
			return new HistoryQuery("", option("--select"), option("--column"), "", option("--from"), option("--to"),
					option("--dates").isEmpty() ? Hints.NONE : Hints.NONE.with(DateOrder.MONTH_FIRST),
					new Overrides(option("--date-column"), Arrays.stream(Stamps.values())
							.filter(stamps -> stamps.keyword().equals(option("--stamps"))).findFirst(),
							option("--time-zone"), option("--missing")));
		}

		@Override
		public String toString() {
			return name;
		}
	}

	static Stream<Layout> layouts() throws IOException {
		return Arrays.stream(Files.readString(Project.ROOT.resolve("tests/histories/layouts.txt")).split("(?m)^== "))
				.skip(1).map(entry -> {
					String[] halves = entry.split("\n--\n", 2);
					List<String> head = halves[0].lines().toList();
					return new Layout(head.get(0), head.subList(1, head.size()),
							repeated(PARTS, repeated(LINES, halves[1])));
				});
	}

	@ParameterizedTest
	@MethodSource("layouts")
	void isReadRightOrRefusedWithAdvice(Layout layout) throws Exception {
		assertFalse(Stream.of("is", "says", "refused").allMatch(keyword -> layout.statement(keyword).isEmpty()));
		List<Path> file = List.of(Files.writeString(folder.resolve("history.txt"), layout.text()));
		if (layout.statement("refused").isPresent()) {
			Fixtures.assertMentions(
					assertThrows(FileException.class, () -> HistoryFiles.read(file, layout.query()), layout.name())
							.getMessage(),
					layout.statement("refused").get());
			return;
		}
		History history = HistoryFiles.read(file, layout.query());
		layout.statement("is").ifPresent(expected -> assertEquals(expected, spelled(history), layout.name()));
		layout.statement("unit").ifPresent(
				expected -> assertEquals(expected, history.unit().map(Unit::text).orElse("none"), layout.name()));
		layout.statement("says").ifPresent(expected -> Fixtures.assertMentions(history.notes().toString(), expected));
	}

	@ParameterizedTest
	@MethodSource("layouts")
	void whenDamagedIsReadOrRefusedAndNeverCrashes(Layout layout) throws IOException {
		Random random = new Random(layout.name().hashCode());
		for (int i = 0; i < DAMAGES; i++) {
			StringBuilder text = new StringBuilder(layout.text());
			int at = random.nextInt(text.length());
			text.replace(at, at + (random.nextInt(8) == 0 ? text.length() : random.nextInt(6)),
					SCRAPS.get(random.nextInt(SCRAPS.size())));
			List<Path> file = List.of(Files.writeString(folder.resolve("damaged.txt"), text));
			try {
				assertTrue(HistoryFiles.read(file, layout.query()).present().allMatch(Double::isFinite));
			} catch (FileException e) {
				assertFalse(e.reason().isBlank());
			} catch (RuntimeException e) {
				fail(text.toString(), e);
			}
		}
	}

	private static String spelled(History history) {
		List<String> words = new ArrayList<>(List.of(history.start().toString(), history.step().iso()));
		for (int i = 0; i < history.values().size(); i++) {
			String blank = history.timing().skipped().contains(i) ? "~" : "_";
			words.add((history.values().isBlank(i) ? blank : Numbers.text(history.values().get(i))) + Optional
					.ofNullable(history.timing().repeated().get(i)).map(again -> "+" + Numbers.text(again)).orElse(""));
		}
		return String.join(" ", words);
	}

	private static String repeated(Pattern pattern, String text) {
		return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(
				IntStream.rangeClosed(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)))
						.mapToObj(i -> found.group(3).replace("$$", String.format(Locale.ROOT, "%02d", i)).replace("$",
								Integer.toString(i)))
						.collect(Collectors.joining())));
	}
}
