package org.caudal.model.edit.grid;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__NAME;
import static org.caudal.model.CaudalPackage.Literals.SERIES__VALUES;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;

/**
 * One column of one element, period by period.
 *
 * @param study the study
 * @param target the element and its column
 */
public record SeriesGrid(Study study, ElementColumn target) implements EditableGrid {
	/** The index of the column of values, after that of the periods. */
	public static final int VALUE = 1;

	@Override
	public List<GridColumn> columns() {
		GridColumn value = GridColumn.of(target.column(), study);
		return List.of(GridColumn.of(Column.of(PERIOD__NAME), study), new GridColumn(target.toString(),
				target.element().getName() + ": " + value.title().toLowerCase(Locale.ROOT), value.unit(), value.help(),
				true));
	}

	@Override
	public int rowCount() {
		return study.getPeriods().size();
	}

	@Override
	public String text(int row, int column) {
		if (column != VALUE) {
			return Objects.toString(study.getPeriods().get(row).getName(), "");
		}
		return values().isBlank(row) ? "" : Numbers.text(values().get(row));
	}

	@Override
	public String display(int row, int column) {
		return column == VALUE ? LocalText.ofCell(text(row, column)) : text(row, column);
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		if (column == VALUE) {
			PeriodEdits.setSeries(target, PeriodEdits.withValue(values(), rowCount(), row, text, numbers));
		} else if (!text.isEmpty() && !Names.key(text).equals(Names.key(text(row, column)))) {
			throw new ValueException(Messages.text("series.period", text(row, column)));
		}
	}

	@Override
	public boolean canGrow() {
		return false;
	}

	@Override
	public void addRow() throws ValueException {
		throw new ValueException(Messages.text("series.rows", rowCount()));
	}

	@Override
	public void insertRow(int row) throws ValueException {
		addRow();
	}

	@Override
	public void removeRows(List<Integer> rows) throws ValueException {
		throw new ValueException(Messages.text("series.rows", rowCount()));
	}

	@Override
	public Object identity(int row) {
		return study.getPeriods().get(row);
	}

	@Override
	public boolean hasPeriodsForRows() {
		return true;
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return PeriodEdits.series(target).filter(series -> column == VALUE)
				.map(series -> new Spot(series, SERIES__VALUES, row));
	}

	/** A cost curve replaces a cost's values by period too. */
	@Override
	public Optional<Replacement> replacement(int row, int column) {
		return column == VALUE ? Replacement.ofWholeColumn(target) : Optional.empty();
	}

	@Override
	public String placeholder(int row, int column) {
		String own = target.column().text(target.element());
		return LocalText.ofCell(own.isEmpty() ? target.column().defaultText() : own);
	}

	@Override
	public List<String> choices(int column) {
		return List.of();
	}

	private Numbers values() {
		return PeriodEdits.series(target).map(Series::getValues).orElse(Numbers.NONE);
	}
}
