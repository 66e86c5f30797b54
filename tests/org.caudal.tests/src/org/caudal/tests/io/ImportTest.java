package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.caudal.io.FileException;
import org.caudal.io.history.Step;
import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.Source;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histories whose values are simple functions of time, so that every scenario can be worked out by hand. */
class ImportTest {
	private static final String MONTHS = "period,hours,start\nfeb,672,2027-02-01\nmar,744,2027-03-01";

	@TempDir
	private Path folder;

	private Path history(String heading, LocalDateTime start, Step step, int count, IntFunction<Object> value)
			throws IOException {
		return Files.writeString(Files.createTempFile(folder, "history", ".csv"),
				"date," + heading + "\n"
						+ IntStream.range(0, count).mapToObj(i -> step.after(start, i) + "," + value.apply(i) + "\n")
								.collect(Collectors.joining()));
	}

	private CommandRun run(String periods, String settings, Object... arguments) throws IOException {
		Path study = Fixtures.write(folder.resolve("in"), "[study]\nsetting,value\ncurrency,COP\n" + settings
				+ "\n[periods]\n" + periods + "\n[markets]\nname\nA\nB\n[reservoirs]\nname\nR");
		return CommandRun
				.of(Stream.concat(Stream.of("import", study, "--out", folder.resolve("out")), Arrays.stream(arguments))
						.toArray());
	}

	private ScenarioTable made(DataKind kind) throws FileException {
		return ScenarioTable.of(Fixtures.read(folder.resolve("out")), kind).orElseThrow();
	}

	private static LocalDateTime day(int year, int month, int day) {
		return LocalDateTime.of(year, month, day, 0, 0);
	}

	@Test
	void scenarioKIsDayKOfEveryMonth() throws Exception {
		// Each hour's kWh is 1000 times the day of the year, which makes the day's mean power that many MW.
		Path file = history("kWh", day(2021, 1, 1), Step.HOUR, 24 * 100, i -> 1000 * (i / 24 + 1));
		run(MONTHS, "demand_unit,GWh", "demand", file, "--market", "A", "--share", "50%", "--cut", "days").expect(0);
		ScenarioTable table = made(DataKind.DEMAND);
		assertEquals(28, table.names().size());
		assertArrayEquals(new double[] { 0.5 * 34 * 0.672, 0.5 * 62 * 0.744 }, table.values()[2], 1e-9);
		Source source = table.elements().get(0).getSources().get(0);
		Fixtures.assertMentions(source.getHistory() + source.getMethod(), file.getFileName().toString(), "2021-01-01",
				"0.5", "Day k");
	}

	@Test
	void windowsAverageOverUnequalPeriodsAndLeaveOutGaps() throws Exception {
		Path file = history("$/kWh", day(2021, 1, 1), Step.HOUR, 72, i -> i == 0 || i >= 24 && i < 28 ? "" : i);
		CommandRun run = run("period,hours\nnight,6\nday,18", "", "prices", file).expect(0);
		assertEquals(List.of("2021-01-01", "2021-01-03"), made(DataKind.PRICES).names());
		assertArrayEquals(new double[] { 3000, 14_500, 3000, 14_500 }, made(DataKind.PRICES).values()[0]);
		Fixtures.assertMentions(run.out(), "left out", "2021-01-02");
	}

	@Test
	void weeklyWindowsKeepTheWeekday() throws Exception {
		run("period,hours,start\nmon,24,2027-01-04\ntue,24,", "", "demand",
				history("MW", day(2021, 1, 1), Step.DAY, 19, i -> i), "--market", "B").expect(0);
		assertEquals(List.of("2021-01-04", "2021-01-11", "2021-01-18"), made(DataKind.DEMAND).names());
		assertArrayEquals(new double[] { 10, 11 }, made(DataKind.DEMAND).values()[1]);
	}

	@Test
	void anInflowIsTheMeanOfTheYearsOrThatOfItsOwnDates() throws Exception {
		run(MONTHS, "", "inflow", history("m3/s", day(2019, 1, 1), Step.MONTH, 24, i -> i), "--reservoir", "r")
				.expect(0);
		assertEquals(Numbers.of(7, 8),
				Fixtures.read(folder.resolve("out")).getReservoirs().get(0).getSeries().get(0).getValues());
		run(MONTHS, "", "inflow", history("hm3", day(2026, 1, 1), Step.MONTH, 24, i -> i == 13 ? 24.192 : 0),
				"--reservoir", "R").expect(0);
		assertEquals(Numbers.of(10, 0),
				Fixtures.read(folder.resolve("out")).getReservoirs().get(0).getSeries().get(0).getValues());
	}

	@Test
	void aSampleIsSeededAndKeepsMarketsTogether() throws Exception {
		Random random = new Random(5);
		double[] level = random.doubles(60).map(share -> 100 + 50 * share).toArray();
		Path file = history("North,South", day(2021, 1, 1), Step.DAY, 60, i -> level[i] + "," + (300 - level[i]));
		Object[] arguments = { "demand", file, "--unit", "MW", "--market", "A=North", "--market", "B=South", "--sample",
				"300" };
		run("period,hours\nday,24", "", arguments).expect(0);
		double[][] first = made(DataKind.DEMAND).values();
		assertEquals(300, first.length);
		assertTrue(new PearsonsCorrelation(first).getCorrelationMatrix().getEntry(0, 1) < -0.9);
		run("period,hours\nday,24", "", arguments).expect(0);
		assertArrayEquals(first, made(DataKind.DEMAND).values());
	}

	@ParameterizedTest
	@CsvSource({ "value,prices,--unit", "kWh,prices,not a unit of prices", "USD/MWh,prices,--exchange-rate",
			"MW,demand,--market", "COP/kWh,prices,no whole window" })
	void nothingIsGuessed(String heading, String kind, String message) throws IOException {
		Fixtures.assertMentions(
				run(MONTHS, "", kind, history(heading, day(2021, 1, 1), Step.DAY, 40, i -> 1)).expect(2).err(),
				message);
		assertFalse(Files.exists(folder.resolve("out")));
	}
}
