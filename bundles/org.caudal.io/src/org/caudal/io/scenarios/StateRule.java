package org.caudal.io.scenarios;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

/**
 * Makes states from an index, such as the Oceanic Niño Index.
 *
 * @param index its history
 * @param thresholds the values that part the states, rising
 * @param names the states from the lowest up, one more than the thresholds; or none for the usual ones
 * @param lagMonths how many months before a period's start the index is read
 */
public record StateRule(History index, List<Double> thresholds, List<String> names, int lagMonths) {
	/** NOAA's, for La Niña and El Niño. */
	public static final List<Double> USUAL_THRESHOLDS = List.of(-0.5, 0.5);
	/** The Oceanic Niño Index is a mean of three months, so that of two months before is the latest known. */
	public static final int USUAL_LAG_MONTHS = 2;
	private static final int LONGEST_LAG_MONTHS = 24;
	/** A mean of one value may be off by rounding. */
	private static final double TOLERANCE = 1e-9;

	/** The index in some files: the series or column that is asked for, or else the only column of anomalies. */
	public static History indexIn(HistoryFiles files, HistoryQuery query) throws FileException {
		return files.select(
				anomalies(files.columnNames()).filter(any -> query.series().isEmpty() && query.column().isEmpty())
						.map(query::selectColumn).orElse(query));
	}

	/** The heading that speaks of anomalies, if just one does. */
	public static Optional<String> anomalies(List<String> headings) {
		List<String> found = headings.stream().filter(name -> Names.keyword(name).contains("anom")).toList();
		return found.stream().findFirst().filter(any -> found.size() == 1);
	}

	/** Reads numbers with spaces or semicolons between them; the usual ones for blank text. */
	public static List<Double> thresholds(String text, NumberReader numbers) throws ValueException {
		List<Double> values = new ArrayList<>();
		// A comma parts numbers only where it cannot be their decimal mark.
		for (String part : text.strip().split(text.contains(".") ? "[\\s;,]+" : "\\s*;\\s*|,?\\s+")) {
			try {
				if (!part.isEmpty()) {
					values.add(numbers.read(Names.tidy(part)));
				}
			} catch (ValueException e) {
				throw new ValueException(Messages.text("states.thresholds", text));
			}
		}
		return values.isEmpty() ? USUAL_THRESHOLDS : values;
	}

	/** Reads names with commas or semicolons between them. */
	public static List<String> names(String text) {
		return text.isBlank() ? List.of() : Arrays.stream(text.split("[,;]")).map(Names::tidy).toList();
	}

	void check() throws ValueException {
		if (IntStream.range(1, thresholds.size()).anyMatch(i -> thresholds.get(i) <= thresholds.get(i - 1))) {
			throw new ValueException(Messages.text("states.thresholds", thresholdsText()));
		} else if (labels().size() != thresholds.size() + 1 || labels().contains("")) {
			throw new ValueException(Messages.text("states.names", thresholds.size(), thresholds.size() + 1));
		} else if (lagMonths < 0 || lagMonths > LONGEST_LAG_MONTHS) {
			throw new ValueException(Messages.text("states.lag", LONGEST_LAG_MONTHS));
		}
	}

	/**
	 * The state of a period; empty where the index is missing. A value on a threshold is in the state further from the
	 * middle, and above a threshold that is itself the middle.
	 */
	Optional<String> state(Span period) {
		double value = index.mean(YearMonth.from(period.from()).minusMonths(lagMonths));
		int passed = (int) IntStream.range(0, thresholds.size())
				.filter(i -> value > thresholds.get(i) + (i < thresholds.size() / 2 ? TOLERANCE : -TOLERANCE)).count();
		return Optional.of(labels().get(passed)).filter(any -> !Double.isNaN(value));
	}

	/** The states, from the lowest up. */
	List<String> labels() {
		if (!names.isEmpty()) {
			return names;
		}
		return thresholds.size() == 2 && thresholds.get(0) < 0 && thresholds.get(1) > 0
				? names(Messages.text("states.usual"))
				: IntStream.rangeClosed(1, thresholds.size() + 1)
						.mapToObj(i -> StoredText.of(Messages.text("states.numbered", i))).toList();
	}

	/** The rule, and how often each state came. */
	String describe(Collection<List<String>> made) {
		List<String> all = made.stream().flatMap(List::stream).toList();
		return Messages.text("states.method", index.origin(), lagMonths, thresholdsText(),
				labels().stream().distinct().map(label -> Messages.text("states.share", label,
						100.0 * Collections.frequency(all, label) / all.size())).collect(Collectors.joining(", ")));
	}

	private String thresholdsText() {
		return thresholds.stream().map(LocalText::of).collect(Collectors.joining("; "));
	}
}
