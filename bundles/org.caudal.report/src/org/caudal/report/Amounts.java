package org.caudal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;

import org.caudal.messages.Messages;

/** Money as it is said aloud, in millions or billions. Tables and files keep every digit. */
public final class Amounts {
	private static final MathContext DIGITS = new MathContext(4);
	private static final double MILLION = 1e6;
	/** A thousand millions. Spanish keeps "billón" for the next. */
	private static final double BILLION = 1e9;
	private static final double TRILLION = 1e12;
	private static final double WHOLE_FROM = 1e4;

	private Amounts() {
	}

	/** Three or four digits of an amount of a million or more, with its scale in words. The currency may be null. */
	public static String brief(double amount, String currency) {
		double rounded = Double.isFinite(amount) ? new BigDecimal(amount, DIGITS).doubleValue() : 0;
		double size = Math.abs(rounded);
		if (size < MILLION) {
			return Math.abs(amount) >= WHOLE_FROM && Double.isFinite(amount)
					? (Figures.fixed(amount, 0) + " " + Objects.toString(currency, "")).strip()
					: Figures.money(amount, currency);
		} else if (size < BILLION) {
			return scaled("amount.millions", amount / MILLION, currency);
		}
		return size < TRILLION ? scaled("amount.billions", amount / BILLION, currency)
				: scaled("amount.trillions", amount / TRILLION, currency);
	}

	/** The same for a difference, with a plus sign if it is above 0. */
	public static String signed(double difference, String currency) {
		return (difference > 0 ? "+" : "") + brief(difference, currency);
	}

	private static String scaled(String key, double value, String currency) {
		// Three decimals could be read as thousands by someone used to the other mark.
		String number =  Figures.fixed(value, Math.abs(value) < 99.995 ? 2 : 1);
		return currency == null ? Messages.text(key, number) : Messages.text(key + "Of", number, currency);
	}
}
