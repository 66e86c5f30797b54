package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.io.file.PathUtils;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Study;
import org.caudal.planning.experiment.Axes;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.ReportFile;
import org.caudal.statistics.Binomial;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.planning.UncertainRiver;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** Results, validation and sweeps with uncertain water and outages. The plan for dry-years is 10, 0 and 20 MW. */
class UnseenScenariosTest {
	/** The lake starts with 10 periods of 1 m³/s, so b and d lack 5 in t3. The plan was made for "dry". */
	private static final String INFLOWS = """
			scenario,reservoir,t1,t2,t3
			a,Lake,0,0,20
			b,Lake,0,5,10
			c,Lake,30,0,0
			d,Lake,15,0,0
			dry,Lake,0,0,5
			""";

	@TempDir
	Path folder;

	@Test
	void aResultNamesItsCausesAndKeepsThemWhenSaved() throws Exception {
		CommandRun run = CommandRun.of("solve", Project.study("dry-years"), "--out", folder.resolve("plan")).expect(0);
		assertTrue(run.out().matches("(?s).*Reliability achieved +75%.*lack of water +25%\\s+Lake +25%.*"), run.out());
		JsonObject saved = reliability("report", folder.resolve("plan"));
		assertEquals(4, saved.get("scenarios").getAsInt());
		assertEquals("{\"demand\":0.0,\"water\":0.25,\"outage\":0.0}", saved.get("causes").toString());
		assertEquals("{\"Lake\":0.25}", saved.getAsJsonObject("culprits").get("water").toString());
		Fixtures.assertMentions(Files.readString(folder.resolve("plan/summary.csv")),
				"reliability.culprits.water.Lake,0.25");
		assertEquals(0.25, reliability("solve", Project.study("forced-outage")).getAsJsonObject("causes").get("outage")
				.getAsDouble());
	}

	@Test
	void validatesOnATableOrAStudyOfInflows() throws Exception {
		Path plan = solve(Project.study("dry-years"));
		Path other = folder.resolve("other");
		PathUtils.copyDirectory(Project.study("dry-years"), other);
		Path table = Files.writeString(other.resolve("inflows.csv"), INFLOWS);
		for (Path source : List.of(table, other)) {
			JsonObject json = CommandRun.of("validate", plan, source, "--json").expect(0).json();
			assertEquals(4, json.getAsJsonObject("reliability").get("scenarios").getAsInt());
			assertEquals(0.5, json.getAsJsonObject("reliability").get("achieved").getAsDouble());
			assertEquals("{\"Lake\":[0.0,0.0,0.5]}", json.get("water_failure_probability").toString());
		}
		Fixtures.assertMentions(CommandRun.of("validate", plan, Project.study("dry-years")).expect(2).err(),
				"made for");
		Fixtures.assertMentions(CommandRun.of("validate", plan, table, other).expect(2).err(), "once each");
		Fixtures.assertMentions(CommandRun.of("validate", plan, "--outages").expect(2).err(), "forced_outage_rate");
	}

	@Test
	void newDemandAloneStillCountsTheWaterAndSaysWhoseItIs() throws Exception {
		// One demand of two is covered, and three years of four have water.
		Path demand = Files.writeString(folder.resolve("demand.csv"),
				"scenario,market,t1,t2,t3\nx,M,5,0,5\ny,M,5,1,5\n");
		Path plan = solve(Project.study("dry-years"));
		JsonObject measured = reliability("validate", plan, demand);
		assertEquals(0.375, measured.get("achieved").getAsDouble());
		assertEquals(Binomial.interval(0.75, 2, 0.95).low(), measured.get("low").getAsDouble(), 1e-9);
		Fixtures.assertMentions(CommandRun.of("validate", plan, demand).out().replace('\n', ' '),
				"inflows are still the study's own");
		assertEquals(0.25,
				reliability("validate", plan, demand, Files.writeString(folder.resolve("inflows.csv"), INFLOWS))
						.get("achieved").getAsDouble());
	}

	@Test
	void aPlanOnTheMeanRiverIsMeasuredOnDryYears() throws Exception {
		// Under the exact balance the plan is the demand, which is the same plan again.
		Path study = folder.resolve("exact");
		PathUtils.copyDirectory(Project.study("dry-years"), study);
		Files.writeString(study.resolve("study.csv"), "setting,value\nbalance,exact\n");
		Files.writeString(study.resolve("demand.csv"), "scenario,market,t1,t2,t3\ns,M,10,0,20\n");
		assertEquals(0.5,
				reliability("validate", solve(study), Files.writeString(folder.resolve("inflows.csv"), INFLOWS))
						.get("achieved").getAsDouble());
	}

	@Test
	void validatesOnTheYearsOfAHistory() throws Exception {
		// The plan lets go of 10 m³/s all year, which only 2002 and 2004 bring.
		Path plan = solve(Fixtures.write(folder.resolve("year"), """
				[study]
				setting,value
				reliability,1
				[periods]
				period,hours,start
				all,8760,2021-01-01
				[markets]
				name
				M
				[prices]
				scenario,market,all
				s,M,10
				[reservoirs]
				name,max_hm3
				Lake,0
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,Lake,100,1
				[inflows]
				scenario,reservoir,all
				2001,Lake,10
				2000,Lake,30
				"""));
		double[] m3s = { 9.98, 12, 8, 11 };
		Path history = Files.writeString(folder.resolve("river.csv"), "date,m3/s\n" + IntStream.range(0, 48)
				.mapToObj(month -> LocalDate.of(2001, 1, 1).plusMonths(month) + "," + m3s[month / 12] + "\n")
				.collect(Collectors.joining()));
		JsonObject measured = reliability("validate", plan, history, "--reservoir", "Lake", "--unit", "m3/s");
		assertEquals(3, measured.get("scenarios").getAsInt());
		assertEquals(2.0 / 3, measured.get("achieved").getAsDouble(), 1e-9);
	}

	@Test
	void outagesAreDrawnAfreshByTheSeed() throws Exception {
		// The plant is out for the whole hour in a tenth of all cases.
		Path plan = solve(Fixtures.write(folder.resolve("outages"), """
				[study]
				setting,value
				objective,cost
				reliability,0.8
				[periods]
				period,hours
				t1,1
				[markets]
				name
				M
				[demand]
				scenario,market,t1
				s,M,50
				[thermal]
				name,market,max_mw,variable_cost_per_mwh,forced_outage_rate,repair_h
				A,M,100,10,0.1,100000
				"""));
		double own = reliability("report", plan).get("achieved").getAsDouble();
		JsonObject fresh = reliability("validate", plan, "--outages");
		assertEquals(0.9, fresh.get("achieved").getAsDouble(), 0.04);
		assertNotEquals(own, fresh.get("achieved").getAsDouble());
		assertEquals(fresh, reliability("validate", plan));
		assertNotEquals(fresh, reliability("validate", plan, "--seed", 2));
		Path demand = Files.writeString(folder.resolve("demand.csv"), "scenario,market,t1\nx,M,40\ny,M,60\n");
		assertEquals(0.45, reliability("validate", plan, demand).get("achieved").getAsDouble(), 0.03);
	}

	@Test
	void aSampleOfInflowsComesNearTheTruth() throws Exception {
		Study study = UncertainRiver.study(150, 1, false);
		StudyFiles.write(study, folder.resolve("river"));
		Path plan = solve(folder.resolve("river"), "--gap", 0.05);
		double truth = UncertainRiver.cover(3000, false).applyAsDouble(((PlanReport) ReportFile.read(plan)).result());
		assertEquals(truth, reliability("validate", plan, "--sample", 3000).get("achieved").getAsDouble(), 0.08);
	}

	@Test
	void sweepsActOnTheTableOfInflows() throws Exception {
		// With no inflow, the 10 periods' worth in the lake sell in t3, for 1,000 hours at 30.
		Study study = Fixtures.named("dry-years");
		Axes axes = new Axes(study);
		Study dry = EcoreUtil.copy(study);
		axes.of("inflows", "0").values().get(0).edit().apply(dry);
		assertEquals(300_000, Fixtures.solve(dry).objective(), 1e-3);
		Study year = EcoreUtil.copy(study);
		axes.years(Map.of("Lake", Map.of("1992", new double[] { 0, 0, 1 }))).values().get(0).edit().apply(year);
		assertEquals(330_000, Fixtures.solve(year).objective(), 1e-3);
		JsonArray runs = CommandRun.of("sweep", Project.study("mixed-futures"), "--vary", "scenarios=2", "--vary",
				"inflows=100%,150%", "--json").expect(0).json().getAsJsonArray("runs");
		runs.forEach(run -> assertEquals("optimal", run.getAsJsonObject().get("status").getAsString(), run.toString()));
	}

	private Path solve(Path study, Object... options) {
		Path plan = folder.resolve("plan");
		CommandRun.of(Stream.concat(Stream.of("solve", study, "--out", plan), Arrays.stream(options)).toArray())
				.expect(0);
		return plan;
	}

	private static JsonObject reliability(Object... arguments) {
		return CommandRun.of(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray()).expect(0).json()
				.getAsJsonObject("reliability");
	}
}
