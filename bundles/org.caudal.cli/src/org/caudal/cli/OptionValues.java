package org.caudal.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as forms read what is typed into them. */
final class OptionValues {
	private OptionValues() {
	}

	/** A constant by its name, in any letter case and with hyphens for underscores. */
	static <E extends Enum<E>> ITypeConverter<E> keyword(Class<E> type) {
		return text -> Arrays.stream(type.getEnumConstants())
				.filter(constant -> Names.keyword(constant.name()).equals(Names.keyword(text))).findFirst()
				.orElseThrow(() -> new TypeConversionException(Messages.text("option.choice", text,
						Arrays.stream(type.getEnumConstants())
								.map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
								.collect(Collectors.joining(", ")))));
	}

	/** A number that is not negative, with either decimal mark, or a percentage. */
	static double amount(String text) {
		try {
			double value = NumberReader.ARGUMENT.readShare(text.strip());
			if (value < 0) {
				throw new ValueException(Messages.text("option.negative"));
			}
			return value;
		} catch (ValueException e) {
			throw new TypeConversionException(text + ": " + e.getMessage());
		}
	}

	/** A whole number that has a least value, if the option was given. */
	static OptionalInt count(String option, Integer value, int least) throws BadInputException {
		if (value != null && value < least) {
			throw new BadInputException(Messages.text("policy.count", option, least));
		}
		return value == null ? OptionalInt.empty() : OptionalInt.of(value);
	}
}
