package org.caudal.io.scenarios;

import java.time.Duration;
import java.util.Set;

import org.caudal.io.history.History;
import org.caudal.io.history.Unit;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.ValueException;
import org.caudal.model.schema.Vocabulary;

/**
 * A history for one market or reservoir.
 *
 * @param element the name of the market or reservoir
 * @param history its history
 * @param share what the values are multiplied by: the company's share, or the exchange rate of prices
 */
public record Feed(String element, History history, double share) {

	private static final double HM3_PER_M3S_HOUR = 0.0036;

	/** The history as a price for each MWh, as MW or as m³/s. */
	History rates(Study study, DataKind kind) throws ValueException {
		return rates(study, kind, "--");
	}

	/** The same, where the options that would mend it begin otherwise. */
	History rates(Study study, DataKind kind, String options) throws ValueException {
		if (!(share > 0)) {
			throw new ValueException(Messages.text("import.share", element));
		}
		Unit unit = history.unit().orElseThrow(
				() -> new ValueException(Messages.text("import.noUnit", history.origin(), options, example(kind))));
		Set<Unit.Dimension> suitable = switch (kind) {
		case PRICES -> Set.of(Unit.Dimension.PRICE);
		case DEMAND -> Set.of(Unit.Dimension.ENERGY, Unit.Dimension.POWER);
		case INFLOW -> Set.of(Unit.Dimension.FLOW, Unit.Dimension.VOLUME);
		};
		if (!suitable.contains(unit.dimension())) {
			throw new ValueException(Messages.text("import.wrongUnit", history.origin(), unit.text(),
					Vocabulary.label(kind), options, example(kind)));
		}
		if (kind == DataKind.PRICES) {
			requireCurrency(unit.currency(), study.getSettings().getCurrency(), options);
		}
		return history.scaled(i -> {
			double hours = Duration.between(history.time(i), history.time(i + 1)).toMinutes() / 60.0;
			return unit.factor() * share / switch (unit.dimension()) {
			case ENERGY -> hours;
			case VOLUME -> hours * HM3_PER_M3S_HOUR;
			default -> 1;
			};
		});
	}

	/** The record of where the values came from. */
	String origin() {
		return Messages.text("import.origin", history.origin(), history.unit().orElseThrow().text(), history.first(),
				history.last()) + (share == 1 ? "" : "; × " + LocalText.of(share));
	}

	/** XM's $ is the peso, so it passes for no other currency unasked. */
	private void requireCurrency(String given, String wanted, String options) throws ValueException {
		boolean same = wanted == null || given.equals("¤") || given.equalsIgnoreCase(wanted)
				|| given.equals("$") && wanted.equalsIgnoreCase("COP");
		if (!same && share == 1) {
			throw new ValueException(Messages.text("import.currency", history.origin(), given, wanted, options));
		}
	}

	private static String example(DataKind kind) {
		return switch (kind) {
		case PRICES -> "COP/kWh";
		case DEMAND -> "kWh";
		case INFLOW -> "m3/s";
		};
	}
}
