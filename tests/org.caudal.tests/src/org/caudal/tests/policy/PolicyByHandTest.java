package org.caudal.tests.policy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

import org.caudal.io.FileException;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Limit;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.check.PathChecker;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.Miss;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** Studies small enough to work out by hand. A hm³ of the lake gives 100 MWh. */
class PolicyByHandTest {
	private static final String LAKE = """
			[markets]
			name
			M
			[hydro]
			name,market,from,max_mw,mw_per_m3s
			H,M,Lake,6,0.36
			[periods]
			period,hours,start
			jan,100,2030-01-01 00:00
			feb,100,2030-01-05 04:00
			""";
	/** In feb the price is 20 with no inflow, or 80 with 3.6 hm³ of it. The plant can use 6 hm³. */
	private static final String TWO_FUTURES = LAKE + """
			[reservoirs]
			name,max_hm3,initial_hm3,final_hm3
			Lake,10,5,0
			[prices]
			scenario,market,jan,feb
			a,M,30,20
			b,M,30,80
			[inflows]
			scenario,reservoir,jan,feb
			a,Lake,0,0
			b,Lake,0,10
			""";

	@TempDir
	private Path folder;

	private static Study study(String tables, String... settings) throws IOException, FileException {
		return Fixtures.parse(tables + "[study]\nsetting,value\n" + String.join("\n", settings) + "\n");
	}

	/** Up to 2.4 hm³ are worth (20 + 80) / 2, and up to 6 are worth 20 / 2. So 2.4 are kept, and 2.6 sold at 30. */
	@Test
	void waterValuesAndTheFirstDecision() throws Exception {
		PolicyResult result = Policies.train(study(TWO_FUTURES, "reliability,0"));
		assertEquals(260 * 30 + (240 * 20 + 600 * 80) / 2.0, result.bound(), 1e-4);
		WaterValueCurve curve = result.waterValues().get(0);
		assertArrayEquals(new double[] { 50, 50, 50, 10, 10, 10, 0, 0, 0, 0, 0 }, curve.perMwh().toArray(), 1e-6);
		assertEquals(5000, curve.perHm3().get(0), 1e-4);
		assertEquals(2.6, result.firstStage().get(0).schedule().all(Quantity.OUTPUT_MW).get("H").get(0), 1e-6);
		Bands bands = result.simulation().orElseThrow().bands();
		assertEquals(2.4, bands.low().all(Quantity.OUTPUT_MW).get("H").get(1), 1e-6);
		assertEquals(6, bands.high().all(Quantity.OUTPUT_MW).get("H").get(1), 1e-6);
	}

	/** Having seen only b it keeps 2.4 hm³, and having seen only a it keeps none. Foresight does the reverse. */
	@Test
	void backtestUsesOnlyTheOtherScenarios() throws Exception {
		Backtest backtest = Policies
				.train(study(TWO_FUTURES, "reliability,0"), PolicyOptions.DEFAULT.withBacktest(true)).backtest()
				.orElseThrow();
		double blind = (260 * 30 + 240 * 20 + 500 * 30 + 360 * 80) / 2.0;
		assertEquals(blind, backtest.policy(), 1e-3);
		assertEquals(blind, backtest.rolling(), 1e-3);
		assertEquals((500 * 30 + 260 * 30 + 600 * 80) / 2.0, backtest.foresight(), 1e-3);
	}

	/** The worst path is a whatever is done, and sells all at 30. Only the mean says to sell b's inflow too. */
	@Test
	void theMeanBreaksTheTiesOfPureRisk() throws Exception {
		PolicyResult result = Policies.train(study(TWO_FUTURES, "reliability,0", "risk_weight,1", "risk_level,0.5"));
		Policies.assertClose(15_000, result.bound(), 1e-5);
		assertEquals(15_000 + 360 * 80 / 2.0, result.simulation().orElseThrow().total().mean(), 1e-2);
	}

	@Test
	void aLimitOutOfReachIsReportedAndIsNoPartOfTheProfit() throws Exception {
		PolicyResult result = Policies.train(study(TWO_FUTURES.replace("Lake,10,5,0", "Lake,10,5,7"), "reliability,0"));
		Simulation simulation = result.simulation().orElseThrow();
		Miss miss = simulation.misses().get(0);
		assertEquals(List.of("final_volume", "Lake", 0.5), List.of(miss.limit(), miss.element(), miss.probability()));
		assertEquals(2, miss.meanAmount(), 1e-6);
		assertEquals(160 * 80 / 2.0, simulation.total().mean(), 1e-3);
		assertTrue(simulation.objective().mean() < 0);
		assertEquals(0.5, simulation.reliability().mean());
	}

	/** Covering feb's 4 MW in a takes 4 hm³. Beyond 2.4 each MWh kept loses 30 - 10, and is missed half the time. */
	@Test
	void seeksTheLeastPenaltyThatMeetsTheReliability() throws Exception {
		String demand = TWO_FUTURES + "[demand]\nscenario,market,jan,feb\nload,M,0,";
		PolicyResult result = Policies.train(study(demand + "4\n", "reliability,0.9"));
		assertEquals(1, result.simulation().orElseThrow().reliability().mean());
		assertEquals(42, result.policy().orElseThrow().demandPenaltyPerMwh(), 2);
		assertEquals(100 * 30 + (400 * 20 + 600 * 80) / 2.0, result.simulation().orElseThrow().total().mean(), 1e-3);
		PolicyResult hopeless = Policies.train(study(demand + "5.5\n", "reliability,0.9"));
		assertEquals(Status.FEASIBLE, hopeless.status());
		Fixtures.assertMentions(hopeless.messages().toString(), "No penalty", "50");
	}

	@Test
	void onlyAPlanRefusesManyDemandsUnderTheExactBalance() throws Exception {
		Path study = Fixtures.write(folder, TWO_FUTURES + """
				[demand]
				scenario,market,jan,feb
				a,M,1,2
				b,M,1,3
				[study]
				setting,value
				balance,exact
				""");
		Fixtures.assertMentions(CommandRun.of("solve", study).expect(2).err(), "one demand scenario", "policy");
		Fixtures.assertMentions(CommandRun.of("check", study).expect(0).out(), "warning", "one demand scenario");
		assertEquals(100 * 30 + (200 * 20 + 300 * 80) / 2.0,
				CommandRun.of("policy", study, "--json").expect(0).json().get("bound").getAsDouble(), 1e-3);
	}

	/** At 30 it sells down to 2.4 hm³, and gives up 2.6 that were worth 1,000 each. */
	@Test
	void aShortPlanIsValuedByThePolicy() throws Exception {
		Path policy = folder.resolve("policy");
		CommandRun.of("policy", Fixtures.write(folder.resolve("long"), TWO_FUTURES), "--out", policy).expect(0);
		String tables = LAKE.replace("feb,100,2030-01-05 04:00\n", "")
				+ "[reservoirs]\nname,max_hm3,initial_hm3\nLake,10,5\n[prices]\nscenario,market,jan\na,M,30\n";
		Path plan = folder.resolve("plan");
		Path shortStudy = Fixtures.write(folder.resolve("short"), tables);
		JsonObject json = CommandRun.of("solve", shortStudy, "--water-values", policy, "--json", "--out", plan)
				.expect(0).json();
		assertEquals(260 * 30 - 2600, json.get("objective").getAsDouble(), 1e-3);
		assertEquals(260 * 30 - 2600, PlanFile.read(ResultFolder.savedIn(plan)).objective(), 1e-3);
		Fixtures.assertMentions(
				CommandRun.of("solve", shortStudy, "--water-values", policy, "--state", "wet").expect(2).err(), "wet",
				"all");
		for (List<String> change : List.of(List.of("2030", "2031", "covers that date"),
				List.of("Lake", "Pond", "by name"))) {
			Path other = Fixtures.write(folder.resolve(change.get(1)), tables.replace(change.get(0), change.get(1)));
			Fixtures.assertMentions(CommandRun.of("solve", other, "--water-values", policy).expect(2).err(),
					change.get(2));
		}
	}

	@Test
	void refusesWhatNoPolicyCanBeMadeOf() {
		assertRefused(TWO_FUTURES.replace("b,Lake", "c,Lake"), "joined");
		assertRefused(TWO_FUTURES + "[states]\nscenario,jan,feb\na,dry,dry\n", "scenario b has no row");
		assertRefused(TWO_FUTURES + "[study]\nsetting,value\nstates,101\n", "at most 100 states");
	}

	private static void assertRefused(String tables, String reason) {
		Fixtures.assertMentions(
				assertThrows(PlanningException.class, () -> Policies.train(Fixtures.parse(tables))).getMessage(),
				reason);
	}

	@Test
	void theCheckerTellsAMissFromAFault() throws Exception {
		Study study = study(TWO_FUTURES.replace("Lake,10,5,0", "Lake,10,5,7"), "reliability,0");
		Map<Quantity, Map<String, Numbers>> idle = Map.of(Quantity.OUTPUT_MW, Map.of("H", Numbers.of(0, 0)),
				Quantity.FLOW_M3S, Map.of("H", Numbers.of(0, 0)), Quantity.NET_MW, Map.of("M", Numbers.of(0, 0)),
				Quantity.SPILL_M3S, Map.of("Lake", Numbers.of(0, 0)), Quantity.VOLUME_HM3,
				Map.of("Lake", Numbers.of(5, 5)));
		PathChecker checker = new PathChecker(new StudyScenarios(study));
		List<PathChecker.Leg> dry = List.of(new PathChecker.Leg("b", 1), new PathChecker.Leg("a", 1));
		DoubleFunction<List<MissedLimit>> missing = hm3 -> List
				.of(new MissedLimit(Limit.FINAL_VOLUME, study.getReservoirs().get(0), 1, hm3));
		Schedule schedule = new Schedule(idle);
		assertFalse(checker.check(dry, schedule, missing.apply(2), 0).reliable());
		assertThrows(PlanningException.class, () -> checker.check(dry, schedule, missing.apply(1.9), 0));
		assertThrows(PlanningException.class, () -> checker.check(dry, schedule, missing.apply(2), 1));
		assertThrows(PlanningException.class,
				() -> checker.check(List.of(new PathChecker.Leg("b", 2)), schedule, missing.apply(2), 0));
	}
}
