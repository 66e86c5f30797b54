package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.io.table.CsvReader;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms that turn up when files pass through other programs. */
class UntidyFilesTest {
	@TempDir
	Path folder;

	@Test
	void hoursWrittenAsDecimalsAreHours() throws IOException {
		String hours = IntStream.range(0, 24).mapToObj(hour -> hour + ".0").collect(Collectors.joining(","));
		Path file = Files.writeString(folder.resolve("h.csv"), "Fecha," + hours + "\n2013-07-01," + hours + "\n");
		assertEquals(23 * 24 / 2, CommandRun.of("history", file, "--json").expect(0).json().get("sum").getAsDouble());
	}

	@Test
	void aFileEditedInTwoEncodingsKeepsBothParts() throws IOException, FileException {
		Path file = Files.writeString(folder.resolve("names.csv"), "Concepción,");
		Files.write(file, "Peñol".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
		assertEquals(List.of("Concepción", "Peñol"),
				CsvReader.read(file).lines().get(0).cells().stream().map(Cell::text).toList());
	}

	@Test
	void aRowOfTotalsIsPointedOut() throws IOException {
		Project.edit(Project.copy("river-basin", folder).resolve("reservoirs.csv"), "\nAlto",
				"\nTotal,0,0,0,,,3,,,\nAlto");
		Fixtures.assertMentions(CommandRun.of("check", folder).expect(0).out(), "warning", "row of totals");
	}
}
