package org.caudal.tests.benchmark;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.HydroPlant;
import org.caudal.model.InitialState;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.statistics.Sample;

import com.google.gson.JsonObject;

/**
 * The yardstick for speed: the textbook rows, with no reduction and no scaling, on HiGHS with its default options. It
 * shares no formulation with the product, and must not be tuned. It covers only what the benchmark's cases use.
 */
public final class Baseline {
	private final Study study;
	private final int periods;
	private final ProgramBuilder program = new ProgramBuilder();
	private final Sum profit = new Sum();
	private final Sum[] net;

	private Baseline(Study study) {
		this.study = study;
		periods = study.getPeriods().size();
		net = sums();
	}

	/** Takes a study, {@code mixing} or {@code big-m}, a time limit and HiGHS's library; prints JSON. */
	public static void main(String[] arguments) throws FileException {
		Study study = StudyFiles.read(Path.of(arguments[0])).study();
		Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
		JsonObject json = DefaultHighs.solve(program(study, arguments[1].equals("big-m")),
				Double.parseDouble(arguments[2]), arguments[3]);
		json.addProperty("seconds", clock.elapsedSeconds());
		System.out.println(json);
	}

	/** The program for a study with one market, and with no pumps, renewables, delays or minimum flows. */
	public static Program program(Study study, boolean bigM) {
		Baseline baseline = new Baseline(study);
		study.getThermalPlants().forEach(baseline::addThermal);
		baseline.addWater();
		Scenarios prices = ScenarioMatrix.pricesPerMwh(study).orElseThrow().scenarios();
		for (int t = 0; t < baseline.periods; t++) {
			baseline.profit.plus(baseline.net[t].terms()
					.times(baseline.hours(t) * Sample.weighted(prices.marginal(t), prices.weights()).mean()));
		}
		baseline.addDemand(ScenarioMatrix.demandMw(study).orElseThrow().scenarios(), bigM);
		return baseline.program.build(Sense.MAXIMIZE, baseline.profit);
	}

	private void addThermal(ThermalPlant plant) {
		Variable[] p = variables(() -> program.continuous("p", 0, plant.getMaxMw()));
		Variable[] v = variables(() -> program.binary("v"));
		Variable[] y = variables(() -> program.binary("y"));
		Variable[] z = variables(() -> program.binary("z"));
		boolean wasOn = plant.getInitialState() == InitialState.ON;
		for (int t = 0; t < periods; t++) {
			net[t].plus(p[t]);
			profit.minus(hours(t) * plant.getFixedCostPerH(), v[t])
					.minus(hours(t) * plant.getVariableCostPerMwh(), p[t]).minus(plant.getStartupCost(), y[t])
					.minus(plant.getShutdownCost(), z[t]);
			program.atMost("max", Sum.of(p[t]).minus(plant.getMaxMw(), v[t]), 0);
			program.atLeast("min", Sum.of(p[t]).minus(plant.getMinMw(), v[t]), 0);
			Sum change = Sum.of(y[t]).minus(z[t]).minus(v[t]);
			program.exactly("switch", t > 0 ? change.plus(v[t - 1]) : change.plus(wasOn ? 1 : 0), 0);
			program.atMost("not both", Sum.of(y[t], z[t]), 1);
			double span = (hours(Math.max(0, t - 1)) + hours(t)) / 2;
			double w = span * plant.getRampUpMwPerH();
			double x = span * plant.getRampDownMwPerH();
			if (t > 0) {
				program.atMost("up",
						Sum.of(p[t]).minus(p[t - 1]).minus(w, v[t - 1]).minus(Math.max(w, plant.getMinMw()), y[t]), 0);
				program.atMost("down",
						Sum.of(p[t - 1]).minus(p[t]).minus(x, v[t]).minus(Math.max(x, plant.getMinMw()), z[t]), 0);
			} else if (!wasOn) {
				program.atMost("up", Sum.of(p[t]).minus(Math.max(w, plant.getMinMw()), y[t]), 0);
			}
			program.atMost("min up", recent(y, t, plant.getMinUpH()).minus(v[t]), 0);
			program.atMost("min down", recent(z, t, plant.getMinDownH()).plus(v[t]), 1);
		}
	}

	private Sum recent(Variable[] switches, int t, double duration) {
		Sum sum = Sum.of(switches[t]);
		double since = 0;
		for (int s = t - 1; s >= 0 && since + hours(s) < duration; s--) {
			since += hours(s);
			sum.plus(switches[s]);
		}
		return sum;
	}

	private void addWater() {
		Map<Reservoir, Sum[]> gainM3s = new HashMap<>();
		Function<Reservoir, Sum[]> gain = reservoir -> gainM3s.computeIfAbsent(reservoir, any -> sums());
		for (int t = 0; t < periods; t++) {
			for (HydroPlant plant : study.getHydroPlants()) {
				Variable q = program.continuous("q", 0, plant.getMaxMw());
				net[t].plus(q);
				profit.minus(hours(t) * plant.getVariableCostPerMwh(), q);
				gain.apply(plant.getFrom())[t].minus(1 / plant.getMwPerM3s(), q);
				gain.apply(plant.getTo())[t].plus(1 / plant.getMwPerM3s(), q);
			}
			for (Reservoir reservoir : study.getReservoirs()) {
				Variable spill = program.continuous("spill", 0, Double.POSITIVE_INFINITY);
				gain.apply(reservoir)[t].plus(reservoir.getInflowM3s()).minus(spill);
				gain.apply(reservoir.getSpillsTo())[t].plus(spill);
			}
		}
		for (Reservoir reservoir : study.getReservoirs()) {
			Variable before = program.continuous("V", reservoir.getInitialHm3(), reservoir.getInitialHm3());
			for (int t = 0; t < periods; t++) {
				Variable volume = program.continuous("V",
						t + 1 < periods ? reservoir.getMinHm3() : reservoir.getInitialHm3(), reservoir.getMaxHm3());
				Sum flow = gain.apply(reservoir)[t];
				program.exactly("water", Sum.of(volume).minus(before).plus(flow.terms().times(-0.0036 * hours(t))),
						0.0036 * hours(t) * flow.constant());
				before = volume;
			}
		}
	}

	private void addDemand(Scenarios demand, boolean bigM) {
		Variable[] z = IntStream.range(0, demand.count()).mapToObj(k -> program.binary("missed"))
				.toArray(Variable[]::new);
		double risk = 1 - study.getSettings().getReliability() + Scenarios.TOLERANCE;
		Sum missed = new Sum();
		IntStream.range(0, z.length).forEach(k -> missed.plus(demand.weight(k), z[k]));
		program.atMost("risk", missed, risk);
		for (int t = 0; t < periods; t++) {
			double[] d = demand.marginal(t);
			if (bigM) {
				for (int k = 0; k < z.length; k++) {
					program.atLeast("cover", new Sum().plus(net[t].terms()).plus(d[k], z[k]), d[k]);
				}
				continue;
			}
			List<Integer> order = IntStream.range(0, d.length).boxed().sorted(Comparator.comparingDouble(k -> -d[k]))
					.toList();
			Variable previous = null;
			double given = demand.weight(order.get(0));
			for (int i = 0; given <= risk; given += demand.weight(order.get(++i))) {
				Variable w = program.continuous("w", 0, 1);
				net[t].plus(d[order.get(i)] - d[order.get(i + 1)], w);
				program.atLeast("misses", Sum.of(z[order.get(i)]).minus(w), 0);
				if (previous != null) {
					program.atLeast("order", Sum.of(previous).minus(w), 0);
				}
				previous = w;
			}
			program.atLeast("cover", net[t], d[order.get(0)]);
		}
	}

	private double hours(int t) {
		return study.getPeriods().get(t).getHours();
	}

	private Variable[] variables(Supplier<Variable> variable) {
		return Stream.generate(variable).limit(periods).toArray(Variable[]::new);
	}

	private Sum[] sums() {
		return Stream.generate(Sum::new).limit(periods).toArray(Sum[]::new);
	}
}
