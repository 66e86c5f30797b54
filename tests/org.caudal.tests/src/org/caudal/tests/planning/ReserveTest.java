package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.model.ReserveRule;
import org.caudal.model.Study;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two rules for reserve, and the cases of pglib-uc. */
public class ReserveTest {
	private static final String UNIT = """
			{"must_run": 0, "power_output_minimum": 10, "power_output_maximum": 100, "ramp_up_limit": %d,
			"ramp_down_limit": 90, "ramp_startup_limit": 60, "ramp_shutdown_limit": 10, "time_up_minimum": 1,
			"time_down_minimum": 1, "power_output_t0": %d, "unit_on_t0": %d, "time_down_t0": 2, "time_up_t0": 2,
			"startup": [{"lag": 1, "cost": 7}, {"lag": 3, "cost": 9}],
			"piecewise_production": [{"mw": 10, "cost": %d}, {"mw": 100, "cost": %d}]}""";

	@TempDir
	Path folder;

	/** A costs 1 for each MWh, and can rise 15 MW from 50. B costs 5, and after a start reaches 10 + 20 MW. */
	public static String twoUnits(int reserve) {
		return "{\"time_periods\": 2, \"demand\": [55, 55], \"reserves\": [0, " + reserve
				+ "], \"thermal_generators\": {\"A\": " + UNIT.formatted(15, 50, 1, 10, 100) + ", \"B\": "
				+ UNIT.formatted(20, 0, 0, 50, 500)
				+ "}, \"renewable_generators\": {\"W\": {\"power_output_minimum\": [5, 5], "
				+ "\"power_output_maximum\": [5, 5]}}}";
	}

	private Path file(int reserve) throws IOException {
		return Files.writeString(folder.resolve("case.json"), twoUnits(reserve));
	}

	/**
	 * A alone holds 15 MW. With B started in t2, after 3 hours off, the two reach 65 + 30 MW against a load of 50. Past
	 * that, B starts in t1, which holds A down to 40 MW there: they reach 55 + 30, or with B at 30 MW, 35 + 50.
	 */
	@ParameterizedTest
	@CsvSource({ "ramp, 15, 100", "ramp, 16, 149", "ramp, 45, 149", "ramp, 46, NaN", "capacity, 50, 100",
			"capacity, 51, 149" })
	void countsOnlyWhatTheRuleAllows(String rule, int reserve, double cost) throws Exception {
		Study study = Fixtures.read(file(reserve));
		study.getSettings().setReserveRule(ReserveRule.get(rule));
		for (String solver : Fixtures.SOLVERS) {
			assertEquals(cost, Fixtures.solve(study, "mixing", solver).objective(), 1e-6, solver);
		}
	}

	@Test
	void aFieldThatIsMissingIsNamed() throws IOException {
		Path file = file(0);
		Project.edit(file, "\"lag\": 3", "\"lags\": 3");
		Fixtures.assertMentions(CommandRun.of("convert", file, folder.resolve("x.caudal")).expect(2).err(), "case.json",
				"thermal_generators.A.startup[1].lag", "missing");
	}

	@ParameterizedTest
	@CsvSource({ "rts_gmlc_2020-07-06.json, 73, 81", "ferc_2015-01-01_hw.json, 934, 1" })
	void publicCasesConvertWithNoProblem(String name, int thermal, int renewable) throws Exception {
		CommandRun.of("convert", Project.publicData("pglib-uc/" + name), folder.resolve("tables")).expect(0);
		Study study = Fixtures.read(folder.resolve("tables"));
		assertEquals(List.of(), Planner.problems(study));
		assertEquals(List.of(thermal, renewable, 48),
				List.of(study.getThermalPlants().size(), study.getRenewablePlants().size(), study.getPeriods().size()));
	}
}
