package org.caudal.model.schema;

import java.math.BigDecimal;
import java.util.Optional;

import org.caudal.messages.Messages;

/** Turns text into a number, under whatever convention its source follows. */
@FunctionalInterface
public interface NumberReader {
	/** For one value typed in the window. It takes either mark, and refuses an {@link AmbiguousNumber}. */
	NumberReader TYPED = text -> {
		Optional<AmbiguousNumber> ambiguous = AmbiguousNumber.of(text);
		if (ambiguous.isPresent()) {
			throw new AmbiguousNumberException(ambiguous.get().objection());
		}
		double point = DecimalMark.POINT.read(text);
		return require(Double.isNaN(point) ? DecimalMark.COMMA.read(text) : point);
	};

	/** For a command's argument. Programs write 1.234 for a number with decimals, so here it has them. */
	NumberReader ARGUMENT = text -> {
		double point = DecimalMark.POINT.read(text);
		return text.contains(",") || Double.isNaN(point) ? TYPED.read(text) : point;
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
