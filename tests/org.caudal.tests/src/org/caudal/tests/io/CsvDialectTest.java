package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.io.study.StudyFiles;
import org.caudal.io.table.Hints;
import org.caudal.model.Study;
import org.caudal.model.schema.DecimalMark;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as people save them. */
class CsvDialectTest {
	@TempDir
	private Path folder;

	@ParameterizedTest
	@CsvSource({ "UTF-8, ';'", "UTF-16, '\t'", "UTF-16LE, ';'", "windows-1252, ';'" })
	void anotherEncodingAndLocaleGiveTheSameStudy(String encoding, String separator) throws Exception {
		Project.copy("river-basin", folder);
		Study clean = Fixtures.named("river-basin");
		clean.getThermalPlants().get(0).setName("Carbón");
		for (String table : List.of("thermal", "hydro", "reservoirs", "prices", "demand")) {
			Path file = folder.resolve(table + ".csv");
			String text = Files.readString(file).replace(",", separator).replace('.', ',').replace("Coal", " Carbón ")
					.replace("Andes", "ANDES").replace("1500000", "1.500.000").replace("190000", "190.000")
					.replace("max_mw", "Max MW");
			Files.write(file, ("A title\n\n" + text).replace("\n", "\r\n").getBytes(encoding));
		}
		assertTrue(EcoreUtil.equals(clean, Fixtures.read(folder)));
	}

	@Test
	void anAmbiguousNumberIsNeverGuessed() throws Exception {
		Fixtures.write(folder, "[periods]\nperiod;hours\na;1.234");
		Fixtures.assertMentions(StudyFiles.read(folder).findings(List.of()).toString(), "1.234 or 1234", "--decimal");
		assertEquals(1234,
				StudyFiles.read(folder, Hints.NONE.with(DecimalMark.COMMA)).study().getPeriods().get(0).getHours());
		Fixtures.write(folder, "[periods]\nperiod,hours\na,1.234");
		assertEquals(1.234, Fixtures.read(folder).getPeriods().get(0).getHours());
	}
}
