package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reasons for having no plan, with amounts worked out by hand. */
class DiagnosisTest {
	private static final String FRAME = "[periods]\nperiod,hours\nt1,100\nt2,100\n[markets]\nname\nM\n[prices]\n"
			+ "scenario,market,t1,t2\np,M,1,1\n";
	private static final String EXACT = "[study]\nsetting,value\nbalance,exact\n";
	private static final String THERMAL = "[thermal]\n"
			+ "name,market,max_mw,min_mw,must_run,initial_state,initial_mw,initial_h,"
			+ "min_up_h,min_down_h,ramp_down_mw_per_h\n";

	/** Three dams that get 10 m³/s each, or 7.2 hm³, with the final volume and minimum spill of each. */
	private static String cascade(String top, String middle, String bottom) {
		return "[reservoirs]\nname,max_hm3,initial_hm3,inflow_m3s,spills_to,final_hm3,min_spill_m3s\n"
				+ "Alto,90,10,10,Medio," + top + "\nMedio,90,10,10,Bajo," + middle + "\nBajo,90,10,10,," + bottom
				+ "\n";
	}

	static Stream<Arguments> causes() {
		return Stream.of(
				// 30 m³/s reach the foot. Emptying all three dams would add 41.7, and leave three final volumes short.
				Arguments.of(cascade(",", ",", ",70"), "Bajo is 40 m³/s short of its minimum spill in t1."),
				Arguments.of(cascade(",", ",", ",200"), "Bajo is 170 m³/s short of its minimum spill in t2."),
				Arguments.of(
						cascade(",", ",", ",")
								+ "[hydro]\nname,market,from,max_mw,min_mw,mw_per_m3s,must_run\n"
+ "H,M,Bajo,300,140,2,yes",
						"H must run, and is 80 MW short of its minimum in t1."),
				// The foot can reach 10 + 3 × 7.2 hm³ without the others' water.
				Arguments.of(cascade(",", ",", "46.6,"), "Bajo cannot reach its final volume: 15 hm³ short."),
				// The top must let 10 m³/s through for the 30 that leave the foot, so it gains nothing.
				Arguments.of(cascade("50,", ",", ",30"), "Alto cannot reach its final volume: 40 hm³ short."),
				Arguments.of("[reservoirs]\nname,max_hm3,initial_hm3,inflow_m3s\nSeco,9,5,-10",
						"Seco falls 2.2 hm³ below its minimum volume in t2."),

				// 10 m³/s for 200 h is 7.2 hm³.
				Arguments.of("[reservoirs]\nname,max_hm3,initial_hm3,final_hm3,inflow_m3s\nAlto,50,10,20.4,10",
						"Alto cannot reach its final volume: 3.2 hm³ short."),
				Arguments.of("[reservoirs]\nname,inflow_m3s,min_spill_m3s\nToma,2,5",
						"Toma is 3 m³/s short of its minimum spill in t2."),
				Arguments.of("[reservoirs]\nname,max_hm3,initial_hm3,final_hm3,inflow_m3s\nSeco,9,5,0,-10",
						"Seco falls 2.2 hm³ below its minimum volume in t2."),
				Arguments.of(
						"[reservoirs]\nname,inflow_m3s\nToma,2\n[hydro]\n"
								+ "name,market,from,max_mw,min_mw,mw_per_m3s,must_run\nH,M,Toma,20,10,3,yes",
						"H must run, and is 4 MW short of its minimum in t1."),
				Arguments.of(THERMAL + "G,M,90,10,yes,off,,1,,50,",
						"G would have to be on in t1, within its minimum down time."),
				Arguments.of(THERMAL + "G,M,90,10,no,on,,1,150,,\n[series]\nperiod,G.max_mw\nt1,\nt2,0",
						"G would have to be off in t2, within its minimum up time."),
				Arguments.of(THERMAL + "G,M,90,10,yes,on,90,,,,0.2\n[series]\nperiod,G.max_mw\nt1,65\nt2,",
						"G would have to fall 5 MW more than its ramps allow in t1."),
				Arguments.of(EXACT + THERMAL + "G,M,90,40,yes,on,,,,,\n[demand]\nscenario,market,t1,t2\nd,M,25,50",
						"Market M must produce 15 MW more than its demand in t1."),
				Arguments.of(
						EXACT + THERMAL + "G,M,90,0,no,on,,,,,\n[demand]\nscenario,market,t1,t2\nd,M,25,80\n[series]\n"
								+ "period,M.reserve_mw\nt1,30\nt2,30",
						"Market M is 20 MW short of its reserve in t2."));
	}

	@ParameterizedTest
	@MethodSource("causes")
	void namesTheCauseAndTheAmount(String tables, String sentence) throws Exception {
		for (String solver : Fixtures.SOLVERS) {
			Result result = Fixtures.solve(Fixtures.parse(FRAME + tables), "mixing", solver);
			assertEquals(Status.INFEASIBLE, result.status());
			Fixtures.assertMentions(String.join(" ", result.messages()), sentence);
			assertEquals(1, result.diagnosis().problems().size(), result.messages()::toString);
		}
	}

	@Test
	void aFinalVolumeWithACauseOfItsOwnIsStillNamed() throws Exception {
		Result result = Fixtures.solve(Fixtures.parse(FRAME + cascade(",", ",", ",70") + "Otro,90,10,10,,20.4,"));
		assertEquals(
				List.of("Bajo min_spill 40.0", "Otro final_volume 3.2"), result
						.diagnosis().shortfalls().stream().map(each -> each.element().getName() + " "
								+ each.cause().id() + " " + Math.rint(each.amount() * 1e4) / 1e4)
						.distinct().sorted().toList());
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo", "scip", "cbc", "glpk" })
	void saysWhereDemandIsShortOnEverySolver(String solver) throws Exception {
		Fixtures.requireSolver(solver);
		assertTrue(Fixtures.solve(Fixtures.named("short-of-capacity"), "mixing", solver).messages()
				.contains("Market M is 20 MW short in t2."));
	}

	/** The water is enough for 100 MW in the two periods together, so capacity alone does not tell. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 })
	void highestReliabilityEqualsBruteForce(int seed) throws Exception {
		Random random = new Random(seed * 7919L);
		int[][] demand = Stream.generate(() -> random.ints(2, 10, 80).toArray()).limit(9).toArray(int[][]::new);
		int[] weights = random.ints(9, 1, seed % 2 == 0 ? 2 : 9).toArray();
		demand[0] = new int[] { 60, 60 };
		double total = Arrays.stream(weights).sum();
		double expected = IntStream
				.rangeClosed(0, 100).map(first -> IntStream.range(0, 9)
						.filter(k -> demand[k][0] <= first && demand[k][1] <= 100 - first).map(k -> weights[k]).sum())
				.max().orElseThrow() / total;
		Study study = Fixtures.parse(FRAME
				+ "[study]\nsetting,value\nreliability,1\n[reservoirs]\nname,max_hm3,initial_hm3,final_hm3\nR,36,36,0\n"
				+ "[hydro]\nname,market,from,max_mw,mw_per_m3s\nH,M,R,100,1\n[demand]\n"
				+ "scenario,market,probability,t1,t2\n"
				+ IntStream.range(0, 9)
						.mapToObj(k -> "s" + k + ",M," + weights[k] / total + "," + demand[k][0] + "," + demand[k][1])
						.collect(Collectors.joining("\n")));
		for (String solver : Fixtures.SOLVERS) {
			assertEquals(expected, Fixtures.solve(study, "mixing", solver).diagnosis().highestReliability(), 1e-9,
					solver);
		}
	}
}
