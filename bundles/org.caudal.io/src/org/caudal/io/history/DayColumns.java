package org.caudal.io.history;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

import org.caudal.io.FileException;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;

/** The columns of a sheet that has a row for each day, and the day's hours side by side. */
final class DayColumns {
	private static final int HOURS = 24;
	/** With this many hourly headings, the others are meant to be there. */
	private static final int FEWEST = 12;

	private final Map<Integer, TimeOfDay> times;
	private final DayParts parts;
	private final boolean hasExtra;

	private DayColumns(Map<Integer, TimeOfDay> times) {
		this.times = times;
		parts = new DayParts(times.values(), false);
		hasExtra = times.values().stream().anyMatch(parts::isExtra);
	}

	/** Empty if few of the columns are headed by times. */
	static Optional<DayColumns> among(Frame frame, List<Integer> columns) throws FileException {
		Map<Integer, TimeOfDay> times = new LinkedHashMap<>();
		boolean headless = frame.header().cells().isEmpty() && columns.size() == HOURS;
		for (int column : columns) {
			(headless ? Optional.of(TimeOfDay.number(times.size())) : TimeOfDay.of(frame.heading(column)))
					.filter(time -> !time.numbered() || frame.heading(column).replaceAll("\\D", "").length() < 4
							|| time.amount() % 100 == 0)
					.ifPresent(time -> times.put(column, time));
		}
		if (times.size() < FEWEST) {
			return Optional.empty();
		}
		List<Integer> order = List.copyOf(times.keySet());
		int last = order.get(order.size() - 1);
		if (times.get(last).equals(new TimeOfDay(0, false, false, false))
				&& times.get(order.get(0)).amount() <= TimeOfDay.HOUR_SECONDS) {
			times.put(last, new TimeOfDay(TimeOfDay.DAY_SECONDS, false, false, false));
		}
		DayColumns found = new DayColumns(times);
		if (!found.parts.isWholeDay()) {
			throw frame.fault(frame.header(), -1,
					Messages.text("history.hours", times.size(), frame.heading(order.get(0)), frame.heading(last)));
		}
		return Optional.of(found);
	}

	List<Integer> columns() {
		return List.copyOf(times.keySet());
	}

	StampRule rule() {
		return StampRule.obvious(parts.rule().map(StampRule::stamps).orElse(Stamps.START));
	}

	/** Whether a column is there only for the day on which clocks go back. */
	boolean isSpare(int column) {
		TimeOfDay time = times.get(column);
		return parts.isExtra(time) || time.marked() && times.entrySet().stream()
				.anyMatch(other -> other.getKey() < column && other.getValue().amount() == time.amount());
	}

	/** The highest number that has a value in a row, where there are columns for a long day; otherwise 0. */
	int highest(Sheet.Line line) {
		return !hasExtra ? 0
				: times.keySet().stream()
						.filter(column -> !(isSpare(column) ? Markers.isFiller(line.cell(column))
								: Markers.isMissing(line.cell(column))))
						.mapToInt(column -> times.get(column).amount()).max().orElse(0);
	}

	/** The seconds from midnight of a column; empty if the day has no such time. */
	OptionalInt seconds(LocalDate day, int column, int highest) {
		return parts.seconds(day, times.get(column), highest);
	}
}
