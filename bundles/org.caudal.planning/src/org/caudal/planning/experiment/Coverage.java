package org.caudal.planning.experiment;

import java.util.Arrays;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.optimization.Scenarios;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.planning.solving.Optimizer;
import org.caudal.statistics.Binomial;

/**
 * How well a schedule covers some demand scenarios.
 *
 * @param scenarios how many there are
 * @param reliability the weight of those that it covers in all periods at once
 * @param interval where the reliability on all demand from the same source lies
 * @param confidence the confidence of that interval
 * @param failure by market, the probability of falling short in each period
 * @param unservedMwh by market, the expected energy not served in each period
 */
public record Coverage(int scenarios, double reliability, Binomial.Interval interval, double confidence,
		Map<String, Numbers> failure, Map<String, Numbers> unservedMwh) {

	/** Measures a schedule on the demand of a study that has its markets and periods. */
	public static Coverage of(Schedule schedule, Study study, double confidence) {
		ScenarioMatrix demand = ScenarioMatrix.demandMw(study).orElseThrow();
		Scenarios scenarios = demand.scenarios();
		double[] supply = demand.elements().stream()
				.flatMapToDouble(market -> schedule.get(Quantity.NET_MW, market).stream()).toArray();
		double[] failure = new double[supply.length];
		double[] unserved = new double[supply.length];
		for (int j = 0; j < supply.length; j++) {
			double hours = study.getPeriods().get(j % demand.periods()).getHours();
			for (int k = 0; k < scenarios.count(); k++) {
				double shortMw = scenarios.value(k, j) - supply[j];
				if (shortMw > Optimizer.TOLERANCE_MW) {
					failure[j] += scenarios.weight(k);
					unserved[j] += scenarios.weight(k) * shortMw * hours;
				}
			}
		}
		double reliability = Math
				.rint(1e12 * scenarios
						.probabilityWithin(Arrays.stream(supply).map(mw -> mw + Optimizer.TOLERANCE_MW).toArray()))
				/ 1e12;
		double trials = 1 / Arrays.stream(scenarios.weights()).map(weight -> weight * weight).sum();
		return new Coverage(scenarios.count(), reliability, Binomial.interval(reliability * trials, trials, confidence),
				confidence, demand.byElement(failure), demand.byElement(unserved));
	}

	/** The expected energy not served, over all markets and periods. */
	public double totalUnservedMwh() {
		return unservedMwh.values().stream().flatMapToDouble(Numbers::stream).sum();
	}
}
