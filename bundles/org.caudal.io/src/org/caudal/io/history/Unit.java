package org.caudal.io.history;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;

/**
 * The unit of a history.
 *
 * @param text its usual spelling
 * @param dimension what it measures
 * @param factor what one of it is in the dimension's base unit
 */
public record Unit(String text, Dimension dimension, double factor) {

	/** XM's API names a metric, and no unit. */
	private static final Map<String, String> XM_METRICS = Map.of("PrecBolsNaci|PrecOferDesp|MaxPrecOferNal|PrecEsca",
			"COP/kWh", "Dema(Come|Real)(Reg|NoReg)?|DemaSIN|Gene|AporEner", "kWh", "AporCaudal", "m³/s");

	/** What a unit measures, with its base unit. */
	public enum Dimension {
		/** Money for each MWh. */
		PRICE,
		/** MWh in each step. */
		ENERGY,
		/** MW. */
		POWER,
		/** m³/s. */
		FLOW,
		/** hm³ in each step. */
		VOLUME,
		/** Something that no study takes. */
		OTHER
	}

	/** The first unit that a heading or a title mentions. */
	public static Optional<Unit> in(String text) {
		return UnitSpellings.first(text);
	}

	/** The unit that a user names. */
	public static Unit parse(String text) throws ValueException {
		return in(text.toUpperCase(Locale.ROOT))
				.orElseThrow(() -> new ValueException(Messages.text("unit.unknown", text)));
	}

	static Optional<Unit> ofXmMetric(String id) {
		return XM_METRICS.entrySet().stream().filter(metric -> id.matches(metric.getKey())).findFirst()
				.flatMap(metric -> in(metric.getValue()));
	}

	/** The currency of a price, as it was written. */
	public String currency() {
		return StringUtils.substringBefore(text, '/');
	}
}
