package org.caudal.tests.product;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import org.caudal.model.schema.Column;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;

/** The tables of columns in docs/formats.md are derived from the metamodel, and must not drift from it. */
class ReferencePageTest {
	@Test
	void listsEveryColumnAsTheMetamodelHasIt() throws IOException {
		Path file = Project.ROOT.resolve("docs/formats.md");
		String page = Files.readString(file);
		String expected = StudyTable.all().stream()
				.filter(table -> !table.columns().isEmpty() && table.feature() != STUDY__DEMAND)
				.map(ReferencePageTest::section).collect(Collectors.joining());
		int tables = page.indexOf("\n### ", page.indexOf("\n## Columns\n"));
		if (Project.REWRITE) {
			Files.writeString(file, page.substring(0, tables) + expected);
		}
		assertEquals(expected, Files.readString(file).substring(tables), "Run ./check --rewrite");
	}

	private static String section(StudyTable table) {
		return "\n### " + (table.feature() == STUDY__PRICES ? "prices, demand" : table.name())
				+ "\n\n| name | unit | blank | meaning |\n|---|---|---|---|\n"
				+ table.columns().stream().map(ReferencePageTest::row).collect(Collectors.joining());
	}

	private static String row(Column column) {
		List<String> choices = column.choices(Studies.empty());
		return "| `" + column.name() + "`" + (column.variesByPeriod() ? " ~" : "") + " | "
				+ (choices.isEmpty() ? column.unit("") : String.join(", ", choices))
				+ " | " + (column.isRequired() ? "**needed**" : column.defaultText()) + " | " + column.help() + " |\n";
	}
}
