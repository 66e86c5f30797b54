package org.caudal.io.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.table.CsvReader;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.StudyTable;

/**
 * Users' own files and sheets that bear the name of a table which a later release added. They were never read, so they
 * are still neither read nor overwritten.
 */
final class Namesakes {
	private Namesakes() {
	}

	/** The required columns whose lack shows that a sheet is not the table of its name; none if it is. */
	static List<String> missingColumns(StudyTable table, Sheet sheet) {
		if (!table.isLater()) {
			return List.of();
		}
		Set<String> headings = sheet.lines().isEmpty() ? Set.of()
				: sheet.lines().get(Headers.position(table, sheet)).cells().stream()
						.map(cell -> Names.keyword(cell.text())).collect(Collectors.toSet());
		return Headers.required(table).stream().filter(name -> !headings.contains(Names.keyword(name))).toList();
	}

	/** Whether there is a CSV file, and it is not the table of its name. */
	static boolean isNamesake(StudyTable table, Path file) {
		try {
			return table.isLater() && Files.exists(file) && !missingColumns(table, CsvReader.read(file)).isEmpty();
		} catch (FileException e) {
			return true;
		}
	}
}
