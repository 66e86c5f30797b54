package org.caudal.io.history;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;

/** The words and the numbers, such as -999, that stand where a value is missing. */
final class Markers {
	private static final Pattern WORD = Pattern.compile("[-–—*.:/?]*|#?n[./]? ?[ade]\\.?|s[./]? ?[di]\\.?|nan|nat|<na>"
			+ "|null|none|missing|m|(no|sin) ?dat(a|os?)|ice|eqp|ssn|dis|bkw|rat|mnt");
	private static final Pattern NINES = Pattern.compile("-99+(\\.9+)?|-8888?|9{3,}(\\.9+)?");
	private static final Pattern DECLARATION = Pattern
			.compile("(?i)(?:missing|no ?data|faltantes?|sin datos?|ausentes?)\\D*?(-\\d+|9{3,})(?:([.,])(\\d+))?");
	/** Fill values of scientific formats. */
	private static final double HUGE = 1e20;
	/** A marker is at least this many times any real value of its sign. */
	private static final int APART = 10;

	private final Set<String> chosen;
	private final boolean none;
	private final Set<Double> certain = new HashSet<>();
	private final List<String> notes = new ArrayList<>();

	/** Takes what the user says of the markers. */
	Markers(String said) {
		none = Names.keyword(said).equals("none");
		chosen = Stream.of(said.split(";")).map(Names::key).filter(text -> !text.isEmpty()).collect(Collectors.toSet());
		chosen.stream().map(text -> DecimalMark.POINT.read(text.replace(',', '.'))).filter(Double::isFinite)
				.forEach(certain::add);
	}

	/** Whether a cell is blank, or has one of the usual words for no value. */
	static boolean isMissing(Cell cell) {
		return cell.isBlank() || !Character.isDigit(cell.text().charAt(cell.text().length() - 1))
				&& WORD.matcher(Names.key(cell.text())).matches();
	}

	/** Whether it is what a table puts in a cell for a time that does not exist. */
	static boolean isFiller(Cell cell) {
		return isMissing(cell) || cell.text().matches("[0.,]+|(-99+|9{4,})([.,][09]+)?");
	}

	/** A marker such as -999.000 shows the decimal mark, since -999000 would be none. */
	static Optional<DecimalMark> decimalMark(Frame frame) {
		Stream<String> inData = frame.rows().stream().flatMap(row -> row.cells().stream()).map(Cell::text)
				.filter(text -> text.equals("-999.000") || text.equals("-999,000"))
				.map(text -> text.substring(4, 5));
		return Stream.concat(declarations(frame).map(found -> found.group(2)).filter(Objects::nonNull), inData)
				.findFirst().map(mark -> mark.equals(".") ? DecimalMark.POINT : DecimalMark.COMMA);
	}

	/** Takes in the markers that a sheet's titles declare. */
	void learnFrom(Frame frame) {
		declarations(frame).filter(any -> !none).forEach(found -> certain
				.add(Double.parseDouble(found.group(1) + (found.group(3) == null ? "" : "." + found.group(3)))));
	}

	boolean marks(Cell cell) {
		return isMissing(cell) || !chosen.isEmpty() && chosen.contains(Names.key(cell.text()));
	}

	/** The markers among some values. A number that only may be one is kept, with a note. */
	Set<Double> among(double[] values, boolean prices) {
		Set<Double> suspects = new TreeSet<>();
		DoubleSummaryStatistics real = new DoubleSummaryStatistics();
		for (double value : values) {
			if (certain.contains(value) || !none && looksLikeOne(value)) {
				suspects.add(value);
			} else if (!Double.isNaN(value)) {
				real.accept(value);
			}
		}
		Set<Double> found = new TreeSet<>();
		for (double value : suspects) {
			boolean apart = isApart(value, real);
			if (certain.contains(value) || apart && (!prices || cannotBeAPrice(value, real))) {
				found.add(value);
			} else if (value < 0 || value > 2 * real.getMax()) {
				notes.add(Messages.text("history.markerKept", LocalText.of(value)));
			}
		}
		if (!found.isEmpty()) {
			notes.add(Messages.text("history.markers", Notes.brief(found.stream().map(LocalText::of).toList())));
		}
		return found;
	}

	List<String> notes() {
		return notes;
	}

	private static boolean isApart(double value, DoubleSummaryStatistics real) {
		return value < 0 ? value < APART * real.getMin() : real.getCount() > 0 && value > APART * real.getMax();
	}

	/** A price can really be 9999, or -999 where others are negative too. */
	private static boolean cannotBeAPrice(double value, DoubleSummaryStatistics real) {
		return Math.abs(value) >= HUGE || value <= -999 && real.getMin() >= 0;
	}

	private static boolean looksLikeOne(double value) {
		double size = Math.abs(value);
		// The test of the leading digits only spares most values the pattern.
		return size >= HUGE || (value < 0 || size >= 999 && Long.toString((long) size).startsWith("999"))
				&& NINES.matcher(Numbers.text(value)).matches();
	}

	private static Stream<Matcher> declarations(Frame frame) {
		return frame.titles().stream().map(line -> DECLARATION.matcher(Frame.text(line))).filter(Matcher::find);
	}
}
