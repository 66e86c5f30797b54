package org.caudal.tests.planning;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;

/** A source of demand in six periods, with a correlation of 0.8 between neighbours, and a plant that just covers it. */
public final class CorrelatedDemand {
	private static final int PERIODS = 6;
	private static final double CORRELATION = 0.8;
	private static final int FRESH = 20_000;

	private CorrelatedDemand() {
	}

	/** A study with scenarios from the source and a reliability of 0.8. Every MW costs, so none is spare. */
	public static Study study(int scenarios, int seed) throws IOException, FileException {
		Study study = Fixtures.parse(
				"[study]\nsetting,value\nobjective,cost\nreliability,0.8\n[periods]\nperiod,hours\na,1\nb,1\nc,1\n"
						+ "d,1\ne,1\nf,1\n"
						+ "[markets]\nname\nM\n[renewables]\nname,market,max_mw,variable_cost_per_mwh\nG,M,1000,1");
		ScenarioTable.equallyLikely(study.getMarkets(), IntStream.range(0, scenarios).mapToObj(k -> "s" + k).toList(),
				draw(scenarios, seed)).replaceIn(study, DataKind.DEMAND);
		return study;
	}

	/** The share of fresh demand from the source that a plan covers. */
	public static double cover(Result result) {
		double[] supply = Fixtures.values(result, Quantity.NET_MW, "M");
		return Arrays.stream(draw(FRESH, -1))
				.filter(demand -> IntStream.range(0, PERIODS).allMatch(t -> demand[t] <= supply[t])).count()
				/ (double) FRESH;
	}

	private static double[][] draw(int count, int seed) {
		SplittableRandom random = new SplittableRandom(seed);
		double[][] demand = new double[count][PERIODS];
		for (double[] scenario : demand) {
			double state = random.nextGaussian();
			for (int t = 0; t < PERIODS; t++) {
				scenario[t] = 300 + 10 * t + (20 + 4 * t) * state;
				state = CORRELATION * state + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
			}
		}
		return demand;
	}
}
