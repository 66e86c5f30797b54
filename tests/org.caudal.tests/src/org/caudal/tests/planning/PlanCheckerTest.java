package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.check.PlanChecker;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker must reject a plan that has been tampered with, or that belongs to a stricter study. */
class PlanCheckerTest {
	private static Plan basinPlan;

	@BeforeAll
	static void solve() throws Exception {
		basinPlan = Fixtures.solve(Fixtures.named("river-basin")).plan().orElseThrow();
	}

	@Test
	void anyChangedNumberIsCaught() throws Exception {
		PlanChecker checker = new PlanChecker(Fixtures.named("river-basin"));
		Schedule schedule = basinPlan.schedule();
		assertEquals(1_503_360_183.64, checker.check(schedule, basinPlan.objective(), true).objective(), 0.01);
		for (Quantity quantity : EnumSet.complementOf(EnumSet.of(Quantity.DEMAND_LEVELS_MW,
				Quantity.MARGINAL_COST_PER_MWH, Quantity.MARGINAL_WATER_VALUE_PER_HM3))) {
			schedule.all(quantity).forEach((name, values) -> IntStream.range(0, values.size()).forEach(changed -> {
				Map<String, Numbers> tampered = new HashMap<>(schedule.all(quantity));
				tampered.put(name, Numbers.generate(values.size(), t -> values.get(t) + (t == changed ? 0.01 : 0)));
				assertThrows(PlanningException.class,
						() -> checker.check(schedule.with(quantity, tampered), basinPlan.objective(), true),
						quantity + " of " + name + " in " + changed);
			}));
		}
	}

	@ParameterizedTest
	@CsvSource({ "river-basin, Coal.ramp_up_mw_per_h, 1, ramp", "river-basin, Coal.max_mw, 100, output_mw",
			"river-basin, Gas.min_down_h, 40, min_down_h", "river-basin, Salto.delay_h, 4, water balance",
			"river-basin, Salto.max_flow_m3s, 20, flow_m3s", "river-basin, Alto.final_hm3, 89, final_hm3",
			"river-basin, Alto.min_spill_m3s, 2, spill_m3s", "river-basin, Coal.fixed_cost_per_h, 1600000, objective",
			"river-basin, reliability, 1, reliability", "colombia-2013, T2.min_up_h, 2000, min_up_h",
			"colombia-2013, T2.startup_ramp_mw, 70, startup_ramp_mw",
			"colombia-2013, T2.shutdown_ramp_mw, 70, shutdown_ramp_mw", "colombia-2013, T2.must_run, yes, on is",
			"least-cost, A.max_mw, 299, output_mw" })
	void aPlanFailsAStricterStudy(String name, String target, String value, String complaint) throws Exception {
		Plan plan = name.equals("river-basin") ? basinPlan : Fixtures.solve(Fixtures.named(name)).plan().orElseThrow();
		LoadedStudy stricter = StudyFiles.read(Project.study(name));
		stricter.assign("test", target, value);
		PlanningException fault = assertThrows(PlanningException.class,
				() -> new PlanChecker(stricter.study()).check(plan.schedule(), plan.objective(), true));
		assertFalse(fault.isBadInput());
		Fixtures.assertMentions(fault.getMessage(), complaint);
	}

	@Test
	void missingReserveIsCaught() throws Exception {
		Study study = Fixtures.named("least-cost");
		Plan plan = Fixtures.solve(study).plan().orElseThrow();
		study.getMarkets().get(0).getSeries().get(0).setValues(Numbers.of(20, 40, 131, 30));
		Fixtures.assertMentions(
				assertThrows(PlanningException.class,
						() -> new PlanChecker(study).check(plan.schedule(), plan.objective(), true)).getMessage(),
				"M in t3: reserve_mw");
	}
}
