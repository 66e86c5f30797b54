package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SERIES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.model.Element;
import org.caudal.model.Series;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EObject;

/** A study as tables, with every column present so that they also serve as templates. */
public record StudyTables(Study study) {
	/** The tables that have rows. */
	public List<OutputTable> all() {
		return StudyTable.all().stream().map(this::table).filter(table -> !table.rows().isEmpty()).toList();
	}

	/** One table, which may have no rows. */
	public OutputTable table(StudyTable table) {
		if (table.feature() == STUDY__SETTINGS) {
			return new OutputTable(table.name(), Headers.fixed(table), table.columns().stream()
					.map(column -> List.of(Cell.of(column.name()), cell(study.getSettings(), column))).toList());
		} else if (table.feature() == ELEMENT__SERIES) {
			return series(table);
		}
		List<String> header = new ArrayList<>(Headers.fixed(table));
		if (table.hasColumnsByPeriod()) {
			study.getPeriods().forEach(period -> header.add(period.getName()));
		}
		return new OutputTable(table.name(), header, table.rows(study).stream().map(row -> cells(table, row)).toList());
	}

	private static List<Cell> cells(StudyTable table, EObject row) {
		List<Cell> cells = new ArrayList<>();
		if (row.eContainer() instanceof Element owner) {
			if (Headers.namesOwnerTable(table)) {
				cells.add(Cell.of(StudyTable.holding(owner).name()));
			}
			cells.add(Cell.of(owner.getName()));
		}
		table.columns().forEach(column -> cells.add(cell(row, column)));
		if (row instanceof StateRow states) {
			states.getLabels().forEach(label -> cells.add(Cell.of(label)));
		} else if (table.hasColumnsByPeriod()) {
			new ScenarioEntry(row).values().stream().forEach(value -> cells.add(Cell.of(value)));
		}
		return cells;
	}

	private OutputTable series(StudyTable table) {
		List<Series> all = table.rows(study).stream().map(Series.class::cast).toList();
		List<String> header = new ArrayList<>(Headers.fixed(table));
		all.forEach(series -> header.add(((Element) series.eContainer()).getName() + "." + series.getColumn()));
		List<List<Cell>> rows = IntStream.range(0, all.isEmpty() ? 0 : study.getPeriods().size())
				.mapToObj(t -> Stream.concat(Stream.of(Cell.of(study.getPeriods().get(t).getName())),
						all.stream().map(series -> Cell.of(series.getValues().get(t)))).toList())
				.toList();
		return new OutputTable(table.name(), header, rows);
	}

	private static Cell cell(EObject owner, Column column) {
		String text = column.text(owner);
		return column.isNumeric() && !text.isEmpty() ? new Cell(Cell.Kind.NUMBER, text) : Cell.of(text);
	}
}
