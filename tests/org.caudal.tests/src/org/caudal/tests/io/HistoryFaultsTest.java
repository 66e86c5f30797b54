package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

import org.caudal.model.DataKind;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import com.google.gson.JsonObject;

/** The files of {@code tests/histories}: made-up numbers, in layouts that are easily misread. */
class HistoryFaultsTest {
	private static final Path CASES = Project.ROOT.resolve("tests/histories");

	@TempDir
	private Path out;

	private static CommandRun run(String options, Object... arguments) {
		return CommandRun.of(Stream.concat(Arrays.stream(arguments),
				Stream.ofNullable(options).flatMap(text -> Arrays.stream(text.split(";")))).toArray()).expect(0);
	}

	private CommandRun imported(String file, DataKind kind, String options) {
		return run(options, "import", CASES.resolve(file).resolveSibling("study"), kind, CASES.resolve(file), "--out",
				out);
	}

	@ParameterizedTest
	@CsvSource({ "dhime-export/flow.csv,,5,0,12", "autumn-repeated-hour/load.csv,,49,0,101",
			"autumn-repeated-hour/load.csv,--from;2023-11-06,24,0,100",
			"nordpool-hour-ranges/prices.csv,--select;SYS,48,0,21.5", "entsoe-intervals/prices.csv,,8,0,13.5",
			"year-by-month/flow.csv,,24,0,21.5", "pandas-json/price.json,,48,0,150",
			"omie-day-file/day.txt,--select;Precio zona B (EUR/MWh),24,0,52", "id-column-as-series/flow.csv,,2,0,15",
			"sentinel-missing/flow.txt,,30,1,100" })
	void givesTheRightValues(String file, String options, int count, int missing, double mean) {
		JsonObject json = run(options, "history", CASES.resolve(file), "--json").json();
		assertEquals(count, json.get("count").getAsInt());
		assertEquals(missing, json.get("missing").getAsInt());
		assertEquals(mean, json.get("mean").getAsDouble(), 1e-9);
	}

	@ParameterizedTest
	@CsvSource({ "hour-ending-midnight/load.csv,DEMAND,,2,100 200 300",
			"hour-ending-midnight/load.csv,DEMAND,--share;10%,2,10 20 30",
			"utc-and-local/prices.csv,PRICES,,2,0.5 1.5 2.5",
			"utc-and-local/prices.csv,PRICES,--date-column;HourUTC,2,2.5 3.5 4.5",
			"utc-and-local/prices.csv,PRICES,--date-column;A;--time-zone;Europe/Oslo,2,0.5 1.5 2.5",
			"nordpool-hour-ranges/prices.csv,PRICES,--select;SYS,2,10 11 12",
			"unit-with-underscores/prices.csv,PRICES,,2,48" })
	void landsOnTheRightPeriods(String file, DataKind kind, String options, int scenarios, String first)
			throws Exception {
		imported(file, kind, options);
		double[][] made = ScenarioTable.of(Fixtures.read(out), kind).orElseThrow().values();
		assertEquals(scenarios, made.length);
		assertArrayEquals(numbers(first), made[0], 1e-9);
	}

	@ParameterizedTest
	@CsvSource({ "noon-stamps/flow.csv,,10 90 10", "noon-stamps/flow.csv,--stamps;start,10 50 50",
			"sentinel-missing/flow.txt,--unit;m3/s,100" })
	void givesTheRightInflow(String file, String options, String expected) throws Exception {
		String reservoir = Fixtures.read(CASES.resolve(file).resolveSibling("study")).getReservoirs().get(0).getName();
		imported(file, DataKind.INFLOW, "--reservoir;" + reservoir + (options == null ? "" : ";" + options));
		assertArrayEquals(numbers(expected),
				Fixtures.read(out).getReservoirs().get(0).getSeries().get(0).getValues().stream().toArray(), 1e-9);
	}

	@Test
	void saysWhatWasChosen() {
		JsonObject json = run(null, "history", CASES.resolve("utc-and-local/prices.csv"), "--json").json();
		assertEquals("HourLocal", json.get("date_column").getAsString());
		assertEquals("start", json.get("stamps").getAsString());
		Fixtures.assertMentions(json.get("messages").toString(), "HourUTC", "--date-column", "--stamps");
	}

	@Test
	void aShareAboveOneStillMultipliesAndIsWarnedOf() throws Exception {
		String file = "hour-ending-midnight/load.csv";
		Fixtures.assertMentions(imported(file, DataKind.DEMAND, "--share;10").err(), "warning", "write 10%");
		assertEquals(1000, ScenarioTable.of(Fixtures.read(out), DataKind.DEMAND).orElseThrow().values()[0][0]);
		assertFalse(imported(file, DataKind.DEMAND, "--share;110%").err().contains("multiplies"));
	}

	private static double[] numbers(String text) {
		return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
	}
}
