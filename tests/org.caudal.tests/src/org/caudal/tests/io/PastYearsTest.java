package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.DataKind;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code caudal scenarios}, on monthly histories of 2010 to 2016 whose answers are known by hand. In month m from
 * January 2010, river A has 10 + m and B has 100, but for February 2013; prices are 100 and rise by 1% a month.
 */
class PastYearsTest {
	@TempDir
	private Path folder;
	private Path study;
	private Path rivers;
	private Path prices;
	private Path oni;

	@BeforeEach
	void writeFiles() throws IOException {
		study = Project.copy("nare-chain", folder.resolve("study"));
		for (String table : List.of("inflows", "prices", "states")) {
			Files.delete(study.resolve(table + ".csv"));
		}
		rivers = monthly("rivers", "A (m3/s),B (m3/s)", m -> 10 + m + "," + (m == 37 ? "" : "100"));
		prices = monthly("prices", "Price COP/kWh", m -> Double.toString(100 * Math.pow(1.01, m)));
		oni = monthly("oni", "value,anomaly", m -> "27," + List.of("-0.5", "-0.49", "0.5", "0.49").get(m % 4));
	}

	private Path monthly(String name, String headings, IntFunction<String> cells) throws IOException {
		return Files.writeString(folder.resolve(name + ".csv"),
				"date," + headings + "\n"
						+ IntStream.range(0, 84)
								.mapToObj(m -> LocalDate.of(2010, 1, 1).plusMonths(m) + "," + cells.apply(m) + "\n")
								.collect(Collectors.joining()));
	}

	private CommandRun run(Object... options) {
		return CommandRun
				.of(Stream.concat(Stream.of("scenarios", study, "--out", study), Stream.of(options)).toArray());
	}

	private static String said(CommandRun run) {
		return (run.out() + run.err()).replaceAll("\\s+", " ");
	}

	private ScenarioTable table(DataKind kind) throws FileException {
		return ScenarioTable.of(StudyFiles.read(study).study(), kind).orElseThrow();
	}

	@Test
	void yearsFromMayAreJoinedAndThatWithAGapIsNamed() throws Exception {
		CommandRun run = run("--inflows", rivers, "--reservoir", "Playas=A (m3/s)", "--reservoir",
				"Peñol=A (m3/s) + B (m3/s)", "--share", "Playas=50%", "--prices", prices, "--states", oni).expect(0);
		assertTrue(said(run).contains("2012/2013 (Peñol, in 2013-02)"), run::out);
		List<String> years = List.of("2010/2011", "2011/2012", "2013/2014", "2014/2015", "2015/2016");
		assertEquals(years, table(DataKind.INFLOW).names());
		assertEquals(years, table(DataKind.PRICES).names());
		assertArrayEquals(
				DoubleStream.concat(IntStream.range(16, 28).mapToDouble(m -> 110 + m),
						IntStream.range(16, 28).mapToDouble(m -> (10 + m) / 2.0)).toArray(),
				table(DataKind.INFLOW).values()[1], 1e-9);
		assertEquals(104.060401, table(DataKind.PRICES).values()[0][0], 1e-9);
		// May takes March's index, and a value on a threshold is not neutral.
		assertEquals(List.of("El Niño", "neutral", "La Niña", "neutral"),
				StudyFiles.read(study).study().getStates().get(0).getLabels().subList(0, 4));
		CommandRun.of("solve", study, "--set", "reliability=0.8").expect(0);
	}

	@Test
	void aTrendARateAndAnIndexEachTakeOutTheGrowth() throws Exception {
		Path index = monthly("cpi", "CPI", m -> Double.toString(7 * Math.pow(1.01, m)));
		for (List<Object> way : List.<List<Object>>of(List.of("--price-growth", "trend"),
				List.of("--price-growth", "12.682503013197%"), List.of("--price-index", index))) {
			run("--prices", prices, way.get(0), way.get(1), "--price-date", "2010-03").expect(0);
			Arrays.stream(table(DataKind.PRICES).values()).flatMapToDouble(Arrays::stream)
					.forEach(price -> assertEquals(102.01, price, 1e-6, way::toString));
		}
		run("--prices", prices, "--price-growth", "trend").expect(0);
		assertEquals(100 * Math.pow(1.01, 83), table(DataKind.PRICES).values()[0][0], 1e-6);
	}

	@ParameterizedTest
	@CsvSource({ "Año,''", "date,-01-01" })
	void anIndexMayHaveOneValueAYear(String heading, String day) throws Exception {
		Path index = Files.writeString(folder.resolve("cpi.csv"), heading + ";IPC\n" + IntStream.rangeClosed(2011, 2016)
				.mapToObj(year -> year + day + ";" + (year - 2010) + "0,0\n").collect(Collectors.joining()));
		assertTrue(said(run("--prices", monthly("flat", "COP/kWh", m -> "100"), "--price-index", index).expect(0))
				.contains("2010/2011 (SIN, in 2010-05)"));
		assertArrayEquals(new double[] { 600, 600, 600, 600, 600, 600, 600, 600, 300, 300, 300, 300 },
				table(DataKind.PRICES).values()[0], 1e-9);
	}

	@Test
	void whatIsAddedLaterTakesTheYearsThatTheStudyHas() throws Exception {
		run("--inflows", rivers, "--reservoir", "Peñol=B (m3/s)").expect(0);
		run("--inflows", rivers, "--reservoir", "Playas=A (m3/s)").expect(0);
		run("--prices", prices).expect(0);
		run("--states", oni, "--lag", "0", "--thresholds", "0", "--state-names", "wet, dry").expect(0);
		assertEquals(2, table(DataKind.INFLOW).elements().size());
		assertEquals(5, table(DataKind.PRICES).names().size());
		List<StateRow> states = StudyFiles.read(study).study().getStates();
		assertEquals(table(DataKind.INFLOW).names(), states.stream().map(StateRow::getScenario).toList());
		assertEquals(List.of("wet", "wet", "dry", "dry"), states.get(0).getLabels().subList(0, 4));
	}

	@Test
	void aStudyWithNoDatesBeginsInTheMonthThatIsGiven() throws Exception {
		Files.writeString(study.resolve("periods.csv"), "period,hours\nfirst,744\nsecond,720\n");
		run("--inflows", rivers, "--reservoir", "Peñol=A (m3/s)", "--first-month", "10").expect(0);
		assertEquals("2010", table(DataKind.INFLOW).names().get(0));
		assertArrayEquals(new double[] { 19, 20 }, table(DataKind.INFLOW).values()[0]);
	}

	@Test
	void aSampleIsJoinedAndHasNoStates() throws Exception {
		CommandRun run = run("--inflows", rivers, "--reservoir", "Peñol=A (m3/s)", "--prices", prices, "--states", oni,
				"--sample", 40).expect(0);
		assertTrue(said(run).contains("table of states is dropped"), run::out);
		assertEquals(40, table(DataKind.PRICES).names().size());
		assertEquals(table(DataKind.PRICES).names(), table(DataKind.INFLOW).names());
		assertEquals(List.of(), StudyFiles.read(study).study().getStates());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			--inflows;R;--reservoir;Peñol                            | --reservoir NAME=RIVER
			--inflows;R;--reservoir;Penyol=A (m3/s)                  | Peñol
			--inflows;R;--reservoir;Peñol=A (m3/s)+A (m3/s)          | same river twice
			--inflows;R                                              | go together
			--prices;P;--first-month;1                               | change the periods' dates
			--prices;P;--price-growth;5                              | write 5% or 0.05
			--prices;P;--price-growth;trend;--to;2012                | A trend needs prices for 36 months
			--prices;P;--price-growth;trend;--price-date;soon        | Write it as 2021-04
			--prices;P;--price-index;P;--price-date;2020-01          | --price-date from 2010-01 to 2016-12
			--prices;P;--price-index;O;--price-index-select;anomaly  | not an index of prices
			--prices;P;--price-date;2012-01                          | needs one of them
			--prices;P;--price-unit;MW                               | --price-unit
			--prices;P;--unit;COP/kWh                                | --price-unit
			--prices;P;--from;2016                                   | No past year
			--prices;P;--states;O;--thresholds;0.5,-0.5              | not rising
			--prices;P;--states;O;--state-names;a,b                  | make 3 states
			--prices;P;--states;O;--lag;-1                           | from 0 to 24
			--states;O                                               | States alone
			--sample;10                                              | at least 5 scenarios
			""")
	void whatCannotBeDoneIsRefusedWithItsRemedy(String options, String remedy) {
		Map<String, Object> files = Map.of("R", rivers, "P", prices, "O", oni);
		CommandRun run = run(Stream.of(options.split(";")).map(each -> files.getOrDefault(each, each)).toArray())
				.expect(2);
		assertTrue(said(run).contains(remedy), run::err);
		assertFalse(Files.exists(study.resolve("prices.csv")) || Files.exists(study.resolve("inflows.csv")));
	}

	@Test
	void aShareThatCouldBeAThousandIsWarnedOf() {
		assertTrue(run("--inflows", rivers, "--reservoir", "Peñol=A (m3/s)", "--share", "1.000").expect(0).err()
				.contains(AmbiguousNumber.of("1.000").orElseThrow().warning()));
	}

	/** The example's tables were made by another program, and rounded to one decimal. */
	@Test
	void thePublicFilesGiveTheTablesOfTheExample() throws Exception {
		Path xm = Project.publicData("xm");
		run(Stream.of(Stream.of("--inflows"),
				IntStream.rangeClosed(2000, 2021).mapToObj(year -> xm.resolve("aportes_diarios/" + year + ".csv")),
				Stream.of("Peñol=NARE", "San Lorenzo=A. SAN LORENZO", "Playas=GUATAPE", "Punchiná=SAN CARLOS")
						.map(river -> "--reservoir=" + river),
				Stream.of("--prices", xm.resolve("precio_bolsa_1995-2021.csv"), "--price-unit", "COP/kWh",
						"--price-growth", "trend", "--states", xm.resolve("oni.csv")))
				.flatMap(Function.identity()).toArray()).expect(0);
		Study example = StudyFiles.read(Project.study("nare-chain")).study();
		for (DataKind kind : List.of(DataKind.INFLOW, DataKind.PRICES)) {
			ScenarioTable expected = ScenarioTable.of(example, kind).orElseThrow();
			ScenarioTable made = table(kind);
			assertEquals(expected.names(), made.names());
			IntStream.range(0, expected.names().size())
					.forEach(k -> assertArrayEquals(expected.values()[k], made.values()[k], 0.051));
		}
		assertTrue(EcoreUtil.equals(example.getStates(), StudyFiles.read(study).study().getStates()));
	}
}
