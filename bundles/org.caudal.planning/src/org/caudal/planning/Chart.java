package org.caudal.planning;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;

/**
 * A family of charts over the periods, which is one tab of the results. It has a chart for each of its subjects and
 * each unit, in which all the series of that unit are drawn together.
 */
public enum Chart {
	/** What supplies a market, and what is taken from it. */
	OUTPUT(Subject.MARKET),
	/** A reservoir's volume and spill. */
	WATER(Subject.ELEMENT),
	/** The energy that an element stores. */
	STORAGE(Subject.ELEMENT),
	/** What a line carries. */
	LINES(Subject.ELEMENT),
	/** What is burnt of a fuel, and by whom. */
	FUELS(Subject.ELEMENT),
	/** How much of a market's supply is sold forward. */
	POSITION(Subject.MARKET),
	/** What one more unit of something is worth. */
	MARGINAL(Subject.SERIES);

	/** What one chart is about. */
	public enum Subject {
		/** A market, with the facilities in it and the lines that reach or leave it. */
		MARKET,
		/** One element. A plant's use of a fuel belongs to the fuel. */
		ELEMENT,
		/** One series, for all the elements that have it. */
		SERIES
	}

	private final Subject subject;

	Chart(Subject subject) {
		this.subject = subject;
	}

	/** What each of its charts is about. */
	public Subject subject() {
		return subject;
	}

	/** What users call it. */
	public String label() {
		return Messages.text("chart." + name().toLowerCase(Locale.ROOT));
	}

	/** The title of one of its charts, given its subject and the main series in it. */
	public String title(String name, List<Quantity> series) {
		return switch (subject) {
		case MARKET -> Messages.text("chart." + name().toLowerCase(Locale.ROOT) + ".of", name);
		case ELEMENT -> name + ": " + series.stream().map(Quantity::label).collect(Collectors.joining(" / "));
		case SERIES -> series.get(0).title();
		};
	}

	Drawing bars() {
		return as(Drawing.Shape.BARS);
	}

	Drawing barsBelow() {
		return as(Drawing.Shape.BARS_BELOW);
	}

	Drawing line() {
		return as(Drawing.Shape.LINE);
	}

	Drawing total() {
		return as(Drawing.Shape.TOTAL);
	}

	Drawing bandLow() {
		return as(Drawing.Shape.BAND_LOW);
	}

	Drawing bandHigh() {
		return as(Drawing.Shape.BAND_HIGH);
	}

	private Drawing as(Drawing.Shape shape) {
		return new Drawing(this, shape, List.of());
	}
}
