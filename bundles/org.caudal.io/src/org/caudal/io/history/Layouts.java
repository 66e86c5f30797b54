package org.caudal.io.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.util.CellReference;
import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;

/** Recognises how a sheet is laid out, or says what it shows. */
final class Layouts {
	private static final int SAMPLED_LINES = 100;
	private static final int QUOTED_LINES = 3;
	private static final int QUOTED_CHARACTERS = 70;

	private Layouts() {
	}

	/** The lines in which a history must begin: any comments, and the first of the others. */
	static List<Sheet.Line> top(Sheet sheet) {
		long comments = sheet.lines().stream().takeWhile(Sheet.Line::isComment).count();
		return sheet.lines().subList(0, (int) Math.min(comments + SAMPLED_LINES, sheet.lines().size()));
	}

	/** Takes the column of dates that the user names, or "". Empty if the sheet has no such dates. */
	static Optional<Frame> frame(Sheet sheet, String dateColumn) throws FileException {
		List<DateColumn> columns = DateColumn.in(sheet);
		Optional<DateColumn> named = columns.stream().filter(column -> Headings.same(column.name(), dateColumn))
				.findFirst().or(() -> columns.stream()
						.filter(column -> CellReference.convertNumToColString(column.index()).equals(dateColumn))
						.findFirst());
		if (named.isPresent()) {
			return Optional.of(Frame.of(sheet, named.get(), columns));
		}
		Optional<Frame> frame = OmieFiles.frame(sheet);
		if (frame.isEmpty()) {
			frame = CalendarTable.frame(sheet);
		}
		return frame.or(() -> SplitDates.frame(sheet, columns))
				.or(() -> columns.stream().findFirst().filter(best -> !runsAcross(sheet, best))
						.map(best -> Frame.of(sheet, best, columns)))
				.or(() -> SplitDates.yearly(sheet))
				.filter(found -> dateColumn.isEmpty()
						|| Headings.same(found.columnName(found.dateColumn()), dateColumn));
	}

	/** Why a sheet gave no history: what was seen in it, and what to do. */
	static String explain(Sheet sheet, String dateColumn) {
		List<DateColumn> columns = DateColumn.in(sheet);
		if (sheet.lines().get(0).cell(0).text().matches("(?i)<(!doctype|html|\\?xml|table|head|meta|div|style).*")) {
			return Messages.text("history.markup");
		}
		if (!dateColumn.isEmpty() && columns.stream().noneMatch(column -> Headings.same(column.name(), dateColumn))) {
			return columns.isEmpty() ? Messages.text("history.noDateColumns", dateColumn)
					: Messages.text("history.noDateColumn", dateColumn,
							Notes.brief(columns.stream().map(DateColumn::name).toList()));
		}
		String cause;
		if (columns.isEmpty()) {
			cause = Messages.text("history.noDates");
		} else if (runsAcross(sheet, columns.get(0))) {
			cause = Messages.text("history.across", sheet.lines().get(columns.get(0).first()).number());
		} else {
			cause = Messages.text("history.noNumbers", columns.get(0).name());
		}
		return Messages.text("history.none", cause, sheet.lines().stream()
				.filter(line -> !line.isComment() || sheet.lines().get(sheet.lines().size() - 1).isComment())
				.limit(QUOTED_LINES).map(Layouts::quoted).collect(Collectors.joining("\n")));
	}

	/** Whether its only date heads a column of numbers, beside other dates that do. */
	private static boolean runsAcross(Sheet sheet, DateColumn column) {
		return column.count() == 1 && column.first() + 1 < sheet.lines().size()
				&& Roles.isNumber(sheet.lines().get(column.first() + 1).cell(column.index()))
				&& sheet.lines().get(column.first()).cells().stream().filter(cell -> Stamp.of(cell.text()).isDate())
						.count() > 1;
	}

	private static String quoted(Sheet.Line line) {
		return "  " + StringUtils.abbreviate(line.cells().stream().map(Cell::text).collect(Collectors.joining(" | ")),
				"…", QUOTED_CHARACTERS).replaceAll("\\p{Cc}", "?");
	}
}
