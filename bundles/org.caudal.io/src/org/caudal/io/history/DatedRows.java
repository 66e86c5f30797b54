package org.caudal.io.history;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.ValueException;

/** The rows of a sheet that have a date, each with the moment that is written on it. */
final class DatedRows {
	private static final Pattern ENDING_TITLE = Pattern
			.compile("(?i)\\b(hours?|intervals?|periods?)[ -]ending|hora (final|de fin)");

	private final Frame frame;
	private final List<Integer> leftOut = new ArrayList<>();
	private final List<Dated> rows;
	private final Optional<TimeColumn> times;
	private boolean endsDay;
	private boolean timed;
	private boolean intervals = true;

	/**
	 * A row of data.
	 *
	 * @param line its cells
	 * @param moment its date and time as written
	 * @param zone the zone or the offset that is written, or ""
	 */
	record Dated(Sheet.Line line, LocalDateTime moment, String zone) {
		Dated at(LocalDateTime other) {
			return new Dated(line, other, zone);
		}
	}

	DatedRows(Frame frame, Roles roles, DateConvention dates) throws FileException {
		this.frame = frame;
		List<Dated> dated = read(dates);
		times = TimeColumn.of(frame, roles, dated);
		// Where the hours stand apart, a zone on the date is only how some program writes a day.
		boolean hoursApart = times.isPresent() || roles.hourly().isPresent();
		timed |= hoursApart;
		boolean utc = Headings.UTC.matches(heading()) || Headings.UTC.matches(frame.heading(frame.dateColumn()));
		rows = closeDays(times.isPresent() ? times.get().rows() : dated).stream().map(row -> {
			String zone = hoursApart || intervals && row.zone.startsWith("-") ? "" : row.zone;
			return new Dated(row.line, row.moment, zone.isEmpty() && utc ? Stamp.UTC : zone);
		}).toList();
	}

	List<Dated> rows() {
		return rows;
	}

	/** The numbers of the rows with no date, such as totals and footnotes. */
	List<Integer> leftOut() {
		return leftOut;
	}

	/** Whether the dates have times of day. */
	boolean isTimed() {
		return timed;
	}

	/** Whether the times come from a column of their own. */
	boolean hasTimeColumn() {
		return times.isPresent();
	}

	/** What the sheet says that its stamps stand for. */
	Optional<StampRule> rule() {
		Optional<StampRule> own = times.isPresent() ? times.get().rule()
				: Optional.of(StampRule.INTERVALS).filter(any -> intervals);
		// AEMO's files stamp the end of each interval, under this heading.
		Optional<Stamps> said = heading().equalsIgnoreCase("SETTLEMENTDATE")
				&& rows.stream().anyMatch(row -> !isMidnight(row.moment)) ? Optional.of(Stamps.END)
						: Headings.stamps(heading());
		return own.filter(StampRule.INTERVALS::equals)
				.or(() -> said.map(stamps -> StampRule.because(stamps, "heading", heading()))).or(() -> own)
				.or(() -> Optional.of(StampRule.because(Stamps.END, "endOfDay")).filter(any -> endsDay))
				.or(() -> frame.titles().stream().filter(line -> timed && ENDING_TITLE.matcher(Frame.text(line)).find())
						.findFirst().map(line -> StampRule.because(Stamps.END, "title")));
	}

	private String heading() {
		return frame.heading(times.map(TimeColumn::column).orElse(frame.dateColumn()));
	}

	private List<Dated> read(DateConvention dates) throws FileException {
		List<Dated> dated = new ArrayList<>();
		Optional<FileException> doubt = Optional.empty();
		for (Sheet.Line line : frame.rows()) {
			Stamp stamp = frame.stamp(line);
			if (!line.isComment() && (stamp.isDate() || stamp.text().matches("\\d.*") && isData(line))) {
				if (doubt.isPresent()) {
					throw doubt.get();
				}
				frame.checkWidth(line);
				dated.add(new Dated(line, moment(line, stamp, dates), stamp.zone()));
			} else {
				leftOut.add(line.number());
				doubt = doubt.or(() -> doubtAbout(line));
			}
		}
		return dated;
	}

	/** What is wrong with a line that has no date, if more data follow it. */
	private Optional<FileException> doubtAbout(Sheet.Line line) {
		String heading = frame.heading(frame.dateColumn());
		if (!heading.isEmpty() && line.cell(frame.dateColumn()).text().equals(heading)
				&& !leftOutFromTop() && !Headings.same(Frame.text(line), Frame.text(frame.header()))) {
			return Optional.of(frame.fault(line, -1, Messages.text("history.secondHeader", frame.header().number())));
		}
		return isData(line) ? Optional.of(frame.fault(line, frame.dateColumn(), Messages.text("history.undated")))
				: Optional.empty();
	}

	private boolean leftOutFromTop() {
		return frame.rows().get(leftOut.size() - 1).number() == leftOut.get(leftOut.size() - 1);
	}

	/** Totals and repeated headers have numbers too. */
	private boolean isData(Sheet.Line line) {
		return !line.isComment() && line.cells().stream().anyMatch(Roles::isNumber)
				&& !line.cells().equals(frame.header().cells())
				&& line.cells().stream().noneMatch(cell -> Headings.SUMMARY.matches(cell.text()));
	}

	private LocalDateTime moment(Sheet.Line line, Stamp stamp, DateConvention dates) throws FileException {
		try {
			LocalDateTime moment = dates.read(stamp.text());
			endsDay |= stamp.text().contains("24:00")
					&& DateText.of(stamp.text()).filter(DateText::endsDay).isPresent();
			timed |= stamp.text().contains(":") || !isMidnight(moment);
			intervals &= stamp.interval();
			return moment;
		} catch (ValueException e) {
			throw frame.fault(line, frame.dateColumn(), e.getMessage());
		}
	}

	/** Programs that cannot write 24:00 end a day with 23:59, or with 00:00 under the same date. */
	private List<Dated> closeDays(List<Dated> written) {
		List<Integer> midnights = IntStream.range(0, written.size()).filter(i -> isMidnight(written.get(i).moment))
				.boxed().toList();
		boolean zeroLast = !midnights.isEmpty() && written.get(0).moment.getHour() <= 1
				&& midnights.stream().allMatch(i -> i > 0 && followsItsDay(written.get(i - 1), written.get(i)));
		boolean minuteShort = midnights.isEmpty() && written.stream().anyMatch(DatedRows::isLastMinute)
				&& written.stream().anyMatch(row -> !isLastMinute(row))
				&& written.stream().allMatch(row -> isLastMinute(row) || row.moment.getMinute() % 5 == 0);
		endsDay |= zeroLast || minuteShort;
		return written.stream()
				.map(row -> zeroLast && isMidnight(row.moment) || minuteShort && isLastMinute(row)
						? row.at(row.moment.toLocalDate().plusDays(1).atStartOfDay())
						: row)
				.toList();
	}

	private static boolean followsItsDay(Dated before, Dated midnight) {
		return before.moment.toLocalDate().equals(midnight.moment.toLocalDate())
				&& (before.moment.getHour() == 23 || isMidnight(before.moment));
	}

	private static boolean isLastMinute(Dated row) {
		return row.moment.getHour() == 23 && row.moment.getMinute() == 59;
	}

	private static boolean isMidnight(LocalDateTime moment) {
		return moment.toLocalTime().equals(LocalTime.MIDNIGHT);
	}
}
