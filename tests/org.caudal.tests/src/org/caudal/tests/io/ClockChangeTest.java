package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;

import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a market writes its hours, each day has the mean of the 23, 24 or 25 that it really had. */
class ClockChangeTest {
	@TempDir
	private Path folder;

	private enum Spelling {
		PLAIN("time", hour -> format("yyyy-MM-dd HH:mm", hour)),
		OFFSET("time", hour -> format("yyyy-MM-dd'T'HH:mm:ssxxx", hour)),
		ZONE_NAME("time", hour -> format("yyyy-MM-dd HH:mm zzz", hour)),
		INTERVAL("MTU", hour -> format("yyyy.MM.dd HH:mm - ", hour) + format("yyyy.MM.dd HH:mm", hour.plusHours(1))),
		RANGE("date,hours", hour -> format("yyyy-MM-dd,HH - ", hour) + format("HH", hour.plusHours(1))),
		HOUR_ENDING("date,HE", hour -> hour.toLocalDate() + "," + (hour.getHour() + 1)),
		COUNTED("date,hour", hour -> hour.toLocalDate() + ","
				+ (Duration.between(hour.toLocalDate().atStartOfDay(hour.getZone()), hour).toHours() + 1));

		private final String headings;
		private final Function<ZonedDateTime, String> cells;

		Spelling(String headings, Function<ZonedDateTime, String> cells) {
			this.headings = headings;
			this.cells = cells;
		}

		private static String format(String pattern, ZonedDateTime hour) {
			return DateTimeFormatter.ofPattern(pattern, Locale.US).format(hour);
		}
	}

	@ParameterizedTest
	@CsvSource({ "Europe/Madrid,2023-03-26", "Europe/Madrid,2023-10-29", "America/Chicago,2024-03-10",
			"America/Chicago,2024-11-03", "America/Bogota,2024-11-03" })
	void everySpellingGivesEachDaysMean(ZoneId zone, LocalDate change) throws Exception {
		Random random = new Random(1);
		for (Spelling spelling : Spelling.values()) {
			StringBuilder text = new StringBuilder(spelling.headings + ",MW\n");
			Map<LocalDate, List<Integer>> byDay = new TreeMap<>();
			ZonedDateTime first = change.minusDays(1).atStartOfDay(zone);
			for (ZonedDateTime hour = first; hour.isBefore(first.plusDays(3)); hour = hour.plusHours(1)) {
				int value = random.nextInt(500);
				byDay.computeIfAbsent(hour.toLocalDate(), day -> new ArrayList<>()).add(value);
				text.append(spelling.cells.apply(hour)).append(',').append(value).append('\n');
			}
			History history = HistoryFiles.read(List.of(Files.writeString(folder.resolve("load.csv"), text)),
					HistoryQuery.ALL);
			assertEquals(0, history.missing(), spelling.name());
			assertEquals(byDay.values().stream().mapToInt(List::size).sum(), history.present().count());
			byDay.forEach((day, values) -> assertEquals(values.stream().mapToInt(i -> i).average().orElseThrow(),
					history.mean(day.atStartOfDay(), day.plusDays(1).atStartOfDay()), 1e-9, spelling + " " + day));
		}
	}
}
