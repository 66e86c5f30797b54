package org.caudal.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

import org.caudal.messages.Messages;
import org.caudal.model.Market;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;

/**
 * The size of a market's spot prices, by which any amount for each MWh can be told to be in the wrong unit.
 *
 * @param typicalPerMwh the median size of the prices that are not 0
 * @param highestPerMwh the largest size
 */
record PriceLevel(double typicalPerMwh, double highestPerMwh) {
	/** A slip between kWh and MWh is a factor of 1,000, and a real cost may be ten times off the prices. */
	static final double SUSPECT_FACTOR = 100;
	/** Enough prices for a median. A study may have millions, and is validated after each edit. */
	private static final int SAMPLE = 10_000;

	/** The level of each market that has a price other than 0. */
	static Map<Market, PriceLevel> byMarket(Study study) {
		double unitsPerMwh = switch (study.getSettings().getPricePer()) {
		case MWH -> 1;
		case KWH -> 1e3;
		case GWH -> 1e-3;
		};
		return study.getPrices().stream().filter(row -> row.getMarket() != null && row.getValues() != null)
				.filter(row -> sizes(row).findAny().isPresent()).collect(Collectors.groupingBy(ScenarioRow::getMarket,
						Collectors.collectingAndThen(Collectors.toList(), rows -> of(rows, unitsPerMwh))));
	}

	private static PriceLevel of(List<ScenarioRow> rows, double unitsPerMwh) {
		int stride = 1 + rows.size() / Math.max(1, SAMPLE / rows.get(0).getValues().size());
		DoubleStream.Builder sample = DoubleStream.builder();
		for (int k = 0; k < rows.size(); k += stride) {
			sizes(rows.get(k)).forEach(sample);
		}
		double[] sorted = sample.build().sorted().toArray();
		return new PriceLevel(sorted[sorted.length / 2] * unitsPerMwh, sorted[sorted.length - 1] * unitsPerMwh);
	}

	private static DoubleStream sizes(ScenarioRow row) {
		return row.getValues().stream().map(Math::abs).filter(size -> size > 0 && Double.isFinite(size));
	}

	/** Why an amount for each MWh looks like a slip of unit, if it does. 0 never does. */
	Optional<String> objection(double perMwh) {
		return objectionIfLow(perMwh, SUSPECT_FACTOR).or(() -> objectionIfHigh(perMwh));
	}

	/** The same for an amount that may well be high, and is suspect only when it is some times too low. */
	Optional<String> objectionIfLow(double perMwh, double times) {
		double size = Math.abs(perMwh);
		return size > 0 && size * times <= typicalPerMwh ? Optional.of(
				Messages.text("scale.low", rounded(perMwh), rounded(typicalPerMwh / size), rounded(typicalPerMwh)))
				: Optional.empty();
	}

	/** The same for an amount that may well be next to nothing. */
	Optional<String> objectionIfHigh(double perMwh) {
		double size = Math.abs(perMwh);
		return Double.isFinite(size) && size >= typicalPerMwh * SUSPECT_FACTOR && size > highestPerMwh ? Optional.of(
				Messages.text("scale.high", rounded(perMwh), rounded(size / typicalPerMwh), rounded(typicalPerMwh)))
				: Optional.empty();
	}

	private static String rounded(double value) {
		return LocalText.of(
				Double.isFinite(value) ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue() : value);
	}
}
