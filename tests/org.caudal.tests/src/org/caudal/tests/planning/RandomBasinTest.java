package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;

/**
 * Random cascades with delays, pumps and unequal periods. Every plan passes the checker, which follows the water in
 * another way than the formulation does; the solvers agree; and the last reservoir spills only what it cannot store.
 */
class RandomBasinTest {
	private static final int PERIODS = 5;
	private static final int SEEDS = 100;

	@Test
	void solversAgreeAndNothingIsSpilledNeedlessly() {
		long feasible = IntStream.range(0, SEEDS)
				.filter(seed -> assertDoesNotThrow(() -> checkedPlanExists(seed), "seed " + seed)).count();
		assertTrue(feasible >= SEEDS / 2 && feasible < SEEDS, feasible + " basins have a plan; both kinds are needed");
	}

	private static boolean checkedPlanExists(int seed) throws Exception {
		Study study = study(new Random(seed * 15_485_863L));
		Result first = Fixtures.solve(study, "mixing", "highs");
		Result second = Fixtures.solve(study, "mixing", "ojalgo");
		assertEquals(first.status(), second.status());
		assertEquals(first.objective(), second.objective(),
				first.plan().isEmpty() ? 0 : 1e-7 * (1 + Math.abs(first.objective())));
		for (Result result : first.plan().isEmpty() ? List.<Result>of() : List.of(first, second)) {
			Reservoir last = study.getReservoirs().get(2);
			double[] spill = Fixtures.values(result, Quantity.SPILL_M3S, last.getName());
			double[] volume = Fixtures.values(result, Quantity.VOLUME_HM3, last.getName());
			for (int t = 0; t < PERIODS; t++) {
				assertTrue(spill[t] < last.getMinSpillM3s() + 1e-6 || volume[t] > last.getMaxHm3() - 1e-6,
						"period " + t);
			}
		}
		assertEquals(first.plan().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, first.status());
		return first.plan().isPresent();
	}

	private static Study study(Random random) throws Exception {
		StringBuilder periods = new StringBuilder("[periods]\nperiod,hours\n");
		IntStream.range(0, PERIODS)
				.forEach(t -> periods.append("t" + t + "," + (0.5 + random.nextInt(12) / 2.0) + "\n"));
		StringBuilder reservoirs = new StringBuilder("[reservoirs]\nname,max_hm3,initial_hm3,water_value_per_hm3,"
				+ "inflow_m3s,min_spill_m3s,delay_h,spills_to\n");
		StringBuilder plants = new StringBuilder("[hydro]\nname,market,from,to,min_mw,max_mw,mw_per_m3s,delay_h\n");
		for (int r = 0; r < 3; r++) {
			String below = r == 2 ? "" : "R" + (r + 1);
			double size = random.nextInt(4) * 0.3;
			reservoirs.append(
					row("R" + r, size, size * random.nextDouble(), random.nextBoolean() ? "" : random.nextInt(9000),
							random.nextInt(40), random.nextInt(3), 7 * random.nextDouble(), below));
			plants.append(row("H" + r, "M", "R" + r, below, random.nextInt(8), 8 + random.nextInt(30),
					0.3 + random.nextDouble(), random.nextInt(6)));
		}
		return Fixtures.parse(
				"[study]\nsetting,value\nreliability,0.6\n" + periods + "[markets]\nname\nM\n" + reservoirs + plants
						+ "[pumps]\nname,market,from,to,max_mw,m3s_per_mw\nP,M,R1,R0,15,0.6\n"
						+ "[prices]\nscenario,market,t0,t1,t2,t3,t4\n" + scenarios(random, 2, -20, 90)
						+ "[demand]\nscenario,market,t0,t1,t2,t3,t4\n" + scenarios(random, 5, 0, 25));
	}

	private static String scenarios(Random random, int count, int low, int high) {
		return IntStream.range(0, count)
				.mapToObj(k -> "s" + k + ",M," + row(random.ints(PERIODS, low, high).boxed().toArray()))
				.collect(Collectors.joining());
	}

	private static String row(Object... cells) {
		return Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(",", "", "\n"));
	}
}
