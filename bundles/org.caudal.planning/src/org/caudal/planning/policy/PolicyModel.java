package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.multistage.Chain;
import org.caudal.multistage.MultistageProgram;
import org.caudal.multistage.Outcomes;
import org.caudal.multistage.Resources;
import org.caudal.multistage.StageProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Workers;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.Stocks;

/**
 * A study's stages in each of some scenarios, as the outcomes of a multistage program. Its stage 0 comes before the
 * study's first, and chooses the shares of contracts and the threshold of CVaR.
 */
final class PolicyModel {
	/** Formulations are kept for simulation until they have about this many variables in all. */
	private static final int MOST_KEPT_VARIABLES = 300_000;

	private final Study study;
	private final List<Span> spans;
	private final List<Scenario> scenarios;
	private final Aim aim;
	private final Map<List<Integer>, StageModel> kept = new ConcurrentHashMap<>();
	private final AtomicInteger keptVariables = new AtomicInteger();
	private final List<Written> stages;
	private final List<Outcomes> outcomes = new ArrayList<>();
	private final List<Stocks.Stock> chosenFirst;

	/**
	 * One stage.
	 *
	 * @param outcomes its programs
	 * @param outcomeOf the outcome of each scenario
	 * @param like for each scenario, the first that differs from it in nothing but inflows
	 * @param handedOn the stocks that it hands on
	 * @param reach more than it can earn or lose
	 */
	private record Written(Outcomes outcomes, int[] outcomeOf, int[] like, List<Stocks.Stock> handedOn, double reach) {
	}

	PolicyModel(Study study, List<Span> spans, List<Scenario> scenarios, Aim aim, Resources resources)
			throws SolverException {
		this.study = study;
		this.spans = spans;
		this.scenarios = scenarios;
		this.aim = aim;
		try (Workers workers = new Workers(resources.threads())) {
			stages = workers.map(spans.size(), stage -> write(stage, resources));
		}
		Map<Stocks.Stock, Variable> opening = relaxed(0, 0).model().stocks().opening();
		chosenFirst = StageModel.order(opening);
		outcomes.add(Outcomes.of(beginning(opening)));
		stages.forEach(stage -> outcomes.add(stage.outcomes));
	}

	private Written write(int stage, Resources resources) {
		Span span = spans.get(stage);
		Map<Numbers, List<Integer>> alike = IntStream.range(0, scenarios.size()).boxed().collect(
				Collectors.groupingBy(k -> scenarios.get(k).conditions(span), LinkedHashMap::new, Collectors.toList()));
		Outcomes.Builder builder = new Outcomes.Builder();
		int[] outcomeOf = new int[scenarios.size()];
		int[] like = new int[scenarios.size()];
		double reach = 0;
		for (List<Integer> group : alike.values()) {
			resources.requireRunning();
			StageModel first = formulation(stage, group.get(0));
			int base = builder.add(first.program());
			reach = Math.max(reach, aim.weighsRisk() ? first.reachOfProfit() : 0);
			Map<Numbers, Integer> byInflows = new HashMap<>(Map.of(scenarios.get(group.get(0)).inflows(span), base));
			for (int k : group) {
				like[k] = group.get(0);
				outcomeOf[k] = byInflows.computeIfAbsent(scenarios.get(k).inflows(span),
						any -> builder.addShifted(base, first.shiftsFor(scenarios.get(k).futures())));
			}
		}
		return new Written(builder.build(), outcomeOf, like,
				StageModel.order(formulation(stage, 0).model().stocks().closing()), reach);
	}

	private StageProgram beginning(Map<Stocks.Stock, Variable> opening) {
		ProgramBuilder builder = new ProgramBuilder();
		chosenFirst.forEach(
				stock -> builder.continuous(stock.toString(), opening.get(stock).lower(), opening.get(stock).upper()));
		Sum cost = new Sum();
		if (aim.weighsRisk()) {
			double reach = 2 * stages.stream().mapToDouble(Written::reach).sum() / aim.unit();
			cost.minus(aim.riskWeight() * aim.unit(), builder.continuous("threshold", -reach, reach));
		}
		Program program = builder.build(Sense.MINIMIZE, cost);
		return new StageProgram(program, new int[0], IntStream.range(0, program.variables().size()).toArray(),
				new int[0]);
	}

	private StageModel formulation(int stage, int scenario) {
		StageModel model = kept.get(List.of(stage, scenario));
		if (model == null) {
			model = exact(stage, scenario, Map.of());
			if (keptVariables.get() < MOST_KEPT_VARIABLES) {
				keptVariables.addAndGet(model.program().program().variables().size());
				kept.put(List.of(stage, scenario), model);
			}
		}
		return model;
	}

	/** A stage as training has it in a scenario, but perhaps for the inflows. It serves to read a solution. */
	StageModel relaxed(int stage, int scenario) {
		return formulation(stage, stages.get(stage).like[scenario]);
	}

	/** A stage in a scenario, which finds the thermal plants in some states. */
	StageModel exact(int stage, int scenario, Map<ThermalPlant, PlantState> plants) {
		return new StageModel(study, spans.get(stage), scenarios.get(scenario).futures(), plants, aim);
	}

	int outcome(int stage, int scenario) {
		return stages.get(stage).outcomeOf[scenario];
	}

	/** The multistage program in which outcomes follow each other in some way. */
	MultistageProgram program(Chain chain) {
		return new MultistageProgram(outcomes, chain, aim.penalties().scales().typical());
	}

	boolean hasIntegers() {
		return outcomes.stream().anyMatch(Outcomes::hasIntegers);
	}

	/** The stocks that a stage hands on, or with -1 those that the first takes over. CVaR's distance follows them. */
	List<Stocks.Stock> handedOn(int stage) {
		return stage < 0 ? chosenFirst : stages.get(stage).handedOn;
	}

	Study study() {
		return study;
	}

	List<Span> spans() {
		return spans;
	}

	List<Scenario> scenarios() {
		return scenarios;
	}

	Aim aim() {
		return aim;
	}
}
