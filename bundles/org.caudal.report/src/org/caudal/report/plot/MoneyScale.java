package org.caudal.report.plot;

import java.util.Objects;
import java.util.stream.DoubleStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;

/**
 * Shows large amounts in millions, so that an axis stays readable.
 *
 * @param unit what to divide amounts by
 * @param label the title of the axis
 */
record MoneyScale(double unit, String label) {
	private static final double MILLION = 1e6;

	static MoneyScale of(Study study, DoubleStream amounts) {
		String currency = Objects.toString(study.getSettings().getCurrency(), "¤");
		return amounts.anyMatch(amount -> Math.abs(amount) >= 10 * MILLION)
				? new MoneyScale(MILLION, Messages.text("plot.millions", currency))
				: new MoneyScale(1, currency);
	}

	Numbers apply(DoubleStream amounts) {
		return Numbers.of(amounts.map(amount -> amount / unit).toArray());
	}
}
