package org.caudal.report.analysis;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.SOURCE__HISTORY;
import static org.caudal.model.CaudalPackage.Literals.SOURCE__METHOD;
import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.study.StudyTables;
import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.StoredText;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.report.Figures;
import org.caudal.report.Table;

/** The inputs that a report shows: every table of the study but its scenarios and its layout. */
final class InputTables {
	/** Keeps a report's workbook from being taken for a study. */
	static final String PREFIX = "input_";
	private static final int MOST_COLUMNS = 8;

	private InputTables() {
	}

	static List<OutputTable> sheets(Study study) {
		return of(study).map(table -> new OutputTable(PREFIX + table.name(), table.header(), table.rows())).toList();
	}

	/** For people, without blank columns and settings. */
	static List<Table> tables(Study study) {
		return of(study).flatMap(table -> {
			StudyTable schema = StudyTable.named(table.name()).orElseThrow();
			List<List<Cell>> rows = table.rows().stream().filter(row -> schema.feature() != STUDY__SETTINGS
					|| !row.get(1).isBlank() && !List.of("name", "notes").contains(row.get(0).text())).toList();
			int[] used = IntStream.range(0, table.header().size())
					.filter(column -> rows.stream().anyMatch(row -> !row.get(column).isBlank())).toArray();
			return new Table(schema.label(),
					Arrays.stream(used).mapToObj(column -> heading(schema, table.header().get(column), study)).toList(),
					rows.stream()
							.map(row -> Arrays.stream(used)
									.mapToObj(column -> shown(schema, table.header(), row, column)).toList())
							.toList(),
					1).split(MOST_COLUMNS).stream();
		}).toList();
	}

	private static String shown(StudyTable table, List<String> header, List<Cell> row, int column) {
		Cell cell = row.get(column);
		boolean isSetting = table.feature() == STUDY__SETTINGS;
		if (cell.kind() == Cell.Kind.NUMBER) {
			return Figures.brief(Double.parseDouble(cell.text()));
		} else if (isSetting && column == 0) {
			return Vocabulary.term(cell.text());
		}
		return Column.named(table.rowType(), isSetting ? row.get(0).text() : header.get(column))
				.map(known -> known.feature() == SOURCE__HISTORY || known.feature() == SOURCE__METHOD
						? StoredText.shown(cell.text())
						: known.shown(cell.text()))
				.orElse(cell.text());
	}

	private static String heading(StudyTable table, String name, Study study) {
		return Column.named(table.rowType(), name).map(column -> {
			String unit = column.unit(study.getSettings().getCurrency());
			return column.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
		}).orElse(StringUtils.capitalize(Vocabulary.term(name)));
	}

	private static Stream<OutputTable> of(Study study) {
		return StudyTable.all().stream().filter(
				table -> !table.hasColumnsByPeriod() && table.feature() != ELEMENT__PLACES)
				.map(new StudyTables(study)::table).filter(table -> !table.rows().isEmpty());
	}
}
