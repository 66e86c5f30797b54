package org.caudal.io.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.io.history.DatedRows.Dated;
import org.caudal.io.table.Sheet;

/**
 * Finds where a sheet states the unit of its values. What stands nearer to them says more.
 *
 * @param frame the sheet
 * @param roles its columns
 * @param firstDated its first row of data
 */
record StatedUnits(Frame frame, Roles roles, Sheet.Line firstDated) {
	/** The USGS heads a column with the code of its parameter, and 00060 is discharge. */
	private static final String USGS_HEADING = "(\\d+_)?\\d{5}_\\d{5}|\\d+_\\d{5}";

	/** Every unit that is stated for some rows of a column. */
	List<Unit> of(List<Dated> rows, int column) {
		List<String> written = texts(rows, roles.unit());
		List<Unit> stated = written.stream().flatMap(text -> Unit.in(text).stream()).distinct().toList();
		if (!stated.isEmpty()) {
			return stated;
		}
		String heading = frame.heading(column);
		if (heading.matches(USGS_HEADING)) {
			return Unit.in(heading.matches("(\\d+_)?00060(_\\d+)?") ? "cfs" : "").stream().toList();
		}
		List<String> currencies = texts(rows, roles.currency());
		if (heading.contains("Currency") && !currencies.isEmpty()) {
			return currencies.stream().flatMap(code -> Unit.in(heading.replace("Currency", code)).stream()).toList();
		}
		Stream<String> below = frame.rows().stream().takeWhile(line -> line != firstDated)
				.map(line -> line.cell(column).text());
		return Stream.concat(Stream.of(heading), below).flatMap(text -> Unit.in(text).stream()).findFirst()
				.or(() -> written.isEmpty() ? ofLabels(rows).or(() -> ofTitles(column)) : Optional.empty())
				.or(() -> frame.sheet().delimited() ? Optional.empty() : Unit.ofXmMetric(frame.sheet().name()))
				.stream().toList();
	}

	/** A series may be named "Caudal (m3/s)". A plant named "Termo 20 MW" states no unit. */
	private Optional<Unit> ofLabels(List<Dated> rows) {
		return only(roles.labels().stream().flatMap(label -> texts(rows, label).stream())
				.filter(text -> text.matches("\\D*[(\\[]\\D.*")));
	}

	/** Titles that name several units give none, unless one stands over the column itself. */
	private Optional<Unit> ofTitles(int column) {
		return only(frame.titles().stream().map(line -> line.cell(column).text()))
				.or(() -> only(frame.titles().stream().flatMap(line -> line.cells().stream()).map(cell -> cell.text())))
				.or(() -> only(frame.titles().stream().filter(line -> line.cells().stream()
						.allMatch(cell -> Unit.in(cell.text()).isEmpty())).map(Frame::text)));
	}

	private static Optional<Unit> only(Stream<String> texts) {
		List<Unit> all = texts.flatMap(text -> Unit.in(text).stream()).distinct().toList();
		List<Unit> useful = all.size() > 1
				? all.stream().filter(unit -> unit.dimension() != Unit.Dimension.OTHER).toList()
				: all;
		return useful.stream().findFirst().filter(any -> useful.size() == 1);
	}

	private static List<String> texts(List<Dated> rows, int column) {
		return rows.stream().map(row -> row.line().cell(column).text()).filter(text -> !text.isEmpty()).distinct()
				.toList();
	}
}
