package org.caudal.io.history;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;

/** Tells the rivers, plants or agents of one sheet apart, by as few of its columns as will do. */
final class SeriesNames {
	private final List<Integer> columns = new ArrayList<>();
	private final Map<String, List<DatedRows.Dated>> rowsByName = new LinkedHashMap<>();

	private record Slot(String name, LocalDateTime moment, String version) {
	}

	SeriesNames(Frame frame, Roles roles, List<DatedRows.Dated> all) throws FileException {
		// On the night that clocks go back, two rows at one time are not two series.
		List<DatedRows.Dated> plain = all.stream().filter(row -> !ClockChanges.cameTwice(row.moment())
				&& !ClockChanges.cameTwice(row.moment().minusHours(1))).toList();
		List<DatedRows.Dated> rows = plain.isEmpty() ? all : plain;
		Map<Integer, Long> variety = roles.labels().stream().collect(Collectors.toMap(column -> column,
				column -> rows.stream().map(row -> Names.key(row.line().cell(column).text())).distinct().count()));
		List<Integer> candidates = roles.labels().stream()
				.sorted(Comparator.<Integer, Boolean>comparing(roles::namesSeries).thenComparing(variety::get)
						.thenComparing(column -> column).reversed())
				.toList();
		long slots = 0;
		for (int column : candidates) {
			slots = columns.isEmpty() ? slots(rows, roles) : slots;
			boolean certain = columns.isEmpty() && roles.namesSeries(column);
			if (certain || slots < rows.size()) {
				columns.add(column);
				long more = slots(rows, roles);
				if (more == slots && !certain) {
					columns.remove(columns.size() - 1);
				}
				slots = more;
			}
		}
		for (int column : columns) {
			if (!roles.namesSeries(column) && roles.hourly().isEmpty() && looksLikeTimes(all, column)) {
				throw frame.fault(all.get(0).line(), column, Messages.text("history.timesAsNames"));
			}
		}
		Map<String, String> spellings = new HashMap<>();
		for (DatedRows.Dated row : all) {
			String name = name(row);
			rowsByName.computeIfAbsent(spellings.computeIfAbsent(Names.keyword(name), key -> name),
					key -> new ArrayList<>()).add(row);
		}
	}

	/** The columns that name a series. */
	List<Integer> columns() {
		return columns;
	}

	/** The rows of each series. With no columns there is one, named "". */
	Map<String, List<DatedRows.Dated>> rowsByName() {
		return rowsByName;
	}

	/** As many labels as a day has hours or quarters, alike but for their figures, on dates that have no times. */
	private static boolean looksLikeTimes(List<DatedRows.Dated> rows, int column) {
		List<String> labels = rows.stream().map(row -> row.line().cell(column).text()).distinct().toList();
		return IntStream.of(1, 2, 4).anyMatch(perHour -> Math.abs(labels.size() - 24 * perHour) <= perHour)
				&& labels.stream().map(label -> label.replaceAll("\\d{1,2}", "0")).distinct().count() == 1
				&& !labels.get(0).matches(".*\\d{5}.*")
				&& rows.stream().allMatch(row -> row.moment().toLocalTime().equals(LocalTime.MIDNIGHT));
	}

	private long slots(List<DatedRows.Dated> rows, Roles roles) {
		return rows.stream()
				.map(row -> new Slot(Names.key(name(row)), row.moment(), row.line().cell(roles.version()).text()))
				.distinct().count();
	}

	private String name(DatedRows.Dated row) {
		return columns.stream().map(column -> row.line().cell(column).text()).collect(Collectors.joining(" / "));
	}
}
