package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.study.StudyFiles;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.report.Amounts;
import org.caudal.report.Summary;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.compare.Caution;
import org.caudal.report.compare.ComparisonPlots;
import org.caudal.report.compare.ComparisonTables;
import org.caudal.report.compare.Difference;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

import com.google.gson.JsonObject;

/** Runs side by side, with figures worked out by hand from {@link TwoPlants}. */
class ComparisonTest {
	/** Gas then runs in both periods: 25,000 more revenue and 5,000 more cost. */
	private static final String[] CHEAP_GAS = { "Gas,M,50,80", "Gas,M,50,45" };

	@TempDir
	private Path folder;

	private static ComparisonReport compare(RunReport base, RunReport other) {
		return ComparisonReport
				.of(List.of(new ComparisonReport.Named("A", base), new ComparisonReport.Named("B", other)));
	}

	private static ComparisonReport against(String... replacements) throws Exception {
		return compare(TwoPlants.plan(), TwoPlants.plan(replacements));
	}

	private static List<Caution.Kind> cautions(ComparisonReport report) {
		return Caution.of(report.comparison()).stream().map(Caution::kind).toList();
	}

	private static List<String> changes(ComparisonReport report) {
		return report.comparison().inputs().stream().map(Difference::sentence).toList();
	}

	private static PlanReport withBound(PlanReport plan, double bound) {
		Result result = plan.result();
		return new PlanReport(new Result(result.study(), Status.FEASIBLE, result.plan(), bound, result.statistics(),
				result.assurance(), result.diagnosis(), result.messages()));
	}

	@Test
	void saysWhatChangedAndWhatItEarned() throws Exception {
		ComparisonReport report = against(CHEAP_GAS);
		assertEquals("Expected profit is 20,000 USD (25%) higher in B than in A.", report.headline());
		assertEquals(List.of("Gas: Variable cost (USD/MWh), 80 → 45"), changes(report));
		assertEquals(List.of(), cautions(report));
		ComparisonTables tables = new ComparisonTables(report.comparison());
		assertEquals(List.of(List.of("Revenue", "200,000.00", "225,000.00", "+25,000.00"),
				List.of("Variable cost", "-120,000.00", "-125,000.00", "-5,000.00"),
				List.of("Profit", "80,000.00", "100,000.00", "+20,000.00")), tables.accounts().rows());
		assertEquals(List.of(List.of("Gas", "0.500", "1.000", "+0.500"), List.of("Coal", "2.000", "2.000", "0.000"),
				List.of("Total", "2.500", "3.000", "+0.500")), tables.plants().rows());
		assertEquals(List.of(List.of("t1", "10,000.00", "12,500.00", "+2,500.00"),
				List.of("t2", "70,000.00", "87,500.00", "+17,500.00")), tables.money().orElseThrow().rows());
		Trace moved = new ComparisonPlots(report.comparison(), report.colours()).moves().get(0).traces().get(0);
		assertEquals("Gas 50 0", moved.name() + " " + moved.y());
	}

	@Test
	void ofSeveralRunsTheFurthestLeads() throws Exception {
		ComparisonReport report = ComparisonReport.of(List.of(new ComparisonReport.Named("A", TwoPlants.plan()),
				new ComparisonReport.Named("B", TwoPlants.plan("\nGas,M,50,80", "")),
				new ComparisonReport.Named("C", TwoPlants.plan(CHEAP_GAS))));
		Fixtures.assertMentions(report.headline(), "among 3 runs", "20,000 USD (25%) higher in C");
		assertEquals(List.of("80,000 USD", "-10,000 USD", "+20,000 USD"),
				report.keyFigures().stream().map(Summary.Line::value).toList());
	}

	static Stream<Arguments> edits() {
		return Stream.of(Arguments.of("p,M,50,100", "p,M,50,120", "M: Prices (USD/MWh) in p, t2, 100 → 120"),
				Arguments.of("p,M,50,100", "p,M,50,100\nq,M,30,20",
						"Prices: how many, 1 → 2; M: Prices (USD/MWh), mean, 75 → 50"),
				Arguments.of("Gas,M,50,80", "Gas,M,50,80\n[series]\nperiod,Coal.max_mw\nt1,\nt2,0",
						"Coal: Maximum power (MW) in t2, 100 → 0"),
				Arguments.of("Coal,M,100,", "Coal,M,100.0000001,", "Coal: Maximum power (MW), 100 → 100.0000001"),
				Arguments.of("Coal,M,100,40\nGas,M,50,80", "Gas,M,50,80\nCoal,M,100,40", ""),
				Arguments.of("Gas,M,50,80", "Oil,M,50,90", "Gas removed; Oil added"),
				Arguments.of("Gas,M,50,80", "Oil,M,50,80\nTar,M,50,80", "Gas removed; Oil added; Tar added"));
	}

	@ParameterizedTest
	@MethodSource("edits")
	void namesEachKindOfChange(String from, String to, String expected) throws Exception {
		assertEquals(expected, String.join("; ", changes(against(from, to))));
	}

	@Test
	void aRenamedElementIsStillTheSame() throws Exception {
		ComparisonReport report = against("Gas,", "Tebsa,", ",M,", ",SIN,", "\nM\n", "\nSIN\n");
		assertEquals(List.of("M renamed SIN", "Gas renamed Tebsa"), changes(report));
		assertEquals(List.of(Caution.Kind.RENAMED_PLANTS), cautions(report));
		assertEquals(List.of("Gas", "0.500", "0.500", "0.000"),
				new ComparisonTables(report.comparison()).plants().rows().get(1));
	}

	@Test
	void givesNoDifferenceThatWouldMislead() throws Exception {
		Map<Caution.Kind, ComparisonReport> apart = Map.of(Caution.Kind.CURRENCY, against("USD", "COP"),
				Caution.Kind.HORIZON, against("t2,10", "t2,20"), Caution.Kind.NO_PLAN,
				against("[thermal]", "[demand]\nscenario,market,t1,t2\nd,M,900,0\n[thermal]"));
		apart.forEach((kind, report) -> {
			assertEquals(List.of(kind), cautions(report));
			assertEquals("B cannot be compared with A in money.", report.headline());
			assertTrue(report.json().getAsJsonArray("accounts").get(3).getAsJsonObject().get("change").isJsonNull());
			assertTrue(report.tables().stream().flatMap(table -> table.rows().stream()).flatMap(List::stream)
					.noneMatch(cell -> cell.startsWith("+")));
			assertTrue(report.plots().stream().allMatch(Plot::hasMarks));
		});
		// 5 h at a margin of 1,000 and 15 h at 7,000.
		ComparisonReport shifted = against("t1,10\nt2,10", "t1,5\nt2,15");
		assertEquals(List.of(Caution.Kind.PERIODS), cautions(shifted));
		assertEquals(30_000, shifted.comparison().change(1), 1e-6);
		assertEquals(Optional.empty(), new ComparisonTables(shifted.comparison()).output());
		assertEquals(List.of(Caution.Kind.MISSING_PLANTS), cautions(against("\nGas,M,50,80", "")));
	}

	@Test
	void aDifferenceWithinTheGapsProvesNothing() throws Exception {
		PlanReport base = TwoPlants.plan();
		PlanReport better = TwoPlants.plan(CHEAP_GAS);
		assertEquals(List.of(Caution.Kind.WITHIN_GAPS), cautions(compare(withBound(base, 101_000), better)));
		assertEquals(List.of(Caution.Kind.WITHIN_GAPS), cautions(compare(withBound(base, Double.NaN), better)));
		assertEquals(List.of(), cautions(compare(withBound(base, 80_100), better)));
		assertEquals(List.of(Caution.Kind.GAPS), cautions(compare(base, withBound(base, 90_000))));
		// A gap in the better run can only widen its lead.
		Fixtures.assertMentions(compare(withBound(base, 85_000), withBound(better, 150_000)).cautions().get(0),
				"from +15,000 USD to +70,000 USD");
	}

	@Test
	void aPlantKeepsItsColour() throws Exception {
		PlanReport first = TwoPlants.plan();
		int gas = first.colours().of("Gas");
		assertTrue(gas != first.colours().of("Coal"));
		// Gas becomes the largest, and a dozen plants come before it.
		RunReport later = TwoPlants.plan("Gas,M,50,80",
				IntStream.range(0, 12).mapToObj(i -> "A" + i + ",M,1,9\n").collect(Collectors.joining())
						+ "Gas,M,900,9")
				.coloured(first.colours());
		for (Report report : List.of(first, later, compare(first, later))) {
			assertEquals(List.of(gas),
					Stream.concat(report.keyPlot().stream(), report.plots().stream())
							.flatMap(plot -> plot.traces().stream()).filter(trace -> trace.name().equals("Gas"))
							.map(Trace::colour).distinct().toList());
		}
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "8333.333|8,333.33 COP", "-54321.9|-54,322 COP", "999999.7|1.00 million COP",
			"12345678|12.35 million COP", "999960000|1.00 billion COP", "-78280695441.72|-78.28 billion COP",
			"4020000000000|4.02 trillion COP" })
	void roundsMoneyToItsScale(double amount, String expected) {
		assertEquals(expected, Amounts.brief(amount, "COP"));
	}

	@Test
	void theCommandComparesSavedPlans() throws Exception {
		Path study = folder.resolve("study.caudal");
		StudyFiles.write(TwoPlants.study("Gas", "<b>Gas"), study);
		CommandRun.of("solve", study, "--out", folder.resolve("base")).expect(0);
		CommandRun.of("compare", study, "--set", "Coal.max_mw=110", "--methods", "mixing", "--plans", folder).expect(0);
		Path other = folder.resolve("mixing.caudalplan");
		JsonObject run = CommandRun.of("diff", folder.resolve("base"), other, "--json", "--out", folder.resolve("out"),
				"--report", folder.resolve("page.html")).expect(0).json().getAsJsonArray("runs").get(1)
				.getAsJsonObject();
		// 10 MW for 10 h at margins of 10 and of 60.
		assertEquals("mixing 7000.0", run.get("run").getAsString() + " " + run.get("change").getAsDouble());
		assertTrue(Files.readAllLines(folder.resolve("out/compared_output.csv")).contains("mixing,Coal,t2,110,10"));
		String page = Files.readString(folder.resolve("page.html"));
		assertTrue(page.contains("&lt;b&gt;Gas") && !page.contains("<b>") && page.contains("Output: mixing less base"));
		Fixtures.assertMentions(CommandRun.of("diff", study, other).expect(2).err(), "study.caudal", "no saved plan");
		Fixtures.assertMentions(CommandRun.of("diff", other, other, "--out", folder.resolve("base")).expect(2).err(),
				"would be lost");
	}
}
