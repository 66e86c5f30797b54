package org.caudal.io.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;

/**
 * Unrolls a matrix of years by months, days by months or months by days into a row for each date. A sheet may stack
 * several matrices, each under titles that give its year, station and variable, as IDEAM's do.
 */
final class CalendarTable {
	private static final Pattern TITLE_YEAR = Pattern
			.compile("(?i)(?:^|\\b(?:a[nñ#]o|year) ?:? ?)((?:18|19|20)\\d\\d)(?:$|(?<=\\D{2}\\d{4}) )");
	private static final Pattern TITLE_STATION = Pattern.compile("(?iu)\\b(?:estaci[oó]n|station) ?: ?(.+)");
	private static final Pattern TITLE_VARIABLE = Pattern.compile("\\bVALORES [A-Z ]+ DE [^(]+(?:\\(.*?\\))?");

	private final Sheet sheet;
	private final List<Sheet.Line> titles = new ArrayList<>();
	private final List<Sheet.Line> rows = new ArrayList<>();
	private CalendarHeader header;
	private Optional<Sheet.Line> undated = Optional.empty();
	private Optional<Sheet.Line> cutShort = Optional.empty();
	private int year;
	private String station = "";
	private String variable = "";

	private CalendarTable(Sheet sheet, CalendarHeader header) {
		this.sheet = sheet;
		this.header = header;
		year = DateParts.year(sheet.name());
	}

	/** Empty if the sheet holds no such matrix. */
	static Optional<Frame> frame(Sheet sheet) throws FileException {
		List<Sheet.Line> top = Layouts.top(sheet);
		for (int i = 0; i < top.size(); i++) {
			Optional<CalendarHeader> header = CalendarHeader.of(top.get(i));
			if (header.isPresent()) {
				return new CalendarTable(sheet, header.get()).unroll(i, i + 1);
			}
			if (beginsBareYears(top, i)) {
				return new CalendarTable(sheet, CalendarHeader.implied()).unroll(i, i);
			}
		}
		return Optional.empty();
	}

	/** Two years in a row, each with twelve numbers, and no header above them. */
	private static boolean beginsBareYears(List<Sheet.Line> lines, int i) {
		return i + 1 < lines.size() && isBareYear(lines.get(i)) && isBareYear(lines.get(i + 1))
				&& DateParts.year(lines.get(i + 1).cell(0).text()) == DateParts.year(lines.get(i).cell(0).text()) + 1
				&& (i == 0 || lines.get(i - 1).cells().size() <= CalendarHeader.MONTHS);
	}

	private static boolean isBareYear(Sheet.Line line) {
		return line.cells().size() == 1 + CalendarHeader.MONTHS && DateParts.year(line.cell(0).text()) > 0;
	}

	private Optional<Frame> unroll(int titleCount, int firstRow) throws FileException {
		CalendarHeader first = header;
		List<Sheet.Line> lines = sheet.lines();
		lines.subList(0, titleCount).forEach(this::readTitle);
		for (Sheet.Line line : lines.subList(firstRow, lines.size())) {
			header = header.withYearsOf(line);
			if (isData(line)) {
				first = rows.isEmpty() ? header : first;
				add(line);
			} else {
				passOver(line);
			}
		}
		return rows.isEmpty() ? Optional.empty() : Optional.of(framed(first));
	}

	private Frame framed(CalendarHeader first) {
		List<String> others = first.others().mapToObj(column -> first.line().cell(column).text()).toList();
		String span = first.line().cell(first.first()).text() + " … " + first.line().cell(first.last()).text();
		Stream<String> headings = Stream.of("Date", "Code", "Unit", span);
		List<String> notes = new ArrayList<>(List.of(Messages.text("matrix." + first.axis(), span)));
		if (!others.isEmpty()) {
			notes.add(Messages.text("matrix.others", Notes.brief(others)));
		}
		return new Frame(sheet, titles, new Sheet.Line(first.line().number(), headings.map(Cell::of).toList()), rows, 0,
				List.of(), notes);
	}

	private boolean isData(Sheet.Line line) {
		boolean yearOnce = header.day() >= 0 || header.month() >= 0;
		return (header.day() < 0 || DateParts.number(line.cell(header.day()).text()) > 0)
				&& (header.month() < 0 || DateParts.month(line.cell(header.month()).text()) > 0)
				&& (DateParts.year(line.cell(header.year()).text()) > 0
						|| yearOnce && line.cell(header.year()).isBlank());
	}

	private void passOver(Sheet.Line line) {
		Optional<CalendarHeader> next = CalendarHeader.of(line);
		if (next.isPresent()) {
			header = next.get();
			undated = Optional.empty();
			cutShort = Optional.empty();
			return;
		}
		readTitle(line);
		if (undated.isEmpty() && header.across().keySet().stream().map(line::cell).anyMatch(Roles::isNumber)
				&& line.cells().stream().noneMatch(cell -> Headings.SUMMARY.matches(cell.text()))) {
			undated = Optional.of(line);
		}
	}

	private void readTitle(Sheet.Line line) {
		titles.add(line);
		String text = Frame.text(line);
		Matcher found = TITLE_YEAR.matcher(text);
		year = found.find() ? Integer.parseInt(found.group(1)) : year;
		station = found.usePattern(TITLE_STATION).find(0) ? found.group(1) : station;
		variable = found.usePattern(TITLE_VARIABLE).find(0) ? found.group().strip() : variable;
	}

	private void add(Sheet.Line line) throws FileException {
		check(line);
		String name = Stream.concat(Stream.of(station, variable), header.others()
				.filter(column -> namesSeries(column, line)).mapToObj(column -> line.cell(column).text()))
				.filter(part -> !part.isEmpty()).collect(Collectors.joining(" / "));
		String unit = header.others().filter(column -> Roles.isUnitHeading(header.line().cell(column).text()))
				.mapToObj(column -> line.cell(column).text()).findFirst().orElse(variable);
		int firstPart = header.across().get(header.first());
		for (Map.Entry<Integer, Integer> column : header.across().entrySet()) {
			int part = column.getValue();
			int ofYear = header.axis() == Headings.YEAR ? part : year + (header.wraps() && part < firstPart ? 1 : 0);
			int month = header.axis() == Headings.MONTH ? part : DateParts.month(line.cell(header.month()).text());
			int day = header.axis() == Headings.DAY ? part
					: Math.max(1, DateParts.number(line.cell(header.day()).text()));
			Cell value = line.cell(column.getKey());
			// A matrix has cells for days such as 30 February.
			if (month > CalendarHeader.MONTHS || YearMonth.of(ofYear, month).isValidDay(day)
					|| !Markers.isFiller(value)) {
				rows.add(new Sheet.Line(line.number(),
						List.of(DateParts.date(ofYear, month, day), Cell.of(name), Cell.of(unit), value)));
			}
		}
	}

	private boolean namesSeries(int column, Sheet.Line line) {
		String heading = header.line().cell(column).text();
		return column < header.first() && !Roles.isUnitHeading(heading) && !Headings.REMARK.matches(heading)
				&& (Headings.CODE.matches(heading) || Headings.NAME.matches(heading)
						|| !Roles.isNumber(line.cell(column)));
	}

	/** Takes the row's year, and refuses a row whose values could land on the wrong dates. */
	private void check(Sheet.Line line) throws FileException {
		Frame written = new Frame(sheet, titles, header.line(), List.of(), header.year(), List.of(), List.of());
		if (undated.isPresent()) {
			throw written.fault(undated.get(), -1, Messages.text("history.undated"));
		}
		// Only the last row may stop early, as the present year does.
		if (cutShort.isPresent()) {
			written.checkWidth(cutShort.get());
		}
		cutShort = Optional.of(line).filter(any -> line.cells().size() < header.line().cells().size());
		if (cutShort.isEmpty()) {
			written.checkWidth(line);
		}
		String yearText = line.cell(header.year()).text();
		year = yearText.isEmpty() ? year : DateParts.year(yearText);
		if (year == 0 && header.axis() != Headings.YEAR) {
			throw written.fault(line, -1, Messages.text("matrix.noYear"));
		}
		boolean twoYears = DateParts.spansTwoYears(yearText) || header.axis() == Headings.YEAR
				&& DateParts.spansTwoYears(header.line().cell(header.first()).text());
		if (header.wraps() != twoYears) {
			throw written.fault(line, header.year(), Messages.text("matrix.waterYear"));
		}
	}
}
