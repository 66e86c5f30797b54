package org.caudal.planning.formulation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Reformulated;
import org.caudal.planning.Quantity;

/**
 * The duty to cover demand, once it has been turned into rows.
 *
 * @param levelsMw the demand that a solution was planned to cover, by market
 * @param ruleOutIfMissed adds rows against a solution that misses the reliability, and says whether it did
 * @param notes what the reformulation had to say
 */
record Obligation(Function<Solution, Map<String, Numbers>> levelsMw, Predicate<Solution> ruleOutIfMissed,
		List<String> notes) {
	private static final Obligation NONE = new Obligation(solution -> Map.of(), solution -> false, List.of());
	/** Supply this close to a scenario's demand covers it. */
	private static final double TOLERANCE_MW = 1e-5;

	static Obligation add(Study study, Draft draft, SolveMonitor monitor)
			throws ReformulationException, SolverException {
		Settings settings = study.getSettings();
		MarketScenarios demand = MarketScenarios.demandMw(study).orElse(null);
		if (demand == null) {
			return NONE;
		}
		List<ChanceConstraint.Component> components = components(demand, draft);
		if (settings.getBalance() == Balance.EXACT) {
			double[] levels = IntStream.range(0, components.size()).mapToDouble(j -> demand.scenarios().value(0, j))
					.toArray();
			for (int j = 0; j < levels.length; j++) {
				draft.program().exactly("demand " + components.get(j).name(),
						new Sum().plus(components.get(j).supply()), levels[j]);
			}
			return new Obligation(solution -> demand.byMarket(levels), solution -> false, List.of());
		}
		if (settings.getReliability() <= 2 * Scenarios.TOLERANCE) {
			return NONE;
		}
		ChanceConstraint constraint = new ChanceConstraint(components, demand.scenarios(), settings.getReliability());
		Reformulated rows = Contributions.reformulation(settings.getMethod()).orElseThrow().apply(constraint,
				draft.program(), settings.getDistribution(), monitor);
		return new Obligation(solution -> demand.byMarket(rows.levels(solution, TOLERANCE_MW)),
				solution -> rows.ruleOutIfMissed(solution, TOLERANCE_MW, draft.program()), rows.notes());
	}

	private static List<ChanceConstraint.Component> components(MarketScenarios demand, Draft draft) {
		Map<Element, Variable[]> net = draft.readout().variables(Quantity.NET_MW);
		return demand.markets().stream().flatMap(market -> IntStream.range(0, demand.periods())
				.mapToObj(t -> new ChanceConstraint.Component(market.getName() + " " + draft.horizon().label(t),
						Sum.of(net.get(market)[t]).terms())))
				.toList();
	}
}
