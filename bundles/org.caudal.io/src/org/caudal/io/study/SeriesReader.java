package org.caudal.io.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalFactory;
import org.caudal.model.Numbers;
import org.caudal.model.Series;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Severity;

/** Reads {@code series}: a period in each row, then a column {@code Element.column} for each value that varies. */
record SeriesReader(SourceTable source, LoadedStudy result) {
	void read() {
		int periodColumn = source.indexOf(Headers.PERIOD);
		PeriodIndex periods = new PeriodIndex(result.study(),
				source.rows().stream().map(row -> row.cell(periodColumn).text()).toList(), source.hints());
		if (periodColumn < 0 || periods.size() == 0) {
			return;
		}
		Sheet.Line[] rows = rowsByPeriod(periodColumn, periods);
		for (int column : source.columns()) {
			try {
				if (column != periodColumn) {
					readColumn(column, ElementColumn.parse(result.study(), source.heading(column)), rows);
				}
			} catch (ValueException e) {
				source.rejectHeading(column, e.getMessage());
			}
		}
	}

	private Sheet.Line[] rowsByPeriod(int periodColumn, PeriodIndex periods) {
		Sheet.Line[] rows = new Sheet.Line[periods.size()];
		for (Sheet.Line row : source.rows()) {
			try {
				int period = periods.find(row.cell(periodColumn).text(), List.of());
				if (rows[period] != null) {
					throw new ValueException(Messages.text("period.twice", rows[period].number()));
				}
				rows[period] = row;
			} catch (ValueException e) {
				source.reject(row, periodColumn, "", e.getMessage());
			}
		}
		List<String> absent = IntStream.range(0, rows.length).filter(t -> rows[t] == null && periods.isAddressable(t))
				.mapToObj(periods::label).toList();
		if (!absent.isEmpty()) {
			result.add(new Finding(Severity.WARNING, source.headingOrigin(periodColumn).source(),
					Location.inTable(source.table().name()),
					source.rows().isEmpty() ? Messages.text("series.empty")
							: Messages.text("series.absent", absent.size(), absent.get(0))));
		}
		return rows;
	}

	private void readColumn(int column, ElementColumn target, Sheet.Line[] rows) {
		String name = target.element().getName();
		Series series = CaudalFactory.eINSTANCE.createSeries();
		series.setColumn(target.column().name());
		series.setValues(Numbers.generate(rows.length, t -> {
			try {
				return rows[t] == null ? Double.NaN : source.number(rows[t], column);
			} catch (ValueException e) {
				source.reject(rows[t], column, name, e.getMessage());
				return Double.NaN;
			}
		}));
		target.element().getSeries().add(series);
		result.origins().record(series,
				spot -> Optional.of(spot.period() == Spot.NO_PERIOD ? source.headingOrigin(column)
						: source.origin(rows[spot.period()], column, source.heading(column), name)));
	}
}
