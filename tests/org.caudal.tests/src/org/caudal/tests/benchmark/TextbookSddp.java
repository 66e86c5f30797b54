package org.caudal.tests.benchmark;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.model.HydroPlant;
import org.caudal.model.Line;
import org.caudal.model.Market;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * The baseline for policies, which is frozen: one thread, one path an iteration, one averaged cut, all cuts kept, a
 * warm HiGHS model for each stage, and outcomes from dry to wet. It takes only studies like Brazil's: periods of one
 * length, exact demand, plants that must run, lines, and reservoirs with one plant of 1 MW for each m³/s.
 */
final class TextbookSddp implements AutoCloseable {
	private final Study study;
	private final double hours;
	private final double discount;
	private final int[] waterRows;
	private final double[] initial;
	private final List<Model> stages = new ArrayList<>();
	private final Random random = new Random(1);
	private long solves;

	private record Model(LoadedProgram loaded, List<Variable> stored, Variable future, List<double[]> inflows) {
	}

	TextbookSddp(Study study) throws SolverException {
		this.study = study;
		hours = study.getPeriods().get(0).getHours();
		discount = Math.pow(1 + study.getSettings().getDiscountRate(), -hours / 8760);
		waterRows = IntStream.range(0, study.getReservoirs().size()).toArray();
		initial = study.getReservoirs().stream().mapToDouble(each -> each.getInitialHm3() / (0.0036 * hours)).toArray();
		Futures futures = Futures.of(study);
		for (int t = 0; t < study.getPeriods().size(); t++) {
			stages.add(model(t, futures.demand().orElseThrow(), futures.inflows().orElseThrow()));
		}
	}

	/** Energy is in MW for a period, and money is by the hour. */
	private Model model(int t, ScenarioMatrix demand, ScenarioMatrix inflows) throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Map<Market, Sum> supply = new LinkedHashMap<>();
		study.getMarkets().forEach(market -> supply.put(market, new Sum()));
		List<Variable> stored = study.getReservoirs().stream()
				.map(each -> builder.continuous("stored", 0, each.getMaxHm3() / (0.0036 * hours))).toList();
		Variable future = builder.continuous("future", 0, Double.POSITIVE_INFINITY);
		Sum cost = new Sum().plus(discount, future);
		for (int r : waterRows) {
			HydroPlant plant = study.getHydroPlants().get(r);
			Variable output = builder.continuous("hydro", 0, plant.getMaxMw());
			supply.get(plant.getMarket()).plus(output);
			builder.exactly("water",
					Sum.of(stored.get(r), output, builder.continuous("spill", 0, Double.POSITIVE_INFINITY)), 0);
		}
		for (ThermalPlant plant : study.getThermalPlants()) {
			Variable output = builder.continuous("thermal", plant.getMinMw(),
					ByPeriod.of(plant, FACILITY__MAX_MW).at(t));
			supply.get(plant.getMarket()).plus(output);
			cost.plus(plant.getVariableCostPerMwh(), output);
		}
		for (Line line : study.getLines()) {
			Variable flow = builder.continuous("flow", 0, line.getMaxMw());
			supply.get(line.getFrom()).minus(flow);
			supply.get(line.getTo()).plus(flow);
			cost.plus(line.getCostPerMwh(), flow);
		}
		supply.forEach((market, sum) -> builder.exactly("demand", sum, demand.values(market, t)[0]));
		List<double[]> outcomes = IntStream.range(0, t == 0 ? 1 : inflows.count())
				.mapToObj(k -> study.getReservoirs().stream().mapToDouble(each -> inflows.values(each, t)[k]).toArray())
				.sorted(Comparator.comparingDouble(each -> Arrays.stream(each).sum())).toList();
		return new Model(Contributions.solver("highs").orElseThrow().solver().load(builder.build(Sense.MINIMIZE, cost)),
				stored, future, outcomes);
	}

	/** Makes one pass forward and back, and returns the bound. */
	double iterate() throws SolverException {
		double[] answer = new double[100_000];
		List<double[]> points = new ArrayList<>(List.of(initial));
		for (Model stage : stages.subList(0, stages.size() - 1)) {
			solve(stage, points.get(points.size() - 1), stage.inflows.get(random.nextInt(stage.inflows.size())));
			stage.loaded.readValues(answer);
			points.add(stage.stored.stream().mapToDouble(variable -> answer[variable.index()]).toArray());
		}
		for (int t = stages.size() - 1; t > 0; t--) {
			Model stage = stages.get(t);
			Model before = stages.get(t - 1);
			Sum cut = Sum.of(before.future);
			for (double[] inflow : stage.inflows) {
				cut.plus(-solve(stage, points.get(t), inflow) / stage.inflows.size());
				stage.loaded.readDuals(answer);
				for (int r : waterRows) {
					double slope = answer[r] / stage.inflows.size();
					cut.minus(slope, before.stored.get(r)).plus(slope * points.get(t)[r]);
				}
			}
			before.loaded.addRows(List.of(new Row("cut", cut.terms(), -cut.constant(), Double.POSITIVE_INFINITY)));
		}
		return hours * solve(stages.get(0), initial, stages.get(0).inflows.get(0));
	}

	private double solve(Model stage, double[] stored, double[] inflow) throws SolverException {
		double[] water = Arrays.stream(waterRows).mapToDouble(r -> stored[r] + inflow[r]).toArray();
		stage.loaded.setLimits(waterRows, water, water);
		assertEquals(Status.OPTIMAL, stage.loaded.solve(SolveMonitor.NONE));
		solves++;
		return stage.loaded.objective();
	}

	long solves() {
		return solves;
	}

	@Override
	public void close() {
		stages.forEach(stage -> stage.loaded.close());
	}
}
