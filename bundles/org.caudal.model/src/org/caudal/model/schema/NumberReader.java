package org.caudal.model.schema;

import java.math.BigDecimal;

import org.caudal.model.Numbers;
import org.caudal.model.internal.Messages;

/** Turns text into a number, under whatever convention its source follows. */
@FunctionalInterface
public interface NumberReader {
	/** For one typed value. Caudal shows numbers with a point, so 1.234 has decimals; 1,234 could be either. */
	NumberReader TYPED = text -> {
		double point = DecimalMark.POINT.read(text);
		double comma = DecimalMark.COMMA.read(text);
		if (text.contains(",") && !Double.isNaN(point) && !Double.isNaN(comma)) {
			throw new ValueException(Messages.text("number.ambiguous", Numbers.text(point), Numbers.text(comma)));
		}
		return require(Double.isNaN(point) ? comma : point);
	};

	/** The finite value of tidy text. */
	double read(String text) throws ValueException;

	/** The same, where 80% stands for 0.8. */
	default double readShare(String text) throws ValueException {
		return text.endsWith("%")
				? BigDecimal.valueOf(read(text.substring(0, text.length() - 1).strip())).movePointLeft(2).doubleValue()
				: read(text);
	}

	/** Passes a number on, and refuses NaN. */
	static double require(double value) throws ValueException {
		if (Double.isNaN(value)) {
			throw new ValueException(Messages.text("number.invalid"));
		}
		return value;
	}
}
