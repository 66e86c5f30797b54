package org.caudal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.planning.Quantity;

/** How numbers are written for people. Files and JSON get them unrounded. */
public final class Figures {
	private static final String UNKNOWN = "–";

	private Figures() {
	}

	/** A number with thousands grouped and a fixed count of decimals; a dash if it is not finite. */
	public static String fixed(double value, int decimals) {
		return Formats.number(withPoint(value, decimals));
	}

	private static String withPoint(double value, int decimals) {
		return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f",
				BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN)) : UNKNOWN;
	}

	/** A number with about six significant digits, and all those before the point. */
	public static String brief(double value) {
		int decimals = value == 0 ? 0 : Math.max(0, 5 - (int) Math.floor(Math.log10(Math.abs(value))));
		return Formats
				.number(withPoint(value, Math.min(12, decimals)).replaceFirst("\\.0*$|(\\.\\d*?[1-9])0+$", "$1"));
	}

	/** An amount with its currency, which may be null. */
	public static String money(double amount, String currency) {
		return fixed(amount, 2) + (currency == null || !Double.isFinite(amount) ? "" : " " + currency);
	}

	/** A share of 1 as a percentage, with up to four decimals. */
	public static String percent(double share) {
		return Double.isFinite(share)
				? Formats.number(BigDecimal.valueOf(share).movePointRight(2).setScale(4, RoundingMode.HALF_EVEN)
						.stripTrailingZeros().toPlainString()) + "%"
				: UNKNOWN;
	}

	/** A measured share as a percentage. It is rounded down, so that a miss never looks like the level required. */
	public static String share(double share) {
		return percent(Math.floor(share * 1e4 + 1e-6) / 1e4);
	}

	/** A value of a schedule. */
	public static String of(Quantity quantity, double value) {
		return switch (quantity.unit()) {
		case STATE -> value > 0.5 ? Messages.text("state.on") : Messages.text("state.off");
		case SHARE -> percent(Math.rint(value * 1e4) / 1e4);
		case HM3 -> fixed(value, 3);
		default -> fixed(value, 2);
		};
	}
}
