package org.caudal.model.edit.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Names;

/** How the text of cells is searched, ordered and shortened. */
public final class CellText {
	private static final Pattern DIGITS = Pattern.compile("\\d+");
	private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.,])(\\d+)([.,])(\\d+)(?![.,]?\\d)");
	private static final int PADDED_DIGITS = 12;

	private CellText() {
	}

	/** Text without letter case or accents, so that "guatape" finds Guatapé. */
	public static String folded(String text) {
		String key = Names.key(text);
		return StringUtils.isAsciiPrintable(key) ? key : StringUtils.stripAccents(key);
	}

	/** Text that sorts as people expect, with T2 before T10. */
	static String sortable(String text) {
		return DIGITS.matcher(folded(text)).replaceAll(run -> StringUtils.leftPad(run.group(), PADDED_DIGITS, '0'));
	}

	/**
	 * Text with each of its numbers, which must not group their thousands, rounded to some significant digits. Those
	 * before the mark all stay.
	 */
	public static String rounded(String shown, int digits) {
		return shown.length() <= digits + 1 ? shown
				: DECIMAL.matcher(shown)
						.replaceAll(number -> rounded(new BigDecimal(number.group(1) + "." + number.group(3)), digits)
								.replace(".", number.group(2)));
	}

	private static String rounded(BigDecimal exact, int digits) {
		BigDecimal rounded = exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())));
		String text = rounded.stripTrailingZeros().toPlainString();
		// Rounding must not make a number such as 123.457, which half the world reads as thousands.
		return rounded.compareTo(exact) != 0 && AmbiguousNumber.of(text).isPresent()
				? exact.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
				: text;
	}
}
