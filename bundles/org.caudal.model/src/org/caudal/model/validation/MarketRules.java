package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.LINE__TO;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DISCOUNT_RATE;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Line;
import org.caudal.model.Market;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;

/** Lines, and columns of markets, that cannot work or have no effect. */
record MarketRules(Study study, Problems problems) {
	void check() {
		for (Line line : study.getLines()) {
			if (line.getFrom() != null && line.getFrom() == line.getTo()) {
				problems.error(line, LINE__TO, Messages.text("line.same"));
			}
		}
		for (Market market : study.getMarkets()) {
			if (study.getSettings().getBalance() != Balance.EXACT
					&& ByPeriod.of(market, MARKET__RESERVE_MW).all().anyMatch(mw -> mw > 0)) {
				problems.warning(market, MARKET__RESERVE_MW, Messages.text("reserve.unused"));
			}
			if (ByPeriod.of(market, MARKET__SHORTFALL_COST_PER_MWH).isEverGiven()
					&& study.getDemand().stream().noneMatch(row -> row.getMarket() == market)) {
				problems.warning(market, MARKET__SHORTFALL_COST_PER_MWH, Messages.text("shortfall.unused"));
			}
		}
		if (study.getSettings().getDiscountRate() > 1) {
			problems.warning(study.getSettings(), SETTINGS__DISCOUNT_RATE,
					Messages.text("discount.high", study.getSettings().getDiscountRate() * 100));
		}
	}
}
