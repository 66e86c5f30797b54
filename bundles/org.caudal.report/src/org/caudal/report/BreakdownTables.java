package org.caudal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Objective;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.report.Breakdown.Part;

/** A breakdown as tables for people. Amounts have the signs of the summary, so each row adds up from left to right. */
public final class BreakdownTables {
	private static final double WHOLE_FROM = 1e5;

	private final Breakdown breakdown;
	private final Part total;
	private final List<Part> elements;
	private final List<Account> used;
	private final MoneyScale scale;
	private final int decimals;

	/** Leaves out the accounts that no element has. */
	public BreakdownTables(Breakdown breakdown) {
		this.breakdown = breakdown;
		total = breakdown.total(Messages.text("breakdown.total"));
		elements = breakdown.elements().stream().map(breakdown::of).toList();
		used = Arrays.stream(Account.values())
				.filter(account -> elements.stream().anyMatch(part -> part.gain(account) != 0)).toList();
		scale = MoneyScale.forTable(breakdown.study(), used.stream().mapToDouble(total::gain));
		decimals = used.stream().anyMatch(account -> Math.abs(total.gain(account)) >= WHOLE_FROM * scale.unit()) ? 0
				: 2;
	}

	/** The accounts that have something in them. */
	public List<Account> accounts() {
		return used;
	}

	/** 1 where the tables show profit, and -1 where they show cost. */
	public int sign() {
		return breakdown.study().getSettings().getObjective() == Objective.PROFIT ? 1 : -1;
	}

	/** What the rows add up to: profit or cost. */
	public String measure() {
		return Messages.text(sign() > 0 ? "breakdown.profit" : "breakdown.cost");
	}

	/** A row for each element that earns or costs. */
	public Table byPlant() {
		return table(Messages.text("breakdown.byPlant", measure()), Messages.text("breakdown.name"), elements);
	}

	/** A row for each period. */
	public Table byPeriod() {
		return table(Messages.text("breakdown.byPeriod", measure()), Messages.text("text.period"),
				breakdown.byPeriod());
	}

	/** What each contract earns against the spot price, and how much of it is signed. */
	public Table byContract() {
		Stream<List<String>> rows = breakdown.study().getContracts().stream()
				.map(contract -> List.of(contract.getName(),
						Messages.text("contract." + contract.getSide().getLiteral(),
								Messages.text("contract." + contract.getKind().getLiteral())),
						Figures.of(Quantity.SIGNED, breakdown.signed(contract)),
						energy(breakdown.gwh(Quantity.CONTRACTED_MW, contract)),
						money(breakdown.of(contract).profit())));
		return new Table(Messages.text("breakdown.byContract"),
				List.of(Messages.text("breakdown.name"), Messages.text("contract.kind"), Quantity.SIGNED.label(),
						Messages.text("contract.energy"), Messages.text("contract.earns", scale.label())),
				Stream.concat(rows, Stream.of(List.of(total.name(), "", "", "", money(total.gain(Account.CONTRACTS)))))
						.toList(),
				2).withTotal();
	}

	private Table table(String title, String firstHeading, List<Part> parts) {
		return new Table(title + " (" + scale.label() + ")",
				Stream.of(Stream.of(firstHeading, Messages.text("breakdown.energy")), used.stream().map(Account::label),
						Stream.of(measure())).flatMap(cells -> cells).toList(),
				Stream.concat(parts.stream(), Stream.of(total)).map(this::row).toList(), 1).withTotal();
	}

	private List<String> row(Part part) {
		return Stream.of(Stream.of(part.name(), energy(part.energyGwh())),
				used.stream().map(account -> part.gain(account) == 0 ? "" : money(sign() * part.gain(account))),
				Stream.of(money(sign() * part.profit()))).flatMap(cells -> cells).toList();
	}

	private static String energy(double gwh) {
		return Double.isNaN(gwh) ? "" : Figures.fixed(gwh, 3);
	}

	private String money(double amount) {
		return Figures.fixed(amount / scale.unit(), decimals);
	}
}
