package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.LINE__COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.LINE__MAX_MW;

import org.caudal.model.Line;
import org.caudal.model.Numbers;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;

/** Checks a line's capacity, and counts its flow in both markets. */
final class LineCheck implements ElementCheck<Line> {
	@Override
	public void check(Line line, Audit audit) {
		Numbers flow = audit.schedule().get(Quantity.LINE_FLOW_MW, line);
		double[] max = audit.input(line, LINE__MAX_MW, 0);
		for (int t = 0; t < audit.periods(); t++) {
			audit.between(line, t, "line_flow_mw", flow.get(t), 0, max[t]);
		}
		audit.trade(line, line.getFrom(), -1, flow);
		audit.trade(line, line.getTo(), 1, flow);
		audit.bookPerMwh(Account.LINE_COST, line, audit.input(line, LINE__COST_PER_MWH, 0), flow);
	}
}
