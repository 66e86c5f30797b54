package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.report.Figures;
import org.caudal.report.Table;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ReportFile;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.report.analysis.Section;
import org.caudal.report.plot.Trace;
import org.caudal.report.policy.FirstStageTable;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What is shown of a policy. The lake of three-weeks holds 200 MWh, at 0.0036 hm³ each. In the last week 150 MWh are
 * needed, 0, 50 or 100 flow in, and the rest costs 150. So a MWh kept for it is worth 150, 100, 50 or 0, in steps of 50
 * MWh. In the first week it is worth more than the 50 that it would save, so only the inflow is used.
 */
class PolicyReportTest {
	@TempDir
	Path folder;

	private static PolicyReport train(Study study, PolicyOptions options) throws PlanningException {
		return new PolicyReport(new PolicyPlanner(study).train(options, PolicyMonitor.NONE));
	}

	private static Map<String, List<Section>> topics(PolicyReport report) {
		Map<String, List<Section>> topics = new LinkedHashMap<>();
		report.chapters().forEach(chapter -> topics.put(chapter.title(), chapter.sections()));
		return topics;
	}

	@Test
	void theTerminalAndTheFilesSayWhatToDoAndWhatWaterIsWorth() throws Exception {
		String text = CommandRun.of("policy", Project.study("three-weeks"), "--out", folder).expect(0).out();
		Fixtures.assertMentions(text.replaceAll("\\s+", " "),
				"Mean cost in the model: 8,333.33 USD. That tends to flatter the policy. A backtest",
				"dry 33.3% 0.0 150.00 0.00 0.720", "wet 33.3% 100.0 50.00 100.00 0.720", "all 27");
		assertArrayEquals(new double[] { 150, 150, 150, 100, 100, 50, 50, 50, 0, 0, 0 },
				column("policy_water_values", "Lake,t2,", 5), 1e-6);
		assertEquals(150 / 0.0036, column("policy_water_values", "Lake,t2,", 4)[0], 1e-3);
		assertArrayEquals(new double[] { 0, 0, 50, 100, 100 }, IntStream.rangeClosed(4, 8)
				.mapToDouble(band -> column("policy_bands", "output_mw,H,t1,", band)[0]).toArray(), 1e-6);
		// In three wet weeks, only the first burns anything: 50 MWh at 50.
		assertEquals(2500, column("policy_percentiles", "0,", 1)[0], 1e-6);
		// A plan takes the folder over, and leaves nothing of the policy.
		CommandRun.of("solve", Project.study("three-weeks"), "--out", folder).expect(0);
		assertFalse(Files.exists(folder.resolve("policy_bands.csv")));
	}

	@Test
	void outcomesWithDrawnOutagesStillShowTheirInflow() throws Exception {
		Study study = Fixtures.named("three-weeks");
		study.getThermalPlants().get(0).setForcedOutageRate(0.01);
		Table table = new FirstStageTable(new PolicyPlanner(study).train(PolicyOptions.DEFAULT, PolicyMonitor.NONE))
				.table();
		assertEquals(Set.of("d 0.0", "n 50.0", "w 100.0"),
				table.rows().stream().map(row -> row.get(0).charAt(0) + " " + row.get(2)).collect(Collectors.toSet()));
	}

	@Test
	void theChartsHaveTheSameFigures() throws Exception {
		Map<String, List<Section>> topics = topics(train(Fixtures.named("three-weeks"), PolicyOptions.DEFAULT));
		Section last = topics.get("Water values").get(2);
		assertEquals("Lake at the end of t2", last.title());
		Trace perMwh = last.plots().get(0).traces().get(0);
		assertEquals(0.216, perMwh.x().get(3), 1e-9);
		assertEquals(100, perMwh.y().get(3), 1e-6);
		assertEquals(100 / 0.0036, last.plots().get(1).traces().get(0).y().get(3), 1e-3);
		List<Trace> fan = topics.get("Output").stream().filter(section -> section.title().startsWith("H:")).findFirst()
				.orElseThrow().plots().get(0).traces();
		assertArrayEquals(new double[] { 0, 50, 100 },
				new double[] { fan.get(0).low().get(0), fan.get(2).y().get(0), fan.get(0).y().get(0) }, 1e-6);
	}

	@Test
	void theBacktestLeadsOnceThereIsOne() throws Exception {
		PolicyReport report = train(Fixtures.named("three-weeks"), PolicyOptions.DEFAULT.withBacktest(true));
		Fixtures.assertMentions(report.headline(), "Mean cost in the backtest", "8,333.33 USD, tends to flatter");
		Table table = topics(report).get("Backtest").get(1).tables().get(0);
		assertEquals(List.of("17,500.00", "5,000.00", "0.00", "7,500.00"),
				table.rows().stream().map(row -> row.get(3)).toList());
	}

	@Test
	void missesAreListedWithTheirChance() throws Exception {
		Study study = Fixtures.named("three-weeks");
		study.getThermalPlants().get(0).setMaxMw(0);
		PolicyReport report = train(study, PolicyOptions.DEFAULT);
		// Demand is met only if 250 MWh flow in: three wet weeks, or two and a normal one.
		List<String> miss = topics(report).get("Misses").get(0).tables().get(0).rows().get(0);
		assertEquals(List.of("M", "demand", "MW", Figures.percent(23.0 / 27)), miss.subList(0, 4));
		assertTrue(report.isAlarming());
	}

	@Test
	void aStudyWithOneFutureIsNotSaidToFlatter() throws Exception {
		Study study = Fixtures.named("three-weeks");
		study.getInflows().removeIf(row -> !row.getScenario().equals("normal"));
		assertEquals("Mean cost in the model: 5,000.00 USD.", train(study, PolicyOptions.DEFAULT).headline());
	}

	@Test
	void aRunThatWasStoppedAtOnceStillHasAReport() throws Exception {
		PolicyReport report = new PolicyReport(
				new PolicyPlanner(Fixtures.named("three-weeks")).train(PolicyOptions.DEFAULT, () -> true));
		Fixtures.assertMentions(report.text(), "No policy");
		assertEquals(List.of(), report.plots());
		assertEquals(1, report.sheets().size());
	}

	@ParameterizedTest
	@CsvSource({ "mixed-cost, 20", "mixed-hedge, 20", "mixed-stages, 20", "wet-and-dry, 0" })
	void aSavedPolicyGivesTheSamePageAndWorkbook(String name, int paths) throws Exception {
		PolicyReport report = train(Fixtures.read(Project.ROOT.resolve("tests/cases-policy").resolve(name)),
				PolicyOptions.DEFAULT.withIterations(5).withPaths(paths));
		new ResultFolder(folder).write(report.result());
		Report saved = ReportFile.read(folder);
		assertEquals(report.tables(), saved.tables());
		assertEquals(report.sheets(), saved.sheets());
		Path book = folder.resolve("book.xlsx");
		CommandRun.of("report", folder, folder.resolve("page.html"), book).expect(0);
		assertTrue(ReportFile.isReport(book));
		String page = Files.readString(folder.resolve("page.html"));
		report.plots().forEach(plot -> Fixtures.assertMentions(page, plot.title().split("'")[0]));
		report.result().signed().keySet().forEach(contract -> Fixtures.assertMentions(page, contract + " signed"));
		assertFalse(page.contains("NaN"));
	}

	private double[] column(String table, String start, int index) {
		try (Stream<String> lines = Files.lines(folder.resolve(table + ".csv"))) {
			return lines.filter(line -> line.startsWith(start))
					.mapToDouble(line -> Double.parseDouble(line.split(",")[index])).toArray();
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}
}
