package org.caudal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Contract;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Account;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;

/** A plan's energy and accounts, by element and by period. Either way they add up to the {@link #total}. */
public record Breakdown(Study study, Plan plan) {
	private static final double MWH_PER_GWH = 1000;

	/**
	 * The part of one element or period.
	 *
	 * @param name the element or the period
	 * @param energyGwh what is generated; NaN for an element that is no plant
	 * @param amounts what it has in each account
	 */
	public record Part(String name, double energyGwh, Map<Account, Double> amounts) {
		private static Part of(String name, double energyGwh, ToDoubleFunction<Account> amount) {
			Map<Account, Double> amounts = new EnumMap<>(Account.class);
			Arrays.stream(Account.values()).forEach(account -> amounts.put(account, amount.applyAsDouble(account)));
			return new Part(name, energyGwh, amounts);
		}

		/** What an account adds to the profit: negative for a cost. */
		public double gain(Account account) {
			return account.sign() * amounts.get(account) + 0.0;
		}

		/** Income less costs. */
		public double profit() {
			return Arrays.stream(Account.values()).mapToDouble(this::gain).sum() + 0.0;
		}
	}

	/** Every plant and contract, and each other element that earns or costs anything. */
	public List<Element> elements() {
		return Studies.elements(study).stream().filter(
				element -> element instanceof Plant || element instanceof Contract || plan.accounts().has(element))
				.sorted(Comparator.comparing(element -> !(element instanceof Plant))).toList();
	}

	/** One element's part, over the horizon. */
	public Part of(Element element) {
		return Part.of(element.getName(),
				element instanceof Plant ? gwh(powerOf(element.getName()), element) : Double.NaN,
				account -> plan.accounts().total(account, element));
	}

	/** The part of each period. The change in stored water counts in the last. */
	public List<Part> byPeriod() {
		return IntStream.range(0, study.getPeriods().size()).mapToObj(t -> Part.of(study.getPeriods().get(t).getName(),
				generatedGwh(t), account -> plan.accounts().total(account, t))).toList();
	}

	/** The whole plan, under a name. */
	public Part total(String name) {
		return Part.of(name, IntStream.range(0, study.getPeriods().size()).mapToDouble(this::generatedGwh).sum(),
				plan.accounts()::total);
	}

	/** The share of a contract that is signed. */
	public double signed(Contract contract) {
		return plan.schedule().get(Quantity.SIGNED, contract).get(0);
	}

	/** The energy of an element's power over the horizon. */
	public double gwh(Quantity power, Element element) {
		Numbers mw = plan.schedule().get(power, element);
		return IntStream.range(0, mw.size()).mapToDouble(t -> gwh(mw, t)).sum() + 0.0;
	}

	private double generatedGwh(int period) {
		return plan.schedule().all(Quantity.OUTPUT_MW).keySet().stream()
				.mapToDouble(plant -> gwh(plan.schedule().all(powerOf(plant)).get(plant), period)).sum() + 0.0;
	}

	/** A plant with outages earns on what it delivers, so that is its energy too. */
	private Quantity powerOf(String plant) {
		return plan.schedule().all(Quantity.DELIVERED_MW).containsKey(plant) ? Quantity.DELIVERED_MW
				: Quantity.OUTPUT_MW;
	}

	private double gwh(Numbers mw, int period) {
		return mw.get(period) * study.getPeriods().get(period).getHours() / MWH_PER_GWH;
	}
}
