package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;

/** The periods, followed by every value that varies by period. */
public final class PeriodGrid extends RowGrid<Period> {
	private List<SeriesGrid> series = List.of();

	/** Shows the study's periods. */
	public PeriodGrid(Study study) {
		super(study, new StudyTable(CaudalPackage.Literals.STUDY__PERIODS));
	}

	/** Also settles which series the other methods see, so that emptying one does not shift the rest in mid-paste. */
	@Override
	public List<GridColumn> columns() {
		series = Studies.elements(study).stream().flatMap(element -> element.getSeries().stream()
				.flatMap(each -> Column.named(element.eClass(), each.getColumn()).filter(Column::isNumeric).stream())
				.map(column -> new SeriesGrid(study, new ElementColumn(element, column)))).toList();
		return Stream
				.concat(super.columns().stream(), series.stream().map(grid -> grid.columns().get(SeriesGrid.VALUE)))
				.toList();
	}

	@Override
	public String text(int row, int column) {
		return column < own.size() ? super.text(row, column) : seriesAt(column).text(row, SeriesGrid.VALUE);
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		if (column < own.size()) {
			super.set(row, column, text, numbers);
		} else {
			seriesAt(column).set(row, SeriesGrid.VALUE, text, numbers);
		}
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return column < own.size() ? super.spot(row, column) : seriesAt(column).spot(row, SeriesGrid.VALUE);
	}

	@Override
	public Optional<Replacement> replacement(int row, int column) {
		return column < own.size() ? Optional.empty() : seriesAt(column).replacement(row, SeriesGrid.VALUE);
	}

	@Override
	public String placeholder(int row, int column) {
		return column < own.size() ? "" : seriesAt(column).placeholder(row, SeriesGrid.VALUE);
	}

	@Override
	public void addRow() {
		PeriodEdits.append(study);
	}

	@Override
	public void insertRow(int row) {
		PeriodEdits.insert(study, row);
	}

	@Override
	public void removeRows(List<Integer> doomed) {
		PeriodEdits.remove(study, Set.copyOf(doomed));
	}

	@Override
	public boolean hasPeriodsForRows() {
		return true;
	}

	private SeriesGrid seriesAt(int column) {
		return series.get(column - own.size());
	}
}
