package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.CONTRACT__MW;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__PRICE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__SHARE;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__STRIKE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SCARCITY_PRICE_PER_MWH;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Contract;
import org.caudal.model.ContractKind;
import org.caudal.model.ContractSide;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;

/** Settles a contract in each period and price scenario. */
final class ContractCheck implements ElementCheck<Contract> {
	@Override
	public void check(Contract contract, Audit audit) {
		double signed = signed(contract, audit);
		double position = contract.getSide() == ContractSide.BUY ? -signed : signed;
		boolean firm = contract.getKind() == ContractKind.FIRM_ENERGY;
		Market market = contract.getMarket();
		Outcomes spot = audit.inputs().prices();
		double[] agreed = audit.input(contract, CONTRACT__PRICE_PER_MWH, 0);
		double[] scarcity = audit.input(market, MARKET__SCARCITY_PRICE_PER_MWH, Audit.NO_LIMIT);
		double[] strike = audit.input(contract, CONTRACT__STRIKE_PER_MWH, Double.NaN);
		double[] cap = audit.input(contract, CONTRACT__MW, Audit.NO_LIMIT);
		double[] meanMw = new double[audit.periods()];
		for (int period = 0; period < meanMw.length; period++) {
			int t = period;
			IntToDoubleFunction mw = mw(contract, t, cap[t], audit);
			double threshold = firm && !Double.isNaN(strike[t]) ? strike[t] : scarcity[t];
			audit.books().book(Account.CONTRACTS, contract, t, k -> {
				// Firm energy hands back the part of the price above the threshold, and the other kinds the rest.
				double price = spot.value(k, market, t);
				double excess = price > threshold ? price - threshold : 0;
				return position * mw.applyAsDouble(k) * audit.hours(t) * (agreed[t] - (firm ? excess : price - excess));
			});
			meanMw[t] = position * spot.mean(mw);
			audit.totals(market).soldMw()[t] += firm ? 0 : meanMw[t];
		}
		audit.derive(Quantity.SIGNED, contract, t -> signed);
		audit.derive(Quantity.CONTRACTED_MW, contract, t -> meanMw[t]);
	}

	private static double signed(Contract contract, Audit audit) {
		if (!contract.isOptional()) {
			return 1;
		}
		Numbers shares = audit.schedule().get(Quantity.SIGNED, contract);
		audit.between(contract, 0, "signed", shares.get(0), 0, 1);
		IntStream.range(1, shares.size())
				.forEach(t -> audit.equal(contract, t, "signed", shares.get(t), shares.get(0)));
		return shares.get(0);
	}

	/** The power of the whole contract, by price scenario. */
	private static IntToDoubleFunction mw(Contract contract, int t, double cap, Audit audit) {
		double share = Inputs.own(contract, CONTRACT__SHARE, 1);
		Outcomes demand = audit.inputs().demand();
		return switch (contract.getKind()) {
		case FIXED, FIRM_ENERGY -> k -> cap;
		case AS_GENERATED -> {
			double output = audit.schedule().get(Quantity.OUTPUT_MW, contract.getPlant()).get(t);
			IntToDoubleFunction available = audit.share(contract.getPlant(), t, audit.inputs().prices());
			yield k -> share * output * available.applyAsDouble(k);
		}
		case AS_DEMANDED -> demand.seenFrom(audit.inputs().prices(),
				k -> Math.min(cap, share * demand.value(k, contract.getMarket(), t)));
		};
	}
}
