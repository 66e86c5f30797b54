package org.caudal.io.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.io.history.Unit.Dimension;

/** The ways in which headings and titles spell units. */
final class UnitSpellings {
	private static final String CODES = "cop|usd|eur|gbp|dkk|nok|sek|chf|pln|czk|aud|nzd|cad|brl|mxn|clp|pen|ars";
	private static final String MONEY = CODES + "|pesos|euros?|(?:us|r|a)?\\$|[€£¤]";
	private static final String CENTS = "(?:c|ct|cents?|ctv?s|centavos|¢|[öø]re)(?: ?(?:de )?(?:" + MONEY + "))?";
	private static final String PER = " ?(?:/|per|por) ?";
	private static final String M3 = "(?:m|mts?)(?:\\^|\\*\\*)?[3³]";
	private static final String SECOND = "(?:" + PER + "(?:s|sg|seg|sec|segundo|second)|[ .·]?s(?:\\^?-1|⁻¹)?)";
	private static final String DAY = "(?:/ ?d|[/-] ?(?:d[ií]a|day))";
	private static final Map<String, String> CURRENCIES = Map.of("US$", "USD", "€", "EUR", "EURO", "EUR", "EUROS",
			"EUR", "PESOS", "$", "£", "GBP", "R$", "BRL", "A$", "AUD");
	/** LoadMW and PriceEURMWh have no spaces. */
	private static final Pattern JOINT = Pattern.compile("_|(?<=[a-z]{2})(?=(?:[kMG]Wh?|M3s)\\b|(?:EUR|USD|COP|DKK))"
			+ "|(?<=EUR|USD|COP|DKK)(?=(?:Per)?[kMG]Wh)|(?<=Per)(?=[kMG]Wh)");

	private static final List<Spelling> SPELLINGS = List.of(
			new Spelling("(?:(?<cents>" + CENTS + ")|(?<money>(?-i:[A-Z]{3})|" + MONEY + "|currency))" + PER
					+ "(?<prefix>[kmg])w(?<hour>[ -]?hr?)?", UnitSpellings::price),
			new Spelling("(?:(?<cents>(?:ct|cents?)(?: (?:" + MONEY + "))?)|(?<money>" + MONEY
					+ "))[ -](?<prefix>[kmg])w(?<hour>hr?)", UnitSpellings::price),
			new Spelling("(?<thousand>(?:miles de|thousands?(?: of)?) )?(?<prefix>[kmgt])w(?:(?<hour>hr?)"
					+ "(?:(?<perHour>/h)|(?<perDay>" + DAY + "))?|med)?", UnitSpellings::electric),
			fixed(M3 + SECOND + "|cumecs?|cubic met(?:er|re)s per second|metros c[uú]bicos por segundo", "m³/s",
					Dimension.FLOW, 1),
			// IDEAM's levels are in "cms" too, which there means centimetres.
			fixed("(?:flow|inflow|discharge|caudal|q)\\W+cms", "m³/s", Dimension.FLOW, 1),
			fixed("cfs|ft\\^?[3³]" + SECOND + "|cubic feet per second", "ft³/s", Dimension.FLOW, 0.028316846592),
			fixed("(?:l|lts?|litros)" + PER + "s(?:eg)?|lps", "l/s", Dimension.FLOW, 1e-3),
			fixed(M3 + "/h", "m³/h", Dimension.FLOW, 1 / 3600.0),
			fixed(M3 + DAY, "m³/day", Dimension.FLOW, 1 / 86_400.0),
			fixed("[hm]" + M3 + DAY, "hm³/day", Dimension.FLOW, 1e6 / 86_400),
			fixed("[hm]" + M3 + "|(?:millones de|millions?(?: of)?|mill\\.?) " + M3, "hm³", Dimension.VOLUME, 1),
			fixed("(?:miles de|thousands?(?: of)?|1000) " + M3, "1000 m³", Dimension.VOLUME, 1e-3),
			fixed("(?<!/)m[3³](?! ?/)(?<=\\(..|\\[..|^..)", "m³", Dimension.VOLUME, 1e-6));

	private record Spelling(Pattern pattern, Function<Matcher, Unit> unit) {
		Spelling(String regex, Function<Matcher, Unit> unit) {
			this(Pattern.compile("(?<![\\p{L}\\d])(?:" + regex + ")(?![\\p{L}\\d])",
					Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE), unit);
		}
	}

	private record Found(int start, Unit unit) {
	}

	private UnitSpellings() {
	}

	/** The first unit that a text mentions. */
	static Optional<Unit> first(String written) {
		String text = JOINT.matcher(written).replaceAll(" ");
		Optional<Found> first = SPELLINGS.stream().flatMap(spelling -> {
			Matcher found = spelling.pattern.matcher(text);
			return Optional.of(found).filter(Matcher::find)
					.map(any -> new Found(found.start(), spelling.unit.apply(found))).stream();
		}).min(Comparator.comparingInt(Found::start));
		int percent = text.indexOf('%');
		return percent >= 0 && first.filter(found -> found.start < percent).isEmpty()
				? Optional.of(new Unit("%", Dimension.OTHER, 1))
				: first.map(Found::unit);
	}

	private static Spelling fixed(String regex, String text, Dimension dimension, double factor) {
		return new Spelling(regex, found -> new Unit(text, dimension, factor));
	}

	/** Cents are a currency of their own, so that they pass for no other without an exchange rate. */
	private static Unit price(Matcher found) {
		String money = found.group("cents") != null ? "cents" : found.group("money").toUpperCase(Locale.ROOT);
		String text = CURRENCIES.getOrDefault(money, money) + "/" + power(found);
		return found.group("hour") == null ? new Unit(text, Dimension.OTHER, 1)
				: new Unit(text + "h", Dimension.PRICE, Math.pow(1000, 1 - prefix(found)));
	}

	private static Unit electric(Matcher found) {
		boolean thousands = found.group("thousand") != null;
		double mega = Math.pow(1000, prefix(found) - (thousands ? 0 : 1));
		String power = (thousands ? "1000 " : "") + power(found);
		if (found.group("hour") == null || found.group("perHour") != null) {
			return new Unit(power, Dimension.POWER, mega);
		}
		return found.group("perDay") == null ? new Unit(power + "h", Dimension.ENERGY, mega)
				: new Unit(power + "h/day", Dimension.POWER, mega / 24);
	}

	private static String power(Matcher found) {
		return "kMGT".charAt(prefix(found)) + "W";
	}

	private static int prefix(Matcher found) {
		return "kmgt".indexOf(found.group("prefix").toLowerCase(Locale.ROOT));
	}
}
