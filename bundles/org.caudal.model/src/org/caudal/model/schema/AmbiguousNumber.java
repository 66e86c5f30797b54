package org.caudal.model.schema;

import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;

/**
 * A number such as 350.000 or 1,250%, which has decimals under one mark and thousands under the other.
 *
 * @param digits its text, without the suffix
 * @param suffix a percent sign, or ""
 */
public record AmbiguousNumber(String digits, String suffix) {
	/** Empty if the text is no number, or can be only one. */
	public static Optional<AmbiguousNumber> of(String text) {
		String tidy = Names.tidy(text);
		String digits = StringUtils.stripEnd(tidy, "% ");
		double point = DecimalMark.POINT.read(digits);
		double comma = DecimalMark.COMMA.read(digits);
		return Double.isNaN(point) || Double.isNaN(comma) || point == comma ? Optional.empty()
				: Optional.of(new AmbiguousNumber(digits, tidy.endsWith("%") ? "%" : ""));
	}

	/** The mark under which it has decimals. */
	public DecimalMark ownMark() {
		return digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
	}

	/** Its value under a mark, written so that it can be read in no other way: 1234, or 1.2340. */
	public String spelled(DecimalMark mark) {
		String plain = Numbers.text(mark.read(digits));
		return plain + (of(plain).isPresent() ? "0" : "") + suffix;
	}

	/** The same, with the decimal mark that people are shown. */
	public String shown(DecimalMark mark) {
		return Formats.number(spelled(mark));
	}

	/** Why it is refused, and how to write it. */
	public String objection() {
		return Messages.text("number.ambiguous", shown(ownMark().other()), shown(ownMark()));
	}

	/** What to tell someone whose number was read by {@link NumberReader#ARGUMENT}. */
	public String warning() {
		return Messages.text("number.readWithPoint", digits + suffix, shown(DecimalMark.POINT),
				shown(DecimalMark.COMMA));
	}
}
