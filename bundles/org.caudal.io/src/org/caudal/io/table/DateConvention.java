package org.caudal.io.table;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.schema.ValueException;

/** Decides whether 03/04/2013 is in April or in March, from the other dates of its column and then of its file. */
public final class DateConvention {
	private final Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
	private final Supplier<Optional<DateOrder>> otherwise;

	/** Takes a column's cells, and what to go by if none of them settles the order. */
	public DateConvention(Stream<Cell> cells, Supplier<Optional<DateOrder>> otherwise) {
		this.otherwise = otherwise;
		cells.map(Cell::text).filter(text -> !text.matches("\\d{4}-.*")).flatMap(text -> DateText.of(text).stream())
				.forEach(date -> Arrays.stream(DateOrder.values()).filter(date::proves).forEach(proven::add));
	}

	/** The one order that the cells themselves prove, if any. */
	public Optional<DateOrder> provenOrder() {
		return proven.stream().findFirst().filter(any -> proven.size() == 1);
	}

	/** Reads one of the cells. */
	public LocalDateTime read(String text) throws ValueException {
		DateText date = DateText.of(text).orElse(null);
		if (date == null) {
			return Timestamps.parse(text);
		}
		if (date.mayBeSwapped() && proven.size() > 1) {
			throw new ValueException(Messages.text("date.mixed"));
		}
		Optional<LocalDateTime> dayFirst = date.in(DateOrder.DAY_FIRST);
		if (!date.isAmbiguous() || dayFirst.isEmpty()) {
			return dayFirst.isPresent() ? dayFirst.get() : Timestamps.parse(text);
		}
		return provenOrder().or(otherwise).flatMap(date::in)
				.orElseThrow(() -> new AmbiguousDateException(
						Messages.text("date.ambiguous", Timestamps.text(dayFirst.get()),
								Timestamps.text(date.in(DateOrder.MONTH_FIRST).orElseThrow()))));
	}
}
