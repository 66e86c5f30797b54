package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.internal.Messages;
import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** The rows of a sheet that have a date, each with the moment that it stands for. */
final class DatedRows {
	private final Frame frame;
	private final List<Dated> rows = new ArrayList<>();
	private final List<Integer> leftOut = new ArrayList<>();
	private boolean marksEnds;

	/**
	 * A row of data.
	 *
	 * @param line its cells
	 * @param moment its date and time as written
	 */
	record Dated(Sheet.Line line, LocalDateTime moment) {
	}

	DatedRows(Frame frame, Roles roles, DateConvention dates) throws FileException {
		this.frame = frame;
		Sheet.Line undated = null;
		for (Sheet.Line line : frame.rows()) {
			String date = frame.date(line);
			if (!date.isEmpty() && Character.isDigit(date.charAt(0)) || DateText.of(date).isPresent()) {
				if (undated != null) {
					throw frame.fault(undated, frame.dateColumn(), Messages.text("history.undated"));
				}
				checkWidth(line);
				rows.add(new Dated(line, moment(line, date, dates).plusSeconds(secondOfDay(line, roles.time()))));
			} else {
				leftOut.add(line.number());
				undated = undated == null && isData(line) ? line : undated;
			}
		}
	}

	List<Dated> rows() {
		return rows;
	}

	/** The numbers of the rows with no date, such as totals and footnotes. */
	List<Integer> leftOut() {
		return leftOut;
	}

	/** Whether times run to 24:00, and so mark the ends of their steps. */
	boolean marksEnds() {
		return marksEnds;
	}

	/** Totals and repeated headers have numbers too. */
	private boolean isData(Sheet.Line line) {
		return line.cells().stream().anyMatch(Roles::isNumber) && !line.cells().equals(frame.header().cells())
				&& line.cells().stream().noneMatch(cell -> Names.keyword(cell.text())
						.matches("(sub)?total.*|promedio.*|media|mean|average|suma?|m(ax|in)(imo|imum)?"));
	}

	private LocalDateTime moment(Sheet.Line line, String date, DateConvention dates) throws FileException {
		try {
			marksEnds |= date.contains("24:00") && DateText.of(date).filter(DateText::endsDay).isPresent();
			return dates.read(date);
		} catch (ValueException e) {
			throw frame.fault(line, frame.dateColumn(), e.getMessage());
		}
	}

	private int secondOfDay(Sheet.Line line, int column) throws FileException {
		if (column < 0) {
			return 0;
		}
		String text = line.cell(column).text();
		int seconds = DateText.secondOfDay(text).orElse(Roles.hourIn(text) * 3600);
		if (seconds < 0 || seconds > Roles.HOURS * 3600) {
			throw frame.fault(line, column, Messages.text("history.time"));
		}
		marksEnds |= seconds == Roles.HOURS * 3600;
		return seconds;
	}

	/** In text, a lost or stray separator puts values under the wrong headings. */
	private void checkWidth(Sheet.Line line) throws FileException {
		List<Cell> headings = (frame.header().cells().isEmpty() ? frame.rows().get(0) : frame.header()).cells();
		if (!frame.sheet().delimited() || line.cells().size() == headings.size()) {
			return;
		}
		for (int column = headings.size(); column < line.cells().size(); column++) {
			if (!line.cell(column).isBlank()) {
				throw frame.fault(line, column, Messages.text("row.long"));
			}
		}
		if (headings.stream().skip(line.cells().size()).anyMatch(heading -> !heading.isBlank())) {
			throw frame.fault(line, -1, Messages.text("row.short", line.cells().size(), headings.size()));
		}
	}
}
