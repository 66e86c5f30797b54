package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__SCENARIO;

import java.util.Arrays;
import java.util.Optional;

import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.StateRow;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Location;

/** Reads a table of scenarios, such as {@code prices}: the columns of a row, then a column for each period. */
record ScenarioReader(SourceTable source, LoadedStudy result) {
	void read() {
		RowReader rows = new RowReader(source, result);
		rows.create();
		rows.fill();
		int[] columns = columnsByPeriod(new PeriodIndex(result.study(),
				Arrays.stream(source.columns()).mapToObj(source::heading)
						.filter(heading -> Column.named(source.table().rowType(), heading).isEmpty()).toList(),
				source.hints()));
		result.markUnread(spot -> spot.period() != Spot.NO_PERIOD && rows.objects().containsKey(spot.owner())
				&& columns[spot.period()] < 0);
		rows.objects().forEach((object, row) -> {
			String label = rows.label(row);
			if (object instanceof StateRow states) {
				Arrays.stream(columns).forEach(column -> states.getLabels().add(text(row, column, label)));
			} else {
				ScenarioEntry entry = new ScenarioEntry(object);
				entry.setValues(Numbers.generate(columns.length, t -> number(row, columns[t], label, entry, t)));
			}
			result.origins().record(object, spot -> spot.period() == Spot.NO_PERIOD ? rows.origin(row, spot)
					: Optional.of(
							source.origin(row, columns[spot.period()], source.heading(columns[spot.period()]), label)));
		});
	}

	private String text(Sheet.Line row, int column, String label) {
		try {
			return (String) source.value(row, column, Column.of(STATE_ROW__SCENARIO)).orElse("");
		} catch (ValueException e) {
			source.reject(row, column, label, e.getMessage());
			return "";
		}
	}

	private double number(Sheet.Line row, int column, String label, ScenarioEntry entry, int period) {
		try {
			return source.number(row, column);
		} catch (ValueException e) {
			source.reject(row, column, label, e.getMessage());
			result.markUnread(entry.spot(period));
			return Double.NaN;
		}
	}

	private int[] columnsByPeriod(PeriodIndex periods) {
		int[] columns = new int[periods.size()];
		Arrays.fill(columns, -1);
		StudyTable table = source.table();
		for (int column : source.columns()) {
			try {
				if (periods.size() > 0 && Column.named(table.rowType(), source.heading(column)).isEmpty()) {
					int period = periods.find(source.heading(column), Headers.fixed(table));
					if (columns[period] >= 0) {
						throw new ValueException(Messages.text("column.twice"));
					}
					columns[period] = column;
				}
			} catch (ValueException e) {
				source.rejectHeading(column, e.getMessage());
			}
		}
		for (int t = 0; t < columns.length; t++) {
			if (columns[t] < 0 && periods.isAddressable(t)) {
				source.reject(new Location(table.name(), 0, periods.label(t), "", ""), Messages.text("period.missing"));
			}
		}
		return columns;
	}
}
