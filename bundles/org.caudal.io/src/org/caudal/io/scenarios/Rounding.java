package org.caudal.io.scenarios;

import java.math.BigDecimal;
import java.math.MathContext;

/** Drops the noise of binary arithmetic, which would clutter the tables. */
final class Rounding {
	private static final MathContext DIGITS = new MathContext(12);

	private Rounding() {
	}

	/** NaN for anything that is not finite. */
	static double rounded(double value) {
		return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.NaN;
	}
}
