package org.caudal.io.scenarios;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.caudal.io.history.History;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.ValueException;

/**
 * A request to bring prices of many years to one date.
 *
 * @param growth how their level moved
 * @param date the month to bring them to; if empty, their last
 */
public record Restating(Growth growth, Optional<YearMonth> date) {
	private static final int MONTHS = 12;
	/** Over less time a trend is mostly the seasons. */
	private static final int FEWEST_TREND_MONTHS = 36;

	/**
	 * Prices at one date.
	 *
	 * @param prices the history, blank where an index has no value
	 * @param how what was done, for the study's sources
	 */
	record Restated(History prices, String how) {
	}

	/** Reads a month as users write it, such as 2021-04 or abr 2021; empty for blank text. */
	public static Optional<YearMonth> month(String text) throws ValueException {
		if (text.isBlank()) {
			return Optional.empty();
		}
		return Optional.of(DateText.of(text.strip()).filter(date -> !date.isAmbiguous())
				.flatMap(date -> date.in(DateOrder.DAY_FIRST)).map(YearMonth::from)
				.orElseThrow(() -> new ValueException(Messages.text("restate.month", text))));
	}

	/** Scales each month's prices. A trend is fitted over the years that are used. */
	Restated apply(History prices, Span used) throws ValueException {
		YearMonth target = date.orElse(YearMonth.from(prices.last()));
		if (growth instanceof Growth.Index index) {
			History levels = index.levels();
			double level = level(levels, target);
			return new Restated(scaled(prices, month -> level / levels.mean(month)),
					Messages.text("restate.index", target, levels.origin()));
		} else if (growth instanceof Growth.Rate rate) {
			if (!(Math.abs(rate.yearly()) < 1)) {
				throw new ValueException(Messages.text("restate.range"));
			}
			return new Restated(grown(prices, rate.yearly(), target),
					Messages.text("restate.rate", target, 100 * rate.yearly()));
		}
		YearMonth first = YearMonth.from(used.from());
		YearMonth last = YearMonth.from(used.to().minusSeconds(1));
		double yearly = trend(prices, first, last);
		return new Restated(grown(prices, yearly, target),
				Messages.text("restate.trend", target, 100 * yearly, first, last));
	}

	private static double level(History levels, YearMonth target) throws ValueException {
		if (levels.present().anyMatch(value -> value <= 0)) {
			throw new ValueException(Messages.text("restate.levels", levels.origin()));
		} else if (Double.isNaN(levels.mean(target))) {
			throw new ValueException(Messages.text("restate.noLevel", levels.origin(), target,
					YearMonth.from(levels.first()), YearMonth.from(levels.last())));
		}
		return levels.mean(target);
	}

	/** The least-squares line through the logarithms of the monthly means. */
	private static double trend(History prices, YearMonth first, YearMonth last) throws ValueException {
		SimpleRegression line = new SimpleRegression();
		for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
			double mean = prices.mean(month);
			if (mean <= 0) {
				throw new ValueException(Messages.text("restate.negative", prices.origin(), month));
			} else if (mean > 0) {
				line.addData(first.until(month, ChronoUnit.MONTHS), Math.log(mean));
			}
		}
		if (line.getN() < FEWEST_TREND_MONTHS) {
			throw new ValueException(Messages.text("restate.short", FEWEST_TREND_MONTHS, line.getN()));
		}
		return Math.expm1(MONTHS * line.getSlope());
	}

	private static History grown(History prices, double yearly, YearMonth target) {
		return scaled(prices, month -> Math.pow(1 + yearly, (double) month.until(target, ChronoUnit.MONTHS) / MONTHS));
	}

	private static History scaled(History prices, Function<YearMonth, Double> factor) {
		Map<YearMonth, Double> factors = new HashMap<>();
		return prices.scaled(i -> factors.computeIfAbsent(YearMonth.from(prices.time(i)), factor));
	}
}
