package org.caudal.tests.policy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.tests.Fixtures;

/**
 * A small seeded study with stages, states, delays, a fuel stock and contracts; and the optimum of its whole tree, from
 * a program that is written here and shares nothing with the formulation.
 */
final class RandomTree {
	private static final double HM3 = 0.0036;
	private static final double TAIL = 0.3;
	private static final double[] WEIGHTS = { 0.2, 0.5, 0.3 };
	private static final int SCENARIOS = WEIGHTS.length;

	private final Random random;
	private final boolean committed;
	private final int[] stageOf;
	private final double[] hours;
	private final double[] starts;
	private final double[][] prices;
	private final double[][] inflows;
	private final double[][] available;
	private final double[][] states;
	private final double riskWeight;
	private final double rate;
	private final double turbineDelay;
	private final double spillDelay;
	private final double stock;
	private final double waterValue;
	private final double contractPrice;
	private final double minUp;

	private final ProgramBuilder tree = new ProgramBuilder();
	private final Variable signed = tree.continuous("signed", 0, 1);
	private final Variable threshold = tree.continuous("threshold", -1e8, 1e8);
	private final Sum objective = new Sum();

	/** The variables of one period in one node of the tree. */
	private record Moment(int scenario, Variable upper, Variable lower, Variable spill, Variable thermal, Variable on,
			Variable start, Variable up, Variable down) {
	}

	RandomTree(long seed, boolean committed) {
		random = new Random(new SplittableRandom(seed).nextLong());
		this.committed = committed;
		stageOf = List.of(new int[] { 0, 1, 2, 3 }, new int[] { 0, 0, 1, 2, 2 }, new int[] { 0, 1, 1, 2 })
				.get(random.nextInt(3));
		hours = row(6, 12, 24);
		starts = IntStream.rangeClosed(0, hours.length).mapToDouble(t -> Arrays.stream(hours, 0, t).sum()).toArray();
		prices = table(-5, 12, 25, 41, 58, 77, 110);
		inflows = table(0, 5, 20, 45, 80);
		available = table(1, 1, 1, 0.5, 0);
		states = table(0, any(0, 1));
		riskWeight = any(0, 0.4, 1);
		rate = any(0, 5);
		turbineDelay = any(0, 5, 17, 31);
		spillDelay = any(0, 9, 26);
		stock = any(4000, 9000, 15000);
		waterValue = any(0, 9000);
		contractPrice = any(35, 45, 55);
		minUp = any(0, 20, 40);
	}

	private double any(double... choices) {
		return choices[random.nextInt(choices.length)];
	}

	private double[] row(double... choices) {
		return DoubleStream.generate(() -> any(choices)).limit(stageOf.length).toArray();
	}

	private double[][] table(double... choices) {
		return Stream.generate(() -> row(choices)).limit(SCENARIOS).toArray(double[][]::new);
	}

	Study study() throws IOException, FileException {
		return Fixtures.parse(String.format(Locale.ROOT, """
				[study]
				setting,value
				reliability,0
				risk_weight,%s
				risk_level,0.7
				discount_rate,%s
				[markets]
				name
				M
				[reservoirs]
				name,max_hm3,initial_hm3,final_hm3,water_value_per_hm3,spills_to,delay_h
				Up,5,2,0,%s,Down,%s
				Down,1,0,0,,,
				[hydro]
				name,market,from,to,max_mw,mw_per_m3s,delay_h
				Upper,M,Up,Down,40,0.8,%s
				Lower,M,Down,,45,1.2,0
				[thermal]
				name,market,max_mw,variable_cost_per_mwh,min_mw,startup_cost,min_up_h
				T,M,50,6,%s
				[fuels]
				name,price_per_mmbtu,stock_mmbtu
				Gas,2,%s
				[burns]
				plant,fuel,mmbtu_per_mwh
				T,Gas,8
				[contracts]
				name,market,mw,price_per_mwh,optional
				C,M,90,%s,yes
				[periods]
				period,hours,stage
				""", riskWeight, rate, waterValue, spillDelay, turbineDelay, committed ? "20,4000," + minUp : "0,0,0",
				stock, contractPrice)
				+ IntStream.range(0, hours.length).mapToObj(t -> "t" + t + "," + hours[t] + ",s" + stageOf[t] + "\n")
						.collect(Collectors.joining())
				+ rows("prices", ",market,probability", k -> ",M," + WEIGHTS[k], prices)
				+ rows("inflows", ",reservoir,probability", k -> ",Up," + WEIGHTS[k], inflows)
				+ rows("availability", ",plant,probability", k -> ",Upper," + WEIGHTS[k], available)
				+ rows("states", "", k -> "", states));
	}

	private String rows(String name, String header, IntFunction<String> lead, double[][] values) {
		return "[" + name + "]\nscenario" + header
				+ IntStream.range(0, hours.length).mapToObj(t -> ",t" + t).collect(Collectors.joining()) + "\n"
				+ IntStream.range(0, SCENARIOS).mapToObj(k -> "y" + k + lead.apply(k)
						+ Arrays.stream(values[k]).mapToObj(value -> "," + value).collect(Collectors.joining()) + "\n")
						.collect(Collectors.joining());
	}

	/** The best objective of any policy. */
	double optimum() throws SolverException {
		objective.plus(riskWeight, threshold);
		grow(List.of(), 1);
		Program program = tree.build(Sense.MAXIMIZE, objective);
		return program.objectiveAt(Contributions.solver("highs").orElseThrow().solver()
				.solve(program, SolveOptions.DEFAULT.withGap(1e-9), SolveMonitor.NONE).values());
	}

	private void grow(List<Moment> past, double probability) {
		int first = past.size();
		if (first == hours.length) {
			finish(past, probability);
			return;
		}
		int[] possible = IntStream.range(0, SCENARIOS)
				.filter(k -> first == 0 || states[k][first - 1] == states[past.get(first - 1).scenario][first - 1])
				.toArray();
		for (int k : possible) {
			List<Moment> path = new ArrayList<>(past);
			while (path.size() < hours.length && stageOf[path.size()] == stageOf[first]) {
				extend(path, k);
			}
			grow(path, probability * WEIGHTS[k] / Arrays.stream(possible).mapToDouble(each -> WEIGHTS[each]).sum());
		}
	}

	private void extend(List<Moment> path, int k) {
		int t = path.size();
		Moment now = new Moment(k, tree.continuous("upper", 0, 40 * available[k][t]), tree.continuous("lower", 0, 45),
				tree.continuous("spill", 0, 1e4), tree.continuous("thermal", 0, 50),
				committed ? tree.binary("on") : tree.continuous("on", 1, 1), tree.continuous("start", 0, 1),
				tree.continuous("up", 0, 5), tree.continuous("down", 0, 1));
		path.add(now);
		double hm3 = HM3 * hours[t];
		Sum up = Sum.of(now.up).plus(hm3 / 0.8, now.upper).plus(hm3, now.spill);
		tree.exactly("up", t == 0 ? up.plus(-2) : up.minus(path.get(t - 1).up), hm3 * inflows[k][t]);
		Sum down = Sum.of(now.down).plus(hm3 / 1.2, now.lower);
		for (int s = 0; s <= t; s++) {
			down.minus(HM3 * overlap(s, t, turbineDelay) / 0.8, path.get(s).upper)
					.minus(HM3 * overlap(s, t, spillDelay), path.get(s).spill);
		}
		tree.atMost("down, which may spill", t == 0 ? down : down.minus(path.get(t - 1).down), 0);
		if (committed) {
			tree.atLeast("min", Sum.of(now.thermal).minus(20, now.on), 0);
			tree.atMost("max", Sum.of(now.thermal).minus(50, now.on), 0);
			Sum start = Sum.of(now.start).minus(now.on);
			tree.atLeast("start", t == 0 ? start : start.plus(path.get(t - 1).on), 0);
			IntStream.range(0, t).filter(s -> starts[t] - starts[s] < minUp)
					.forEach(s -> tree.atLeast("up time", Sum.of(now.on).minus(path.get(s).start), 0));
		}
	}

	private double overlap(int from, int to, double delay) {
		return Math.max(0,
				Math.min(starts[from + 1] + delay, starts[to + 1]) - Math.max(starts[from] + delay, starts[to]));
	}

	private void finish(List<Moment> path, double probability) {
		Sum profit = new Sum();
		Sum burnt = new Sum();
		for (int t = 0; t < hours.length; t++) {
			Moment now = path.get(t);
			double price = prices[now.scenario][t];
			double weight = hours[t] * discount(t);
			profit.plus(weight * price, now.upper).plus(weight * price, now.lower)
					.plus(weight * (price - 6 - 2 * 8), now.thermal).plus(weight * 90 * (contractPrice - price), signed)
					.minus(committed ? 4000 * discount(t) : 0, now.start);
			burnt.plus(8 * hours[t], now.thermal);
		}
		double value = waterValue * discount(hours.length);
		profit.plus(value, path.get(hours.length - 1).up).plus(-2 * value);
		tree.atMost("stock", burnt, stock);
		Variable total = tree.continuous("total", -1e8, 1e8);
		tree.exactly("total", profit.minus(total), 0);
		Variable below = tree.continuous("below", 0, 1e9);
		tree.atLeast("tail", Sum.of(below, total).minus(threshold), 0);
		objective.plus(probability * (1 - riskWeight), total).minus(probability * riskWeight / TAIL, below);
	}

	private double discount(int t) {
		return Math.pow(1 + rate, -starts[t] / 8760);
	}
}
