package org.caudal.report;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Period;
import org.caudal.model.Study;

/**
 * A table for people, with its numbers already rounded.
 *
 * @param title what it shows
 * @param header the names of its columns
 * @param rows a text for each column in each row
 * @param textColumns how many columns at the left hold text; the rest are aligned as numbers
 * @param alarms the indices of the rows that must catch the eye
 * @param hasTotal whether the last row is the total of the others
 */
public record Table(String title, List<String> header, List<List<String>> rows, int textColumns, Set<Integer> alarms,
		boolean hasTotal) {
	/** A table with no total. */
	public Table(String title, List<String> header, List<List<String>> rows, int textColumns, Set<Integer> alarms) {
		this(title, header, rows, textColumns, alarms, false);
	}

	/** A table with no alarms. */
	public Table(String title, List<String> header, List<List<String>> rows, int textColumns) {
		this(title, header, rows, textColumns, Set.of());
	}

	/** A column for each name and a row for each period. */
	public static Table byPeriod(String title, Study study, Collection<String> names,
			BiFunction<String, Integer, String> cell) {
		List<Period> periods = study.getPeriods();
		return new Table(title, Stream.concat(Stream.of(Messages.text("text.period")), names.stream()).toList(),
				IntStream.range(0, periods.size()).mapToObj(t -> Stream
						.concat(Stream.of(periods.get(t).getName()), names.stream().map(name -> cell.apply(name, t)))
						.toList()).toList(),
				1);
	}

	/** This table in parts of at most some columns, after its columns of text, which each part repeats. */
	public List<Table> split(int mostColumns) {
		return IntStream.iterate(textColumns, from -> from < header.size(), from -> from + mostColumns)
				.mapToObj(from -> {
					UnaryOperator<List<String>> part = row -> Stream
							.concat(row.stream().limit(textColumns), row.stream().skip(from).limit(mostColumns))
							.toList();
					return new Table(title, part.apply(header), rows.stream().map(part).toList(), textColumns, alarms,
							hasTotal);
				}).toList();
	}

	/** This table with its last row taken as the total. */
	public Table withTotal() {
		return new Table(title, header, rows, textColumns, alarms, true);
	}

	/** The table for a terminal, under its title. */
	@Override
	public String toString() {
		TextGrid grid = new TextGrid(textColumns);
		grid.add(header);
		rows.forEach(grid::add);
		return (title.isEmpty() ? "" : title + "\n") + grid;
	}
}
