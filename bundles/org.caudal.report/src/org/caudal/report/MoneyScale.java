package org.caudal.report;

import java.util.Objects;
import java.util.stream.DoubleStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;

/**
 * Shows large amounts in millions, so that an axis or a table stays readable.
 *
 * @param unit what to divide amounts by
 * @param label the title of the axis
 */
public record MoneyScale(double unit, String label) {
	private static final double MILLION = 1e6;

	/** The scale that suits some amounts on an axis. */
	public static MoneyScale of(Study study, DoubleStream amounts) {
		return of(study, amounts.anyMatch(amount -> Math.abs(amount) >= 10 * MILLION));
	}

	/** The scale that suits them in a table, which has room for more digits. */
	public static MoneyScale forTable(Study study, DoubleStream amounts) {
		return of(study, amounts.anyMatch(amount -> Math.abs(amount) >= 1000 * MILLION));
	}

	private static MoneyScale of(Study study, boolean inMillions) {
		String currency = Objects.toString(study.getSettings().getCurrency(), "¤");
		return inMillions ? new MoneyScale(MILLION, Messages.text("plot.millions", currency))
				: new MoneyScale(1, currency);
	}

	/** Amounts in this scale. */
	public Numbers apply(DoubleStream amounts) {
		return Numbers.of(amounts.map(amount -> amount / unit).toArray());
	}
}
