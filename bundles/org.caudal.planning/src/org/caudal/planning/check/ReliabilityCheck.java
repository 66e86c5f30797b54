package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INITIAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.planning.Quantity;
import org.caudal.planning.Reliability;

/** Follows a schedule through every scenario: each reservoir's water, and what each market is delivered. */
final class ReliabilityCheck {
	private final Audit audit;
	private final Inputs inputs;
	/** Under the exact balance, only the mean inflows count. */
	private final boolean waterCounts;
	private final List<Outcomes> tables;
	private final Outcomes joint;
	private final Map<Reliability.Cause, Map<Element, BitSet>> failed = new EnumMap<>(Reliability.Cause.class);
	private final Map<String, Numbers> failure = new LinkedHashMap<>();
	private final Map<String, Numbers> unservedMwh = new LinkedHashMap<>();
	private final Map<String, Numbers> lackOfWater = new LinkedHashMap<>();

	ReliabilityCheck(Audit audit) {
		this.audit = audit;
		inputs = audit.inputs();
		waterCounts = inputs.inflows().count() > 0 && audit.study().getSettings().getBalance() != Balance.EXACT;
		tables = Stream.of(inputs.demand(), inputs.inflows(), inputs.availability())
				.filter(table -> table.count() > 0 && (waterCounts || table != inputs.inflows())).toList();
		joint = tables.stream().filter(table -> table.count() > 1).findFirst()
				.orElse(tables.isEmpty() ? inputs.demand() : tables.get(0));
	}

	Reliability run() {
		boolean joined = tables.stream().allMatch(table -> table.isJoinedTo(joint));
		if (waterCounts) {
			audit.study().getReservoirs().forEach(reservoir -> follow(reservoir, joined ? joint : inputs.inflows()));
		}
		if (tables.isEmpty() || !joined) {
			return Reliability.unmeasured(joined ? 1 : Double.NaN);
		}
		audit.study().getMarkets().stream()
				.filter(market -> inputs.demand().has(market) || MarketCheck.hasDemandOfZero(market, audit))
				.forEach(this::serve);
		BitSet any = new BitSet();
		Map<Reliability.Cause, Double> causes = new EnumMap<>(Reliability.Cause.class);
		List<Reliability.Culprit> culprits = new ArrayList<>();
		for (Reliability.Cause cause : Reliability.Cause.values()) {
			BitSet ofCause = new BitSet();
			failed.getOrDefault(cause, Map.of()).forEach((element, scenarios) -> {
				ofCause.or(scenarios);
				culprits.add(new Reliability.Culprit(cause, element, weight(scenarios)));
			});
			causes.put(cause, weight(ofCause));
			any.or(ofCause);
		}
		any.flip(0, joint.count());
		return new Reliability(weight(any), joint.count(), 1 / joint.mean(joint::probability), causes, culprits,
				failure, unservedMwh, lackOfWater);
	}

	/** Weights such as 0.03 do not add up exactly in binary, and 0.8499999999999999 would read as a miss. */
	private double weight(BitSet scenarios) {
		return Math.rint(scenarios.stream().mapToDouble(joint::probability).sum() * 1e14) / 1e14;
	}

	private void fail(Reliability.Cause cause, Element element, int scenario) {
		failed.computeIfAbsent(cause, any -> new LinkedHashMap<>()).computeIfAbsent(element, any -> new BitSet())
				.set(scenario);
	}

	/** It gets its own inflow and what is planned, and overflows when it is full. */
	private void follow(Reservoir reservoir, Outcomes scenarios) {
		double[] gained = audit.plannedRivers().gained(reservoir);
		double[] own = audit.input(reservoir, RESERVOIR__INFLOW_M3S, 0);
		double[] max = audit.input(reservoir, RESERVOIR__MAX_HM3, 0);
		double[] min = audit.input(reservoir, RESERVOIR__MIN_HM3, 0);
		min[min.length - 1] = Math.max(min[min.length - 1], ReservoirCheck.finalHm3(reservoir));
		double[] volume = new double[scenarios.count()];
		Arrays.fill(volume, Inputs.own(reservoir, RESERVOIR__INITIAL_HM3, 0));
		BitSet dry = new BitSet();
		double[] firstDry = new double[min.length];
		DoubleSummaryStatistics[] ranges = new DoubleSummaryStatistics[min.length];
		for (int period = 0; period < min.length; period++) {
			int t = period;
			IntToDoubleFunction inflow = inputs.inflows().has(reservoir)
					? inputs.inflows().seenFrom(scenarios, k -> inputs.inflows().value(k, reservoir, t))
					: k -> own[t];
			double planned = gained[t] - (t == 0 ? 0 : gained[t - 1]);
			for (int k = 0; k < volume.length; k++) {
				volume[k] = Math.min(max[t], volume[k] + planned + audit.rivers().hm3(inflow.applyAsDouble(k), t));
				if (volume[k] < min[t] - Audit.TOLERANCE && !dry.get(k)) {
					dry.set(k);
					firstDry[t] += scenarios.probability(k);
					fail(Reliability.Cause.WATER, reservoir, k);
				}
			}
			ranges[t] = Arrays.stream(volume).summaryStatistics();
		}
		if (!dry.isEmpty()) {
			lackOfWater.put(reservoir.getName(), Numbers.of(firstDry));
		}
		audit.derive(Quantity.VOLUME_LOW_HM3, reservoir, t -> ranges[t].getMin());
		audit.derive(Quantity.VOLUME_HIGH_HM3, reservoir, t -> ranges[t].getMax());
	}

	private void serve(Market market) {
		double[] missed = new double[audit.periods()];
		double[] unserved = new double[audit.periods()];
		List<Plant> failing = audit.totals(market).failing();
		for (int period = 0; period < missed.length; period++) {
			int t = period;
			IntToDoubleFunction demandMw = inputs.demand().has(market)
					? inputs.demand().seenFrom(joint, k -> inputs.demand().value(k, market, t))
					: k -> 0;
			IntToDoubleFunction deliveredMw = audit.deliveredMw(market, t, joint);
			for (int k = 0; k < joint.count(); k++) {
				double shortMw = demandMw.applyAsDouble(k) - deliveredMw.applyAsDouble(k);
				if (shortMw > Audit.TOLERANCE) {
					missed[t] += joint.probability(k);
					unserved[t] += joint.probability(k) * shortMw * audit.hours(t);
					blame(market, failing, t, k, demandMw.applyAsDouble(k));
				}
			}
		}
		failure.put(market.getName(), Numbers.of(missed));
		unservedMwh.put(market.getName(), Numbers.of(unserved));
	}

	private void blame(Market market, List<Plant> failing, int t, int scenario, double demandMw) {
		if (demandMw - audit.totals(market).netMw()[t] > Audit.TOLERANCE) {
			fail(Reliability.Cause.DEMAND, market, scenario);
			return;
		}
		failing.stream().filter(plant -> audit.schedule().get(Quantity.OUTPUT_MW, plant).get(t) > 0
				&& audit.share(plant, t, joint).applyAsDouble(scenario) < 1)
				.forEach(plant -> fail(Reliability.Cause.OUTAGE, plant, scenario));
	}
}
