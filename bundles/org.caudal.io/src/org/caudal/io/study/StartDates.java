package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__HOURS;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.ValueException;

/**
 * Settles the order of day and month in the periods' starts. No plan depends on them, so where nothing settles it the
 * day is taken to come first, with a warning.
 */
record StartDates(SourceTable source, int column) {
	Optional<DateOrder> order() {
		List<Sheet.Line> rows = source.rows();
		Optional<Sheet.Line> doubtful = rows.stream()
				.filter(row -> DateText.of(row.cell(column).text()).filter(DateText::isAmbiguous).isPresent())
				.findFirst();
		List<DateOrder> fitting = Arrays.stream(DateOrder.values()).filter(this::fitsTheHours).toList();
		Optional<DateOrder> order = new DateConvention(rows.stream().flatMap(row -> row.cells().stream()),
				Optional::empty).provenOrder().or(() -> fitting.stream().findFirst().filter(any -> fitting.size() == 1))
				.or(source.hints()::dateOrder);
		if (order.isEmpty()) {
			doubtful.ifPresent(row -> source.warn(row, column, Messages.text("date.assumed")));
		}
		return order.or(() -> Optional.of(DateOrder.DAY_FIRST));
	}

	/** Whether each period begins when the one before ends, give or take a change of the clocks. */
	private boolean fitsTheHours(DateOrder order) {
		List<Sheet.Line> rows = source.rows();
		int hours = source.indexOf(Column.of(PERIOD__HOURS).name());
		for (int t = 1; t < rows.size(); t++) {
			Optional<LocalDateTime> before = order.read(rows.get(t - 1).cell(column).text());
			Optional<LocalDateTime> start = order.read(rows.get(t).cell(column).text());
			try {
				if (before.isPresent() && start.isPresent()
						&& !(Math.abs(Duration.between(before.get(), start.get()).toMinutes() / 60.0
								- source.number(rows.get(t - 1), hours)) <= 1)) {
					return false;
				}
			} catch (ValueException e) {
				return false;
			}
		}
		return true;
	}
}
