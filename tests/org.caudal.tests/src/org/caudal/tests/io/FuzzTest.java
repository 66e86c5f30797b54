package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.planning.ReserveTest;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages good files at random. A command may take or refuse them, but never meets a fault of its own. For a longer
 * run, set the environment variable {@code CAUDAL_FUZZ} to the number of tries.
 */
class FuzzTest {
	private static final int TRIES = Integer.parseInt(System.getenv().getOrDefault("CAUDAL_FUZZ", "60"));
	private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+");
	private static final List<String> ODDITIES = List.of("", "0", "-1", "-0", "1", "0.5", "1e14", "-1e14", "1e-8",
			"1e-300", "1e308", "NaN", "99999999999", "\"", ",", ";", "\n", "\0", "%", "%s", "_", "null", "[]", "{}",
			"<a/>", "&amp;", "ÿ", "24:00", "2013-02-30", "31/12/9999", "2199-01-01", "yes", "exact", "cost", "ramp",
			"M", "t1");

	@TempDir
	Path folder;
	private final Random random = new Random(1);

	@Test
	void tables() throws IOException {
		Path study = Fixtures.write(folder.resolve("study"),
				ConversionTest.EVERY_FEATURE.replace("confidence,0.9\n", "").replace("123456789012345.67", "50"));
		try (Stream<Path> tables = Files.list(study)) {
			for (Path table : tables.sorted().toList()) {
				fuzz(table, TRIES / 4, "solve", study, "--time-limit", "2", "--solver", "highs");
			}
		}
	}

	@ParameterizedTest
	@ValueSource(strings = { "study.caudal", "study.xlsx" })
	void studies(String name) throws IOException {
		Path file = folder.resolve(name);
		CommandRun.of("convert", Project.study("format-1.caudal"), file).expect(0);
		fuzz(file, 2 * TRIES, "check", file);
	}

	@Test
	void pglib() throws IOException {
		Path file = Files.writeString(folder.resolve("case.json"), ReserveTest.twoUnits(5));
		fuzz(file, TRIES, "solve", file);
	}

	@ParameterizedTest
	@CsvSource({ "solve, plan.caudalplan", "compare, runs.caudalruns" })
	void results(String command, String name) throws IOException {
		CommandRun.of(command, Project.study("exact-threshold"), "--out", folder).expect(0);
		fuzz(folder.resolve(name), TRIES, "report", folder.resolve(name), folder.resolve("report.html"));
	}

	@Test
	void histories() throws IOException {
		String hours = IntStream.range(0, 24).mapToObj(Integer::toString).collect(Collectors.joining(";"));
		Path file = folder.resolve("history");
		for (String history : List.of(
				"Precio $/kWh\nFecha;" + hours + ";Version\n13/07/2013;" + hours + ";TX1\n14/07/2013;" + hours
						+ ";TXF\n",
				"date,hour,river,m3/s\n2013-07-01,1,A,3.5\n2013-07-01,2,A,4\n2013-07-02,24,A,5\n",
				"{\"Metric\": {\"Id\": \"Gene\"}, \"Items\": [{\"Date\": \"2013-07-01\", \"Value\": 2}, {\"Date\": "
						+ "\"2013-07-02\", \"Value\": 3}]}")) {
			fuzz(Files.writeString(file, history), TRIES, "history", file);
		}
	}

	private void fuzz(Path file, int tries, Object... command) throws IOException {
		byte[] good = Files.readAllBytes(file);
		CommandRun clean = CommandRun.of(command);
		assertTrue(clean.exitCode() == 0 || clean.exitCode() == 3 || clean.out().contains("confidence"),
				clean::toString);
		List<String> entries = good[0] == 'P' && good[1] == 'K' ? Archives.entries(file) : List.of();
		Set<String> faults = new TreeSet<>();
		for (int i = 0; i < tries; i++) {
			StringBuilder damage = new StringBuilder();
			if (entries.isEmpty() || i % 8 == 0) {
				Files.writeString(file, damaged(new String(good, StandardCharsets.ISO_8859_1), damage),
						StandardCharsets.ISO_8859_1);
			} else {
				Archives.edit(file, entries.get(random.nextInt(entries.size())), text -> damaged(text, damage));
			}
			CommandRun run = CommandRun.of(command);
			if (run.exitCode() == 1 || run.err().contains("\tat ")) {
				faults.add(file.getFileName() + ": " + run.err().strip() + " after " + damage);
			}
			Files.write(file, good);
		}
		assertEquals(Set.of(), faults);
	}

	private String damaged(String text, StringBuilder description) {
		List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
		MatchResult token = tokens.get(random.nextInt(tokens.size()));
		int kind = random.nextInt(10);
		int end = switch (kind) {
		case 0 -> text.length();
		case 1 -> Math.min(text.length(), token.end() + random.nextInt(60));
		default -> token.end();
		};
		String put = switch (kind) {
		case 0, 1 -> "";
		case 2 -> text.substring(token.start(), Math.min(text.length(), token.end() + random.nextInt(80)));
		case 3, 4 -> tokens.get(random.nextInt(tokens.size())).group();
		default -> ODDITIES.get(random.nextInt(ODDITIES.size()));
		};
		description.append(text, Math.max(0, token.start() - 20), Math.min(end, token.end() + 20)).append(" → ")
				.append(put);
		return text.substring(0, token.start()) + put + text.substring(end);
	}
}
