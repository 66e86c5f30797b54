package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A random thermal plant against enumeration of its on/off patterns. All data are whole numbers and ramps only bound
 * differences, so the best outputs for a pattern are whole too, and are found by trying them all.
 */
class ThermalEnumerationTest {
	private static final int PERIODS = 6;
	private static final int TOP_MW = 14;
	private static final int BLANK = -1;
	private static final double NONE = Double.NEGATIVE_INFINITY;

	private int[] hours;
	private int[] min;
	private int[] max;
	private int[] price;
	private int[] costs;
	private int rampUp;
	private int rampDown;
	private int startupRamp;
	private int shutdownRamp;
	private int minUp;
	private int minDown;
	private boolean mustRun;
	private boolean initiallyOn;
	private int initialMw;
	private int initialH;
	/** The cost of an hour at each output, if the plant has a curve. */
	private int[] curve;
	/** The cost of a start after each number of hours off, if it depends on that. */
	private NavigableMap<Integer, Integer> startups;

	static IntStream seeds() {
		return IntStream.range(0, 400);
	}

	@ParameterizedTest
	@MethodSource("seeds")
	void equalsEnumeration(int seed) throws Exception {
		double expected = drawAndEnumerate(seed);
		Study study = study();
		for (String solver : Fixtures.SOLVERS) {
			Result result = Fixtures.solve(study, "mixing", solver);
			assertEquals(expected == NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), solver);
			assertEquals(expected == NONE ? Double.NaN : expected, result.objective(), 1e-6, solver);
			assertEquals(expected == NONE, !result.diagnosis().shortfalls().isEmpty(), solver);
		}
	}

	@Test
	void theSeedsGiveBothFeasibleAndInfeasiblePlants() {
		long feasible = seeds().filter(seed -> drawAndEnumerate(seed) > NONE).count();
		assertTrue(feasible > seeds().count() / 2 && feasible < seeds().count(), feasible + " are feasible");
	}

	private double drawAndEnumerate(int seed) {
		draw(new Random(seed * 104_729L));
		return IntStream.range(0, 1 << PERIODS).filter(this::isAllowed).mapToDouble(this::bestProfit).max()
				.orElse(NONE);
	}

	private void draw(Random random) {
		hours = random.ints(PERIODS, 1, 3).map(step -> 2 * step).toArray();
		min = random.ints(PERIODS, 0, 6).toArray();
		max = random.ints(PERIODS, 7, TOP_MW + 1).map(mw -> random.nextInt(12) == 0 ? 0 : mw).toArray();
		price = random.ints(PERIODS, -5, 40).toArray();
		costs = new int[] { random.nextInt(30), 5 + random.nextInt(15), random.nextInt(100) - 10,
				random.nextInt(40) - 5 };
		rampUp = sometimes(random, 0, 3);
		rampDown = sometimes(random, 0, 3);
		startupRamp = sometimes(random, 5, 12);
		shutdownRamp = sometimes(random, 2, 12);
		minUp = random.nextInt(9);
		minDown = random.nextInt(9);
		mustRun = random.nextInt(10) == 0;
		initiallyOn = random.nextBoolean();
		initialMw = initiallyOn ? sometimes(random, 0, TOP_MW) : BLANK;
		initialH = sometimes(random, 0, 6);
		curve = random.nextBoolean() ? new int[0]
				: IntStream.concat(IntStream.of(costs[0]), random.ints(TOP_MW, 0, 5).map(step -> 8 * step).sorted())
						.toArray();
		Arrays.parallelPrefix(curve, Integer::sum);
		startups = new TreeMap<>();
		random.ints(random.nextInt(4), 0, 12).boxed().toList()
				.forEach(hoursOff -> startups.put(hoursOff, random.nextInt(150)));
	}

	private static int sometimes(Random random, int low, int high) {
		return random.nextInt(3) == 0 ? BLANK : random.nextInt(low, high + 1);
	}

	private boolean on(int pattern, int t) {
		return t < 0 ? initiallyOn : (pattern >> t & 1) == 1;
	}

	private boolean isAllowed(int pattern) {
		int held = initialH == BLANK ? 1000 : initialH;
		for (int t = 0; t < PERIODS; t++) {
			if (on(pattern, t) ? max[t] == 0 : mustRun && max[t] > 0) {
				return false;
			}
			if (on(pattern, t) != on(pattern, t - 1)) {
				if (held < (on(pattern, t) ? minDown : minUp)) {
					return false;
				}
				held = 0;
			}
			held += hours[t];
		}
		return true;
	}

	private double bestProfit(int pattern) {
		double[] best = new double[TOP_MW + 1];
		Arrays.setAll(best, mw -> mw == Math.max(0, initialMw) ? 0 : NONE);
		for (int t = 0; t < PERIODS; t++) {
			double[] before = best.clone();
			int period = t;
			Arrays.setAll(best,
					mw -> gain(pattern, period, mw) + IntStream.rangeClosed(0, TOP_MW)
							.filter(previous -> canRamp(pattern, period, previous, mw))
							.mapToDouble(previous -> before[previous]).max().orElse(NONE));
		}
		return Arrays.stream(best).max().orElseThrow();
	}

	private double gain(int pattern, int t, int mw) {
		if (!on(pattern, t)) {
			return mw > 0 ? NONE : on(pattern, t - 1) ? -costs[3] : 0;
		}
		return mw < min[t] || mw > max[t] ? NONE
				: hours[t] * (price[t] * mw - (curve.length > 0 ? curve[mw] : costs[0] + costs[1] * mw))
						- (on(pattern, t - 1) ? 0 : startupCost(pattern, t));
	}

	private int startupCost(int pattern, int t) {
		int off = 0;
		for (int s = t - 1; s >= -1 && !on(pattern, s); s--) {
			off += s >= 0 ? hours[s] : initialH == BLANK ? 1000 : initialH;
		}
		return startups.isEmpty() ? costs[2]
				: Objects.requireNonNullElse(startups.floorEntry(off), startups.firstEntry()).getValue();
	}

	/** The two textbook rows, word for word. */
	private boolean canRamp(int pattern, int t, int previous, int mw) {
		if (t == 0 && initiallyOn && initialMw == BLANK) {
			return true;
		}
		int s = t == 0 ? hours[0] : (hours[t - 1] + hours[t]) / 2;
		int w = rampUp == BLANK ? 1000 : s * rampUp;
		int x = rampDown == BLANK ? 1000 : s * rampDown;
		int su = startupRamp == BLANK ? Math.max(w, min[t]) : startupRamp;
		int sd = shutdownRamp == BLANK ? Math.max(x, min[Math.max(0, t - 1)]) : shutdownRamp;
		int v = on(pattern, t) ? 1 : 0;
		int before = on(pattern, t - 1) ? 1 : 0;
		return mw - previous <= w * before + su * v * (1 - before) && previous - mw <= x * v + sd * before * (1 - v);
	}

	private Study study() throws Exception {
		String plant = IntStream
				.of(min[0], rampUp, rampDown, startupRamp, shutdownRamp, minUp, minDown, initialMw, initialH)
				.mapToObj(value -> value == BLANK ? "" : Integer.toString(value)).collect(Collectors.joining(","));
		return Fixtures.parse("[periods]\nperiod,hours\n" + lines(t -> "t" + t + "," + hours[t])
				+ "[markets]\nname\nM\n"
				+ "[thermal]\nname,market,max_mw,min_mw,ramp_up_mw_per_h,ramp_down_mw_per_h,startup_ramp_mw,"
				+ "shutdown_ramp_mw,min_up_h,min_down_h,initial_mw,initial_h,must_run,initial_state,"
				+ "fixed_cost_per_h,variable_cost_per_mwh,startup_cost,shutdown_cost\n" + "G,M," + TOP_MW + "," + plant
				+ "," + mustRun + "," + (initiallyOn ? "on," : "off,") + joined(costs) + "\n"
				+ "[series]\nperiod,G.min_mw,G.max_mw\n" + lines(t -> "t" + t + "," + min[t] + "," + max[t])
				+ "[cost_curves]\nplant,mw,cost_per_h\n" + IntStream.range(0, curve.length)
						.mapToObj(mw -> "G," + mw + "," + curve[mw] + "\n").collect(Collectors.joining())
				+ "[startup_costs]\nplant,after_off_h,cost\n"
				+ startups.descendingMap().entrySet().stream()
						.map(step -> "G," + step.getKey() + "," + step.getValue() + "\n").collect(Collectors.joining())
				+ "[prices]\nscenario,market,t0,t1,t2,t3,t4,t5\ns,M," + joined(price));
	}

	private static String lines(IntFunction<String> line) {
		return IntStream.range(0, PERIODS).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
	}

	private static String joined(int[] values) {
		return Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(","));
	}
}
