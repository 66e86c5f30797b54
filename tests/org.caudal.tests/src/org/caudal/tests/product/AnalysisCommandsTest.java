package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.scenarios.Sampling;
import org.caudal.io.table.Cell;
import org.caudal.io.table.WorkbookReader;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.Experimenter;
import org.caudal.report.Json;
import org.caudal.report.analysis.FolderJournal;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** {@code validate}, {@code compare}, {@code sweep} and {@code report}, on a study small enough to work out by hand. */
class AnalysisCommandsTest {
	/** Each MWh of the plant loses 10, so the plan is the least that covers three scenarios of four: 30 and 30 MW. */
	private static final String STUDY = """
			[study]
			setting,value
			name,<script>x</script>
			reliability,0.75
			[periods]
			period,hours,start
			<i>,12,2013-07-01
			b,12,2013-07-01 12:00
			[markets]
			name
			<b>
			[renewables]
			name,market,max_mw,variable_cost_per_mwh
			=1+1,<b>,45,30
			[prices]
			scenario,market,<i>,b
			p,<b>,20,20
			[demand]
			scenario,market,<i>,b
			s1,<b>,10,10
			s2,<b>,20,20
			s3,<b>,30,30
			s4,<b>,50,50
			""";

	@TempDir
	Path folder;
	private Path study;
	private Path result;

	@BeforeEach
	void write() throws IOException {
		study = Fixtures.write(folder.resolve("study"), STUDY);
		result = folder.resolve("result");
	}

	@Test
	void validatesOnATableAndLeavesOutWhatThePlanHasSeen() throws IOException {
		CommandRun.of("solve", study, "--out", result).expect(0);
		Path table = Files.writeString(folder.resolve("new.csv"),
				"scenario;market;<i>;b\nseen;<b>;20;20\nu;<b>;29,5;30\nv;<b>;32;1\nw;<b>;34;31\nx;<b>;0;0\n");
		JsonObject json = CommandRun.of("validate", result, table, "--json").expect(0).json();
		assertEquals(4, number(json, "reliability", "scenarios"));
		assertEquals(0.5, number(json, "reliability", "achieved"));
		assertEquals(0.0676, number(json, "reliability", "low"), 1e-4);
		assertEquals((2 + 4 + 1) * 12 / 4.0, number(json, "expected_unserved_mwh"));
		assertEquals("{\"<b>\":[0.5,0.25]}", json.get("failure_probability").toString());
		assertEquals("undecided", json.get("verdict").getAsString());
		Fixtures.assertMentions(CommandRun.of("validate", result, study).expect(2).err(), "was made for");
	}

	@Test
	void validatesOnAHistory() throws IOException {
		CommandRun.of("solve", study, "--out", result).expect(0);
		Path history = Files.writeString(folder.resolve("h.csv"), "date,MW\n" + IntStream.rangeClosed(10, 29)
				.mapToObj(day -> "2012-05-" + day + "," + (day + 15.5) + "\n").collect(Collectors.joining()));
		JsonObject json = CommandRun.of("validate", result, history, "--json").expect(0).json();
		assertEquals(5 / 20.0, number(json, "reliability", "achieved"));
		assertEquals("fails", json.get("verdict").getAsString());
	}

	@Test
	void aFreshSampleIsNotTheOneThatTheStudyWasDrawnWith() throws Exception {
		ScenarioTable own = ScenarioTable.of(Fixtures.named("colombia-2013"), DataKind.DEMAND).orElseThrow();
		Sampling sampling = new Sampling(1, 1, "normal");
		assertNotEquals(sampling.from(own, () -> false).values()[0][0],
				sampling.freshFrom(own, () -> false).values()[0][0]);
	}

	@Test
	void aComparisonPointsOutWhatEarnsMoreByMissing() {
		Fixtures.assertMentions(
				CommandRun.of("compare", study, "--methods", "mixing,mean").expect(0).out().replace('\n', ' '),
				"mixing, with -7,200.00", "mean does better only by missing it, with 50%", "MISSES 75%");
	}

	@Test
	void aSweepGoesOnPastAnInfeasibleRun() {
		List<JsonObject> runs = runs(CommandRun.of("sweep", study, "--vary", "reliability=0.5:1:0.25", "--vary",
				"prices=100%,125%", "--json"));
		assertEquals(List.of(-4800.0, -2400.0, -7200.0, -3600.0, Double.NaN, Double.NaN),
				runs.stream().map(run -> number(run, "objective")).toList());
		assertEquals(0, number(runs.get(4), "without_obligation"));
		Fixtures.assertMentions(runs.get(4).get("messages").toString(), "5 MW short", "is 75%");
	}

	@Test
	void aSweepTakesEachYearOfARiver() throws IOException {
		Fixtures.write(study, "[reservoirs]\nname\nToma\n[hydro]\nname,market,from,max_mw,mw_per_m3s\nH,<b>,Toma,99,1");
		Path history = Files.writeString(folder.resolve("river.csv"),
				"date,m3/s\n2010-07-01,30\n2010-07-02,0\n2011-07-01,10\n");
		// A wet year sells 30 MW at 20. A dry one sells 10, and makes up the other 20 at a loss of 10.

		assertEquals(List.of(14_400.0, 3600.0, 0.0, -3600.0),
				runs(CommandRun.of("sweep", study, "--years", history, "--reservoir", "Toma", "--vary", "inflows=1,0.5",
						"--json")).stream().map(run -> number(run, "objective")).toList());
	}

	@Test
	void anInterruptedSweepResumesButNotForAChangedStudy() throws Exception {
		Study original = Fixtures.read(study);
		Design design = Design.sweep(List.of(new Axes(original).of("prices", "0.01:1:0.01")), List.of());
		AtomicInteger done = new AtomicInteger();
		Experiment first = new Experimenter(original, design, SolveOptions.DEFAULT, new FolderJournal(folder))
				.run(() -> done.get() >= 5, done::set);
		assertFalse(first.isComplete());
		Experiment second = new Experimenter(original, design, SolveOptions.DEFAULT, new FolderJournal(folder))
				.run(() -> false, done::set);
		assertTrue(second.isComplete());
		// Even their times are the same, so they were not solved again.
		assertTrue(second.runs().containsAll(first.runs()));
		original.getRenewablePlants().get(0).setVariableCostPerMwh(31);
		assertEquals(List.of(), new Experimenter(original, design, SolveOptions.DEFAULT, new FolderJournal(folder))
				.run(() -> false, done::set).notes());
	}

	@ParameterizedTest
	@ValueSource(strings = { "solve", "compare", "sweep --vary plants==1+1,all" })
	void namesStayTextInEveryReport(String command) throws Exception {
		CommandRun.of(Stream.concat(Arrays.stream(command.split(" ")), Stream.of(study, "--out", result)).toArray())
				.expect(0);
		Path page = folder.resolve("report.html");
		Path workbook = folder.resolve("report.xlsx");
		CommandRun.of("report", result, page, workbook).expect(0);
		CommandRun.of("report", result, page, workbook).expect(0);
		String html = Files.readString(page);
		Fixtures.assertMentions(html, "&lt;b&gt;", "&lt;script&gt;", "=1+1", "<svg", "-7,200.00", "highs", "Seed");
		assertFalse(Pattern.compile("<(b|i|script)>|(src|href)=").matcher(html).find());
		List<Cell> cells = WorkbookReader.read(workbook, name -> true).stream().flatMap(sheet -> sheet.lines().stream())
				.flatMap(line -> line.cells().stream()).toList();
		assertTrue(cells.containsAll(List.of(Cell.of("=1+1"), Cell.of(-7200))));
		for (File table : result.toFile().listFiles((parent, name) -> name.endsWith(".csv"))) {
			assertFalse(Pattern.compile("(?m)(^|,)\"?=").matcher(Files.readString(table.toPath())).find(),
					table::toString);
		}
	}

	@Test
	void aReportDoesNotReplaceSomethingElse() throws IOException {
		CommandRun.of("solve", study, "--out", result).expect(0);
		Path page = Files.writeString(folder.resolve("index.html"), "mine");
		CommandRun.of("report", result, page).expect(2);
		assertEquals("mine", Files.readString(page));
	}

	private static List<JsonObject> runs(CommandRun run) {
		return run.expect(0).json().getAsJsonArray("runs").asList().stream().map(JsonElement::getAsJsonObject).toList();
	}

	private static double number(JsonObject json, String... path) {
		JsonElement element = json;
		for (String field : path) {
			element = element.getAsJsonObject().get(field);
		}
		return Math.rint(1e6 * Json.readNumber(element)) / 1e6 + 0.0;
	}
}
