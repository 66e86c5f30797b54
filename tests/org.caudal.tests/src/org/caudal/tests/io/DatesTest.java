package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;

import org.caudal.io.study.StudyFiles;
import org.caudal.io.table.Hints;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and period labels as people and spreadsheets write them. */
class DatesTest {
	@TempDir
	private Path folder;

	@ParameterizedTest
	@ValueSource(strings = { "2013-07-31", "2013/7/31", "31/07/2013", "7/31/2013", "31.07.13", "31-jul-13",
			"31 de julio de 2013", "July 31st, 2013", "20130731", "miércoles, 31 de Julio del 2013", "Wed, 31 Jul 2013",
			"2013-07-31T00:00:00.000Z", "31/07/2013 12:00:00 a. m.", "30/07/2013 24:00" })
	void everySpellingIsTheSameDay(String text) throws ValueException {
		assertEquals(LocalDateTime.of(2013, 7, 31, 0, 0), Timestamps.parse(text));
	}

	@ParameterizedTest
	@CsvSource({ "mar-13,2013-03-01T00:00", "mar 5 2013,2013-03-05T00:00", "mar 5 mar 2013,2013-03-05T00:00",
			"Sept. 2013,2013-09-01T00:00", "1-dic-95 6:30 PM,1995-12-01T18:30", "2013-07,2013-07-01T00:00" })
	void monthsAndTimes(String text, LocalDateTime expected) throws ValueException {
		assertEquals(expected, Timestamps.parse(text));
	}

	@ParameterizedTest
	@ValueSource(strings = { "31/02/2013", "2013.07", "1.234", "1.234.567", "12", "03/04/2013", "2013-07-01 25:00",
			"total 2013", "-2013" })
	void othersAreRefused(String text) {
		assertThrows(ValueException.class, () -> Timestamps.parse(text));
	}

	@ParameterizedTest
	@CsvSource({ "2013-07,2013-08,ago-13,jul-13", "2013-07,2013-08,1/08/2013,1/07/2013",
			"2013-07,2013-08,8/1/2013,7/1/2013", "06:00,18:00,6:00:00 PM,6:00", "01,02,2,1",
			"1/07/2013,1/08/2013,2013-08,2013-07" })
	void labelsThatASpreadsheetRewroteStillMatch(String first, String second, String secondAgain, String firstAgain)
			throws Exception {
		Study study = Fixtures.parse(
				"[periods]\nperiod,hours\n%s,1\n%s,1\n[markets]\nname\nM\n[prices]\nscenario,market,%s,%s\ns,M,2,1"
						.formatted(first, second, secondAgain, firstAgain));
		assertEquals(Numbers.of(1, 2), study.getPrices().get(0).getValues());
	}

	@Test
	void labelsThatMatchEitherWayNeedTheOption() throws Exception {
		Fixtures.write(folder, "[periods]\nperiod,hours\n2013-01-02,1\n2013-02-01,1\n[markets]\nname\nM\n"
				+ "[prices]\nscenario,market,01/02/2013,02/01/2013\ns,M,2,1");
		Fixtures.assertMentions(StudyFiles.read(folder).findings(List.of()).toString(), "--dates day-first");
		assertEquals(Numbers.of(1, 2),
				StudyFiles.read(folder, Hints.NONE.with(DateOrder.DAY_FIRST)).study().getPrices().get(0).getValues());
	}

	@Test
	void theHoursSettleWhenPeriodsStart() throws Exception {
		String periods = "[periods]\nperiod,hours,start\na,%d,07/01/2013\nb,1,08/01/2013";
		assertEquals(Month.JULY, Fixtures.parse(periods.formatted(744)).getPeriods().get(0).getStart().getMonth());
		assertEquals(Month.JANUARY, Fixtures.parse(periods.formatted(24)).getPeriods().get(0).getStart().getMonth());
		Fixtures.assertMentions(
				StudyFiles.read(Fixtures.write(folder, periods.formatted(5))).findings(List.of()).toString(), "warning",
				"--dates");
	}
}
