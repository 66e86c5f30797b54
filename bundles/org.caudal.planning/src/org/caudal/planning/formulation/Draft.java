package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;

/** A program being written: what each element's formulation adds to, and what ties the elements together. */
final class Draft {
	private final Horizon horizon;
	private final ProgramBuilder program = new ProgramBuilder();
	private final Readout readout = new Readout();
	/** Revenue and water value less costs. */
	private final Sum profit = new Sum();
	private final Map<Market, Sum[]> supplyMw = new HashMap<>();
	private final Map<Market, Sum[]> reserveMw = new HashMap<>();
	private final Map<Reservoir, Sum[]> gainM3s = new HashMap<>();

	private final Map<Market, Variable[]> netMw = new HashMap<>();
	private final List<Margin> margins = new ArrayList<>();
	private final List<Consumer<double[]>> settlers = new ArrayList<>();
	private final Leeway leeway;

	/** A lenient draft lets limits be missed. */
	Draft(Study study, boolean lenient) {
		horizon = new Horizon(study);
		leeway = new Leeway(this, lenient);
	}

	Leeway leeway() {
		return leeway;
	}

	List<Margin> margins() {
		return margins;
	}

	/** The variable that equals a market's supply, once the market has been added. */
	Variable netMw(Market market, int t) {
		return netMw.get(market)[t];
	}

	void setNetMw(Market market, Variable[] net) {
		netMw.put(market, net);
		readout.add(Quantity.NET_MW, market, 1, net);
	}

	Horizon horizon() {
		return horizon;
	}

	ProgramBuilder program() {
		return program;
	}

	Readout readout() {
		return readout;
	}

	Sum profit() {
		return profit;
	}

	/** Output less pumping. */
	Sum supplyMw(Market market, int t) {
		return sums(supplyMw, market)[t];
	}

	/** The headroom of running thermal plants. */
	Sum reserveMw(Market market, int t) {
		return sums(reserveMw, market)[t];
	}

	/** The mean flow that plants, pumps and spillways bring to a reservoir, less what they take from it. */
	Sum gainM3s(Reservoir reservoir, int t) {
		return sums(gainM3s, reservoir)[t];
	}

	/** Moves {@code m3sPerUnit × amount} out of one reservoir, and after a delay into another unless that is null. */
	void moveWater(Reservoir from, Reservoir to, double delayH, double m3sPerUnit, Variable[] amount) {
		int first = 0;
		for (int t = 0; t < amount.length; t++) {
			gainM3s(from, t).minus(m3sPerUnit, amount[t]);
			while (first < amount.length && horizon.start(first + 1) <= horizon.start(t) + delayH) {
				first++;
			}
			for (int s = first; to != null && s < amount.length
					&& horizon.start(s) < horizon.start(t + 1) + delayH; s++) {
				gainM3s(to, s).plus(m3sPerUnit * horizon.arrivalHours(t, s, delayH) / horizon.hours(s), amount[t]);
			}
		}
	}

	/** A label for a variable or a row. */
	String name(String what, Element element, int t) {
		return what + " " + element.getName() + " " + horizon.label(t);
	}

	/** A continuous variable for each period. */
	Variable[] continuous(String what, Element element, IntToDoubleFunction lower, IntToDoubleFunction upper) {
		return byPeriod(
				t -> program.continuous(name(what, element, t), lower.applyAsDouble(t), upper.applyAsDouble(t)));
	}

	Variable[] byPeriod(IntFunction<Variable> variable) {
		return IntStream.range(0, horizon.size()).mapToObj(variable).toArray(Variable[]::new);
	}

	/** Counts a plant's output as supply. */
	void supply(Plant plant, Variable[] outputMw) {
		for (int t = 0; t < outputMw.length; t++) {
			supplyMw(plant.getMarket(), t).plus(outputMw[t]);
		}
		readout.add(Quantity.OUTPUT_MW, plant, 1, outputMw);
	}

	void chargeVariableCost(Plant plant, Variable[] outputMw) {
		ByPeriod cost = ByPeriod.of(plant, PLANT__VARIABLE_COST_PER_MWH);
		for (int t = 0; t < outputMw.length; t++) {
			profit.minus(horizon.hours(t) * cost.at(t), outputMw[t]);
		}
	}

	/** Both of those. */
	void generate(Plant plant, Variable[] outputMw) {
		supply(plant, outputMw);
		chargeVariableCost(plant, outputMw);
	}

	/** Takes a way to set variables that only keep accounts to what is best for the schedule in some values. */
	void onSettling(Consumer<double[]> settler) {
		settlers.add(settler);
	}

	void settle(double[] values) {
		settlers.forEach(settler -> settler.accept(values));
	}

	private <E> Sum[] sums(Map<E, Sum[]> byElement, E element) {
		return byElement.computeIfAbsent(element,
				key -> Stream.generate(Sum::new).limit(horizon.size()).toArray(Sum[]::new));
	}
}
