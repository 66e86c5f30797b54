package org.caudal.planning.policy;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Burn;
import org.caudal.model.Element;
import org.caudal.model.Fuel;
import org.caudal.model.HydroPlant;
import org.caudal.model.Market;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Limit;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Slacks;
import org.caudal.planning.builder.Window;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.Futures;

/**
 * What a policy counts for each limit that it misses. They are far above any price, and rise with how impossible the
 * miss is: reserve, then a final volume, then demand, and last what nature or a machine forbids.
 *
 * @param scales the sizes of the study's money
 * @param demandPerMwh for demand that need only be met with some reliability
 */
record Penalties(Scales scales, double demandPerMwh) {
	/** A MWh of reserve counts this many times the dearest MWh. The slacks' own weights go on top. */
	private static final double HIGH = 100;
	/** A MWh in store counts this much more, so that it is not spent to meet demand when it is not there. */
	private static final double STORED = 2;
	/** So does a MWh that a plant cannot give. */
	private static final double IMPOSSIBLE = 20;
	/** A start or a stop is weighed as if it were spread over this many MW. */
	private static final double MW_PER_SWITCH = 1000;
	private static final int STAGES_SAMPLED = 12;

	/** Reads the sizes of money from some of a study's stages, under the mean of its scenarios. */
	static Scales scalesOf(Study study, List<Span> spans, List<Scenario> scenarios) {
		Futures mean = Scenario.meanOf(scenarios).futures();
		List<Double> sizes = new ArrayList<>();
		double perMwh = scenarios.stream().flatMap(scenario -> scenario.futures().prices().stream())
				.flatMapToDouble(table -> IntStream.range(0, table.scenarios().dimension())
						.mapToDouble(j -> Math.abs(table.scenarios().value(0, j))))
				.max().orElse(0);
		for (int t = spans.size() - 1; t >= 0; t -= 1 + spans.size() / STAGES_SAMPLED) {
			Window window = spans.get(t).window(study);
			Formulation stage = Formulation.ofStage(study, window, mean, Map.of());
			double hours = (window.start(window.size()) - window.start(0)) / window.size();
			Terms money = stage.program().objective();
			for (int term = 0; term < money.size(); term++) {
				Variable variable = stage.program().variables().get(money.variable(term));
				if (!stage.model().stocks().closing().containsValue(variable)) {
					sizes.add(Math.abs(money.coefficient(term)));
					perMwh = Math.max(perMwh,
							Math.abs(money.coefficient(term)) / hours / (variable.upper() == 1 ? MW_PER_SWITCH : 1));
				}
			}
		}
		Cascade cascade = new Cascade(study);
		for (Reservoir reservoir : study.getReservoirs()) {
			double energy = cascade.mwhPerHm3(reservoir);
			perMwh = Math.max(perMwh, energy > 0 ? Math.abs(reservoir.getWaterValuePerHm3()) / energy : 0);
		}
		double dearest = perMwh > 0 ? perMwh : 1;
		Collections.sort(sizes);
		return new Scales(sizes.isEmpty() ? dearest : sizes.get(sizes.size() / 2), dearest,
				study.getReservoirs().stream().mapToDouble(reservoir -> Math.max(
						dearest * cascade.mwhPerHm3(reservoir), Math.abs(reservoir.getWaterValuePerHm3())))
						.reduce(dearest, Math::max));
	}

	/** The highest penalty on demand that still leaves the limits on water ahead of it. */
	double highestOnDemand() {
		return HIGH * scales.dearestPerMwh();
	}

	/** Whether a slack is demand that may go unmet, as opposed to a limit that is missed. */
	static boolean isLeftToReliability(Slacks.Slack slack, ModelBuilder model) {
		return slack.cause().equals(Limit.DEMAND) && model.settings().getBalance() == Balance.AT_LEAST
				&& model.futures().demand().filter(table -> table.has(slack.element())).isPresent();
	}

	/** The penalty on each unit of a slack. */
	double of(Slacks.Slack slack, ModelBuilder model) {
		Window window = model.window();
		double hours = window.hours(slack.period() - window.period(0));
		double perMwh = HIGH * scales.dearestPerMwh();
		Element element = slack.element();
		if (isLeftToReliability(slack, model)) {
			return demandPerMwh * hours;
		} else if (element instanceof Market) {
			return perMwh * slack.weight();
		} else if (element instanceof Reservoir || element instanceof HydroPlant) {
			return STORED * HIGH * scales.dearestPerHm3() * slack.weight();
		} else if (element instanceof ThermalPlant plant) {
			double perMw = IMPOSSIBLE * perMwh * (window.start(window.size()) - window.start(0));
			return slack.cause().unit().isEmpty()
					? perMw * 2 * ByPeriod.of(plant, FACILITY__MAX_MW).all().reduce(1, Math::max)
					: perMw;
		} else if (element instanceof Fuel fuel) {
			double mmbtuPerMwh = model.study().getThermalPlants().stream().flatMap(plant -> plant.getBurns().stream())
					.filter(burn -> burn.getFuel() == fuel).mapToDouble(Burn::getMmbtuPerMwh).filter(rate -> rate > 0)
					.min().orElse(1);
			return IMPOSSIBLE * perMwh / mmbtuPerMwh * (slack.cause().equals(Limit.FUEL_STOCK) ? 1 : hours);
		}
		return STORED * perMwh * slack.weight();
	}
}
