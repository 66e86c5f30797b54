package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.statistics.Sample;

/**
 * CVaR as Rockafellar and Uryasev write it: the greatest {@code η - Σ π s / (1 - level)} with {@code s ≥ η - income}.
 * Flows that are certain only shift it, so the row of each price scenario has the uncertain ones alone.
 */
public final class TailRisk {
	private final Scenarios prices;
	private final double share;
	private final double unit;
	private final Variable edge;
	private final List<Income> incomes = new ArrayList<>();

	/** What one scenario brings, and by how much that falls short of η. */
	private record Income(Terms terms, double constant, Variable shortfall) {
	}

	private TailRisk(ModelBuilder model) {
		prices = model.futures().prices().orElseThrow().scenarios();
		share = 1 - model.settings().getRiskLevel();
		ProgramBuilder program = model.program();
		List<Ledger.UncertainFlow> flows = model.ledger().uncertainFlows();
		// The rows count money in about what a MW earns in a period, since pesos would swamp a solver's tolerances.
		double largest = flows.stream().filter(flow -> flow.variable() != null && !isShare(flow.variable(), model))
				.flatMapToDouble(flow -> Arrays.stream(flow.amounts())).map(Math::abs).max().orElse(0);
		unit = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
		edge = program.continuous("revenue at risk", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
		Map<Optional<Variable>, double[]> merged = merge(flows);
		for (int k = 0; k < prices.count(); k++) {
			Sum income = new Sum();
			for (Map.Entry<Optional<Variable>, double[]> flow : merged.entrySet()) {
				Ledger.add(income, flow.getValue()[k] / unit, flow.getKey().orElse(null));
			}
			Variable shortfall = program.continuous("revenue short " + (k + 1), 0, Double.POSITIVE_INFINITY);
			incomes.add(new Income(income.terms(), income.constant(), shortfall));
			program.atLeast("tail " + (k + 1), income.plus(shortfall).minus(edge), 0);
		}
	}

	/** {@code (1 - β) × the mean profit + β × its CVaR}, with the rows that this needs. */
	public static Sum objective(ModelBuilder model) {
		double weight = model.futures().prices().isPresent() ? model.settings().getRiskWeight() : 0;
		Sum objective = model.ledger().profit(1 - weight);
		if (weight > 0) {
			TailRisk risk = new TailRisk(model);
			objective.plus(weight * risk.unit, risk.edge);
			for (int k = 0; k < risk.incomes.size(); k++) {
				objective.minus(weight * risk.unit * risk.prices.weight(k) / risk.share, risk.incomes.get(k).shortfall);
			}
			model.onSettling(risk::settle);
		}
		return objective;
	}

	private static boolean isShare(Variable variable, ModelBuilder model) {
		return model.stocks().opening().containsValue(variable);
	}

	private Map<Optional<Variable>, double[]> merge(List<Ledger.UncertainFlow> flows) {
		Map<Optional<Variable>, double[]> merged = new LinkedHashMap<>();
		for (Ledger.UncertainFlow flow : flows) {
			double[] sum = merged.computeIfAbsent(Optional.ofNullable(flow.variable()),
					any -> new double[prices.count()]);
			Arrays.setAll(sum, k -> sum[k] + flow.amounts()[k]);
		}
		return merged;
	}

	/** Sets η and s to what is best for the schedule in the values. */
	private void settle(double[] values) {
		double[] earned = incomes.stream().mapToDouble(income -> income.terms.valueAt(values) + income.constant)
				.toArray();
		values[edge.index()] = Sample.weighted(earned, prices.weights()).quantile(share);
		for (int k = 0; k < earned.length; k++) {
			values[incomes.get(k).shortfall.index()] = Math.max(0, values[edge.index()] - earned[k]);
		}
	}
}
