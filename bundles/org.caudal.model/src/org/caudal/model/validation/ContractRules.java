package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.CONTRACT__KIND;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__MW;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__OPTIONAL;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__PLANT;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__SHARE;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__STRIKE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SCARCITY_PRICE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__OBJECTIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Contract;
import org.caudal.model.ContractKind;
import org.caudal.model.ContractSide;
import org.caudal.model.Market;
import org.caudal.model.Objective;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Spot;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Contracts that lack what their formula needs, or that would mislead. */
record ContractRules(Study study, Problems problems) {
	void check() {
		for (Contract contract : study.getContracts()) {
			if (study.getSettings().getObjective() != Objective.PROFIT) {
				problems.error(study.getSettings(), SETTINGS__OBJECTIVE, Messages.text("contract.objective"));
			}
			checkNeeds(contract);
			warnOfUnused(contract);
			checkChoice(contract);
			if (contract.getMarket() != null && contract.getKind() == ContractKind.FIRM_ENERGY) {
				checkFirmEnergy(contract);
			} else if (contract.getMarket() != null
					&& ByPeriod.of(contract.getMarket(), MARKET__SCARCITY_PRICE_PER_MWH).isEverGiven()) {
				warnOfMeanPrices(Spot.of(contract.getMarket(), MARKET__SCARCITY_PRICE_PER_MWH));
			}
		}
	}

	private void checkNeeds(Contract contract) {
		switch (contract.getKind()) {
		case FIXED, FIRM_ENERGY -> {
			ByPeriod mw = ByPeriod.of(contract, CONTRACT__MW);
			firstPeriod(t -> !mw.isGiven(t)).ifPresent(period -> problems.error(contract, CONTRACT__MW,
					Messages.text("contract.noPower", contract.getKind(), period)));
		}
		case AS_GENERATED -> {
			if (contract.getPlant() == null) {
				problems.error(contract, CONTRACT__PLANT, Messages.text("contract.noPlant"));
			}
		}
		case AS_DEMANDED -> {
			if (contract.getMarket() != null
					&& study.getDemand().stream().noneMatch(row -> row.getMarket() == contract.getMarket())) {
				problems.error(contract, CONTRACT__KIND,
						Messages.text("contract.noDemand", contract.getMarket().getName()));
			}
		}
		}
	}

	private void warnOfUnused(Contract contract) {
		ContractKind kind = contract.getKind();
		List<EStructuralFeature> unused = new ArrayList<>();
		if (kind != ContractKind.FIRM_ENERGY && ByPeriod.of(contract, CONTRACT__STRIKE_PER_MWH).isEverGiven()) {
			unused.add(CONTRACT__STRIKE_PER_MWH);
		}
		if (kind == ContractKind.AS_GENERATED && ByPeriod.of(contract, CONTRACT__MW).isEverGiven()) {
			unused.add(CONTRACT__MW);
		}
		if (kind != ContractKind.AS_GENERATED && contract.getPlant() != null) {
			unused.add(CONTRACT__PLANT);
		}
		if ((kind == ContractKind.FIXED || kind == ContractKind.FIRM_ENERGY) && contract.getShare() < 1) {
			unused.add(CONTRACT__SHARE);
		}
		unused.forEach(column -> problems.warning(contract, column,
				Messages.text("contract.unused." + Column.of(column).name(), kind)));
	}

	private void checkChoice(Contract contract) {
		if (contract.isOptional() && contract.getKind() == ContractKind.AS_GENERATED) {
			problems.error(contract, CONTRACT__OPTIONAL, Messages.text("contract.optionalOutput"));
		} else if (contract.isOptional() && study.getSettings().getRiskWeight() == 0) {
			problems.warning(contract, CONTRACT__OPTIONAL, Messages.text("contract.noRisk"));
		}
	}

	private void checkFirmEnergy(Contract contract) {
		Market market = contract.getMarket();
		ByPeriod strike = ByPeriod.of(contract, CONTRACT__STRIKE_PER_MWH);
		ByPeriod scarcity = ByPeriod.of(market, MARKET__SCARCITY_PRICE_PER_MWH);
		firstPeriod(t -> !strike.isGiven(t) && !scarcity.isGiven(t)).ifPresent(period -> problems.error(contract,
				CONTRACT__STRIKE_PER_MWH, Messages.text("contract.noStrike", period, market.getName())));
		if (contract.getSide() == ContractSide.SELL
				&& ByPeriod.of(market, MARKET__LEVY_PER_MWH).all().allMatch(levy -> levy == 0)) {
			problems.warning(market, MARKET__LEVY_PER_MWH, Messages.text("contract.noLevy", contract.getName()));
		}
		warnOfMeanPrices(strike.isEverGiven() ? Spot.of(contract, CONTRACT__STRIKE_PER_MWH)
				: Spot.of(market, MARKET__SCARCITY_PRICE_PER_MWH));
	}

	private void warnOfMeanPrices(Spot strike) {
		double longest = study.getPeriods().stream().mapToDouble(Period::getHours).max().orElse(0);
		if (longest > 1) {
			problems.warning(strike, Messages.text("contract.meanPrices", LocalText.of(longest)));
		}
	}

	private Optional<String> firstPeriod(IntPredicate test) {
		return IntStream.range(0, study.getPeriods().size()).filter(test)
				.mapToObj(t -> String.valueOf(study.getPeriods().get(t).getName())).findFirst();
	}
}
