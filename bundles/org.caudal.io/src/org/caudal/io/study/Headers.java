package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SERIES;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SOURCES;
import static org.caudal.model.CaudalPackage.Literals.PERIOD__NAME;
import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.table.Sheet;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.StudyTable;

/** The headings of each table, beyond those that the metamodel gives. */
final class Headers {
	static final String SETTING = "setting";
	static final String VALUE = "value";
	static final String PERIOD = Column.of(PERIOD__NAME).name();
	/** Says which table an element is in, since a plant and a reservoir may share a name. */
	static final String TABLE = "table";

	private static final int LINES_SEARCHED = 30;

	private Headers() {
	}

	/** The headings that do not depend on the study's periods or elements, in order. */
	static List<String> fixed(StudyTable table) {
		return headings(table, column -> true);
	}

	/** Which of a sheet's lines is the header: the one that has most of the table's headings, under any titles. */
	static int position(StudyTable table, Sheet sheet) {
		List<Sheet.Line> lines = sheet.lines();
		Set<String> expected = fixed(table).stream().map(Names::keyword).collect(Collectors.toSet());
		return IntStream.range(0, Math.min(LINES_SEARCHED, lines.size())).boxed()
				.max(Comparator.comparingLong(i -> lines.get(i).cells().stream().map(cell -> Names.keyword(cell.text()))
						.distinct().filter(expected::contains).count()))
				.orElseThrow();
	}

	static List<String> required(StudyTable table) {
		return headings(table, Column::isRequired);
	}

	static boolean holdsNumbers(StudyTable table, String heading) {
		if (table.feature() == STUDY__STATES) {
			return false;
		}
		return Column.named(table.rowType(), heading).map(Column::isNumeric).orElseGet(() -> fixed(table).stream()
				.noneMatch(name -> !name.equals(VALUE) && Names.keyword(name).equals(Names.keyword(heading))));
	}

	static boolean namesOwnerTable(StudyTable table) {
		return table.feature() == ELEMENT__PLACES || table.feature() == ELEMENT__SOURCES;
	}

	private static List<String> headings(StudyTable table, Predicate<Column> included) {
		if (table.feature() == STUDY__SETTINGS) {
			return List.of(SETTING, VALUE);
		} else if (table.feature() == ELEMENT__SERIES) {
			return List.of(PERIOD);
		}
		List<String> headings = new ArrayList<>(namesOwnerTable(table) ? List.of(TABLE) : List.of());
		table.ownerColumn().ifPresent(headings::add);
		table.columns().stream().filter(included).map(Column::name).forEach(headings::add);
		return headings;
	}
}
