package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.LINE__COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.LINE__MAX_MW;

import org.caudal.model.Line;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;

/** A line. It buys in one market and sells in another, so it earns the difference of their prices. */
final class LineFormulation implements ElementFormulation<Line> {
	/** In a diagnosis, a MWh carried counts next to nothing: only enough to leave a shortfall where it arises. */
	private static final double FLOW_WEIGHT = 1e-3;

	@Override
	public void add(Line line, ModelBuilder model) {
		Variable[] flow = model.continuous("flow", line, t -> 0, model.input(line, LINE__MAX_MW)::at);
		for (int t = 0; t < flow.length; t++) {
			double hours = model.window().hours(t);
			model.margins().loosen(flow[t], 0, Double.POSITIVE_INFINITY);
			model.margins().gainMovesNextRow(Quantity.MARGINAL_LINE_VALUE_PER_MWH, line, t, 1 / hours);
			model.program().atMost(model.name("capacity", line, t), Sum.of(flow[t]), flow[t].upper());
			model.slacks().discourage(FLOW_WEIGHT * hours, flow[t]);
		}
		model.power().take(line, line.getFrom(), flow);
		model.power().give(line, line.getTo(), flow);
		model.postPerMwh(Account.LINE_COST, line, model.input(line, LINE__COST_PER_MWH), flow);
		model.schedule().add(Quantity.LINE_FLOW_MW, line, flow);
	}
}
