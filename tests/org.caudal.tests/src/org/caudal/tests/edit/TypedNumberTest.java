package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.Random;

import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One number that is typed in the window, or given to a command. */
class TypedNumberTest {
	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "350.000|350|350000", "350,000|350000|350", "-1.234|-1.234|-1234",
			"$ 4.100|4.1|4100", "99.999%|0.99999|999.99" })
	void whatCouldBeEitherIsRefusedUntilSettled(String text, double point, double comma) throws ValueException {
		assertThrows(AmbiguousNumberException.class, () -> NumberReader.TYPED.readShare(text));
		AmbiguousNumber number = AmbiguousNumber.of(text).orElseThrow();
		assertEquals(point, NumberReader.TYPED.readShare(number.spelled(DecimalMark.POINT)));
		assertEquals(comma, NumberReader.TYPED.readShare(number.spelled(DecimalMark.COMMA)));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "0.125|0.125", "0,125|0.125", "1.250.000|1250000", "1,250,000|1250000",
			"350.000,5|350000.5", "350 000|350000", "1234.567|1234.567", "1,5|1.5", "1.2340|1.234" })
	void whatCanBeOnlyOneIsRead(String text, double value) throws ValueException {
		assertEquals(value, NumberReader.TYPED.read(text));
		assertEquals(value, NumberReader.ARGUMENT.read(text));
	}

	@Test
	void theAdviceCanAlwaysBeFollowedAndProgramsAreReadAsBefore() throws ValueException {
		Random random = new Random(1);
		for (int i = 0; i < 500; i++) {
			int thousands = 1000 + random.nextInt(999_000);
			String text = String.format(Locale.ROOT, "%d.%03d", thousands / 1000, thousands % 1000);
			AmbiguousNumber number = AmbiguousNumber.of(text).orElseThrow();
			assertEquals(thousands, NumberReader.TYPED.read(number.spelled(DecimalMark.COMMA)));
			assertEquals(thousands / 1000.0, NumberReader.TYPED.read(number.spelled(DecimalMark.POINT)));
			assertEquals(thousands / 1000.0, NumberReader.ARGUMENT.read(text));
		}
	}
}
