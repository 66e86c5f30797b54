package org.caudal.io.history;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.internal.Messages;
import org.caudal.model.schema.ValueException;

/**
 * The unit of a history.
 *
 * @param text its usual spelling
 * @param dimension what it measures
 * @param factor what one of it is in the dimension's base unit
 */
public record Unit(String text, Dimension dimension, double factor) {

	private static final Pattern SPELLING = Pattern.compile(
			"(?<![\\p{L}\\d])(?:(?:(?<currency>(?-i:[A-Z]{3})|cop|usd|eur|pesos|us\\$|[$€¤]) ?(?:/|per|por) ?)?"
					+ "(?<prefix>[kmg])w(?<hour>h)?|(?<flow>m[3³] ?/ ?s(?:eg)?)|(?<volume>[hm]m[3³]))(?![\\p{L}\\d])|%",
			Pattern.CASE_INSENSITIVE);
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
		Matcher found = SPELLING.matcher(text.replace('_', ' ').replaceAll("(?i)\\bm3s\\b", "m3/s"));
		if (!found.find()) {
			return Optional.empty();
		}
		if (found.group("prefix") != null) {
			return Optional.of(electric(found));
		}
		if (found.group("flow") != null) {
			return Optional.of(new Unit("m³/s", Dimension.FLOW, 1));
		}
		return Optional.of(found.group("volume") == null ? new Unit("%", Dimension.OTHER, 1)
				: new Unit("hm³", Dimension.VOLUME, 1));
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

	private static Unit electric(Matcher found) {
		int prefix = "kmg".indexOf(found.group("prefix").toLowerCase(Locale.ROOT));
		double mega = Math.pow(1000, prefix - 1);
		String power = "kMG".charAt(prefix) + "W";
		if (found.group("currency") == null) {
			return found.group("hour") == null ? new Unit(power, Dimension.POWER, mega)
					: new Unit(power + "h", Dimension.ENERGY, mega);
		}
		String currency = found.group("currency").toUpperCase(Locale.ROOT).replace("US$", "USD").replace("€", "EUR")
				.replace("PESOS", "$");
		return found.group("hour") == null ? new Unit(currency + "/" + power, Dimension.OTHER, 1)
				: new Unit(currency + "/" + power + "h", Dimension.PRICE, Math.pow(1000, 1 - prefix));
	}
}
