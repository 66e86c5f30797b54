package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.CONTRACT__MW;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__PRICE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__STRIKE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SCARCITY_PRICE_PER_MWH;

import java.util.Arrays;
import java.util.Optional;

import org.caudal.model.Contract;
import org.caudal.model.ContractKind;
import org.caudal.model.ContractSide;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** A contract. It is financial: it adds a difference to the profit, and leaves supply and demand as they are. */
final class ContractFormulation implements ElementFormulation<Contract> {
	@Override
	public void add(Contract contract, ModelBuilder model) {
		Optional<Variable> signed = Optional.of(contract).filter(Contract::isOptional)
				.map(any -> model.stocks().choose(new Stocks.Stock(contract, Quantity.SIGNED.id()), 0, 1));
		signed.ifPresent(share -> model.schedule().add(Quantity.SIGNED, contract, model.byPeriod(t -> share)));
		int side = contract.getSide() == ContractSide.SELL ? 1 : -1;
		for (int t = 0; t < model.window().size(); t++) {
			double hours = model.window().hours(t);
			double[] mw = mw(contract, t, model);
			double[] amounts = marginPerMwh(contract, t, model);
			Arrays.setAll(amounts, k -> side * hours * mw[k] * amounts[k]);
			model.ledger().post(Account.CONTRACTS, contract, t, amounts,
					contract.getKind() == ContractKind.AS_GENERATED
							? Optional.of(model.schedule().variables(Quantity.OUTPUT_MW, contract.getPlant())[t])
							: signed);
		}
	}

	/** What a sale earns on each MWh, by price scenario. */
	private static double[] marginPerMwh(Contract contract, int t, ModelBuilder model) {
		double price = model.input(contract, CONTRACT__PRICE_PER_MWH).at(t);
		double scarcity = model.input(contract.getMarket(), MARKET__SCARCITY_PRICE_PER_MWH).orElse(t,
				Double.POSITIVE_INFINITY);
		double strike = model.input(contract, CONTRACT__STRIKE_PER_MWH).orElse(t, scarcity);
		boolean firm = contract.getKind() == ContractKind.FIRM_ENERGY;
		return Arrays
				.stream(model.futures().prices().orElseThrow().values(contract.getMarket(), model.window().period(t)))
				.map(spot -> price - (firm ? Math.max(spot - strike, 0) : Math.min(spot, scarcity))).toArray();
	}

	/** The power under contract, by price scenario; or for a sale as generated, that for each MW of output. */
	private static double[] mw(Contract contract, int t, ModelBuilder model) {
		Futures futures = model.futures();
		double mw = model.input(contract, CONTRACT__MW).orElse(t, Double.POSITIVE_INFINITY);
		return switch (contract.getKind()) {
		case FIXED, FIRM_ENERGY -> futures.inEveryPriceScenario(mw);
		case AS_GENERATED -> Arrays.stream(Generation.deliveredShares(contract.getPlant(), t, model))
				.map(share -> share * contract.getShare()).toArray();
		case AS_DEMANDED -> {
			ScenarioMatrix demand = futures.demand().orElseThrow();
			yield futures.byPriceScenario(demand,
					Arrays.stream(demand.values(contract.getMarket(), model.window().period(t)))
							.map(demandMw -> Math.min(mw, contract.getShare() * demandMw)).toArray());
		}
		};
	}
}
