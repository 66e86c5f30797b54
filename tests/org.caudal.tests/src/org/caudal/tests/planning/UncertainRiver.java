package org.caudal.tests.planning;

import java.io.IOException;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.planning.Result;
import org.caudal.planning.check.PlanChecker;
import org.caudal.tests.Fixtures;

/** Two reservoirs in a chain whose skewed inflows have a known source, so that fresh years can be drawn at will. */
public final class UncertainRiver {
	private static final double[] MEAN_M3S = { 40, 25, 15, 15, 30, 45 };
	private static final String TABLES = """
			[study]
			setting,value
			reliability,0.8
			[periods]
			period,hours
			t1,720
			t2,720
			t3,720
			t4,720
			t5,720
			t6,720
			[markets]
			name
			M
			[prices]
			scenario,market,t1,t2,t3,t4,t5,t6
			s,M,30,40,60,70,45,35
			[reservoirs]
			name,max_hm3,initial_hm3,final_hm3,spills_to
			Upper,120,80,40,Lower
			Lower,40,20,10,
			[hydro]
			name,market,from,to,max_mw,mw_per_m3s
			H1,M,Upper,Lower,100,2
			H2,M,Lower,,80,1
			[thermal]
			name,market,max_mw,variable_cost_per_mwh
			T1,M,60,80
			T2,M,200,120
			""";

	private UncertainRiver() {
	}

	/** A study with some years of inflow; with outages, also a demand, and two plants that break down. */
	public static Study study(int years, int seed, boolean withOutages) throws IOException, FileException {
		Study study = Fixtures.parse(TABLES + (withOutages ? """
				[demand]
				scenario,market,t1,t2,t3,t4,t5,t6
				s,M,110,110,110,110,110,110
				""" : ""));
		Random random = new Random(new Random(seed).nextLong());
		double[][] values = Stream.generate(() -> year(random)).limit(years).toArray(double[][]::new);
		ScenarioTable
				.equallyLikely(study.getReservoirs(), IntStream.range(0, years).mapToObj(k -> "y" + k).toList(), values)
				.replaceIn(study, DataKind.INFLOW);
		study.getSettings().setSeed(seed);
		if (withOutages) {
			study.getThermalPlants().get(0).setForcedOutageRate(0.08);
			study.getHydroPlants().get(1).setForcedOutageRate(0.03);
		}
		return study;
	}

	/** Lognormal, with a dryness that lasts and that both rivers share. */
	private static double[] year(Random random) {
		double[] m3s = new double[2 * MEAN_M3S.length];
		double wetness = random.nextGaussian();
		for (int t = 0; t < MEAN_M3S.length; t++) {
			wetness = 0.6 * wetness + 0.8 * random.nextGaussian();
			m3s[t] = MEAN_M3S[t] * Math.exp(0.35 * wetness);
			m3s[MEAN_M3S.length + t] = 0.3 * MEAN_M3S[t] * Math.exp(0.25 * wetness + 0.25 * random.nextGaussian());
		}
		return m3s;
	}

	/** Measures plans on many years, and outages, that none of them was made for. */
	public static ToDoubleFunction<Result> cover(int years, boolean withOutages) throws IOException, FileException {
		PlanChecker fresh = new PlanChecker(study(years, Integer.MAX_VALUE, withOutages));
		return result -> fresh.measure(result.plan().orElseThrow().schedule()).achieved();
	}
}
