package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

import org.caudal.model.Study;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.PlanningException;
import org.caudal.planning.firm.FirmEnergy;
import org.caudal.planning.firm.FirmEnergySearch;
import org.caudal.report.analysis.FirmEnergyReport;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** Firm energy, worked by hand. Over 1,000 hours, 1 m³/s is 3.6 hm³. */
class FirmEnergyTest {
	private static final String TWO_PERIODS = """
			[study]
			setting,value
			objective,cost
			[periods]
			period,hours
			t1,1000
			t2,1000
			""";

	@Test
	void eachScenarioIsLimitedByItsDriestRun() throws Exception {
		// The lake holds 20 periods of 1 m³/s, and starts with 10. Early: a full lake must last two periods.
		// Late: 10 must last the first. Even: (10 + 60) / 3. Dry: 10 must last two.
		for (String solver : Fixtures.SOLVERS) {
			Study study = Fixtures.named("dry-years");
			study.getSettings().setSolver(solver);
			FirmEnergy firm = find(study, 0.75);
			assertArrayEquals(new double[] { 10, 10, 70.0 / 3, 5 }, outputs(firm), 1e-6);
			assertEquals("dry", firm.least().scenario());
			assertEquals(10, firm.exceededMw(), 1e-6);
		}
		assertEquals(5, find(Fixtures.named("dry-years"), 0.76).exceededMw(), 1e-6);
		assertEquals(70.0 / 3, find(Fixtures.named("dry-years"), 0.25).exceededMw(), 1e-6);
	}

	@Test
	void pumpingCountsAgainstItAndOtherPlantsNotAtAll() throws Exception {
		// 10 m³/s take 10 MW to lift, and give 30 MW in another market.
		Study study = Fixtures.parse(TWO_PERIODS + """
				[markets]
				name
				M
				N
				[demand]
				scenario,market,t1,t2
				s,M,500,500
				[thermal]
				name,market,max_mw
				T,M,900
				[reservoirs]
				name,max_hm3,inflow_m3s
				Low,0,10
				High,0,0
				[pumps]
				name,market,from,to,max_mw,m3s_per_mw
				P,N,Low,High,50,1
				[hydro]
				name,market,from,max_mw,mw_per_m3s,forced_outage_rate
				H,M,High,100,3,0.5
				""");
		assertArrayEquals(new double[] { 20 }, outputs(find(study, 0.95)), 1e-6);
		assertEquals(1, study.getThermalPlants().size());
	}

	@Test
	void keepsTheFinalVolumeTheLeastSpillAndTheLeastOutput() throws Exception {
		// The lake must end as it began, and 2 m³/s are spilt. That leaves 12, 4, and less than nothing.
		Study study = Fixtures.parse(TWO_PERIODS + """
				[markets]
				name
				M
				[reservoirs]
				name,max_hm3,initial_hm3,min_spill_m3s
				Lake,360,180,2
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,Lake,100,1
				[inflows]
				scenario,reservoir,probability,t1,t2
				wet,Lake,0.7,8,20
				low,Lake,0.2,12,0
				dry,Lake,0.1,1,1
				""");
		FirmEnergy firm = find(study, 0.9);
		assertArrayEquals(new double[] { 12, 4, 0 }, outputs(firm), 1e-6);
		assertFalse(firm.least().isFeasible());
		assertEquals(4, firm.exceededMw(), 1e-6);
		assertEquals(0.7 * 12 + 0.2 * 4, firm.meanMw(), 1e-6);
		Fixtures.assertMentions(new FirmEnergyReport(firm).text(), "In 1 of 3", "ENFICC", "official calculation");
		study.getHydroPlants().get(0).setMinMw(5);
		assertArrayEquals(new double[] { 12, 0, 0 }, outputs(find(study, 0.9)), 1e-6);
	}

	@Test
	void countsItsScenariosAndGivesNothingOnceCancelled() throws Exception {
		List<Integer> done = new ArrayList<>();
		FirmEnergySearch search = new FirmEnergySearch(Fixtures.named("dry-years"), 0.95, SolveOptions.DEFAULT);
		assertThrows(CancellationException.class, () -> search.run(() -> done.size() == 2, done::add));
		assertEquals(List.of(1, 2), done);
	}

	@Test
	void theCommandPrintsAndWritesItAndRefusesWhatHasNone(@TempDir Path folder) throws Exception {
		Path page = folder.resolve("firm.html");
		JsonObject json = CommandRun.of("firm-energy", Project.study("dry-years"), "--probability", "75%", "--json",
				"--report", page).expect(0).json();
		assertEquals(5, json.get("least_mw").getAsDouble(), 1e-6);
		assertEquals(10, json.get("exceeded_mw").getAsDouble(), 1e-6);
		Fixtures.assertMentions(Files.readString(page), "<svg", "ENFICC");
		Fixtures.assertMentions(CommandRun.of("firm-energy", Project.study("forced-outage")).expect(2).err(), "hydro");
		Fixtures.assertMentions(
				CommandRun.of("firm-energy", Project.study("dry-years"), "--probability", 0).expect(2).err(),
				"above 0");
	}

	private static FirmEnergy find(Study study, double probability) throws PlanningException {
		return new FirmEnergySearch(study, probability, SolveOptions.DEFAULT.withGap(0)).run(() -> false, done -> {
		});
	}

	private static double[] outputs(FirmEnergy firm) {
		return firm.outputs().stream().mapToDouble(FirmEnergy.Output::firmMw).toArray();
	}
}
