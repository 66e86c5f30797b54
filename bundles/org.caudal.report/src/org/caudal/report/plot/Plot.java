package org.caudal.report.plot;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Study;

/**
 * A chart as data, so that the workbench and the HTML report draw the same thing.
 *
 * @param title what it shows
 * @param across the title of the horizontal axis
 * @param up the title of the vertical axis
 * @param categories the labels along the horizontal axis; none if it is numeric
 * @param traces what is drawn, the first underneath
 * @param namesEach whether every category must be named, as one cannot be told from its neighbours
 */
public record Plot(String title, String across, String up, List<String> categories, List<Trace> traces,
		boolean namesEach) {

	private static final int MOST_NAMED = 16;
	private static final double MARGIN = 0.05;
	/** The shares of the width and the height that a label takes: for each character, and for its line. */
	private static final double CHARACTER_WIDTH = 0.012;
	private static final double LINE_HEIGHT = 0.08;

	/**
	 * The part of an axis that is shown.
	 *
	 * @param low where it begins
	 * @param high where it ends
	 */
	public record Extent(double low, double high) {
		private static Extent around(DoubleStream values, double margin, boolean keepsZero) {
			DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
			if (range.getCount() == 0) {
				return new Extent(0, 1);
			}
			double span = range.getMax() - range.getMin();
			double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
			double room = span > 1e-6 * Math.max(1, size) ? margin * span
					: Math.max(MARGIN * size, size < 1e-6 ? 1 : 0);
			return new Extent(keepsZero && range.getMin() > -1e-6 ? 0 : range.getMin() - room, range.getMax() + room);
		}
	}

	/** A plot whose categories, if it has any, are in an order that lets some labels be left out. */
	public Plot(String title, String across, String up, List<String> categories, List<Trace> traces) {
		this(title, across, up, categories, traces, false);
	}

	/** A plot with names along the bottom, all of which are written if they are few. */
	public static Plot overNames(String title, String across, String up, List<String> names, List<Trace> traces) {
		return new Plot(title, across, up, names, traces, names.size() <= MOST_NAMED);
	}

	/** A plot with a study's periods along the bottom, by date where every one has it. */
	public static Plot overPeriods(Study study, String title, String unit, List<Trace> traces) {
		List<Period> periods = study.getPeriods();
		boolean dated = periods.stream().allMatch(period -> period.getStart() != null);
		boolean timed = dated
				&& periods.stream().anyMatch(period -> !period.getStart().toLocalTime().equals(LocalTime.MIDNIGHT));
		boolean monthly = dated && periods.stream().allMatch(period -> period.getStart().getDayOfMonth() == 1);
		Function<LocalDateTime, String> format = start -> timed
				? Formats.date(start.toLocalDate()) + " " + start.toLocalTime().truncatedTo(ChronoUnit.MINUTES)
				: monthly ? Formats.month(YearMonth.from(start)) : Formats.date(start.toLocalDate());
		return new Plot(title, dated ? Messages.text("plot.start") : Messages.text("plot.period"), unit,
				periods.stream().map(period -> dated ? format.apply(period.getStart()) : period.getName()).toList(),
				traces);
	}

	/** The horizontal axis. A category is one unit wide, and centred on its index. */
	public Extent horizontal() {
		if (!categories.isEmpty()) {
			return new Extent(-0.5, categories.size() - 0.5);
		}
		Extent data = Extent.around(traces.stream().flatMapToDouble(trace -> trace.x().stream()), MARGIN, false);
		return new Extent(data.low, data.high + labelWidth() * (data.high - data.low));
	}

	/** The points of a trace whose labels are written, above and to the right: the last, and others that have room. */
	public List<Integer> labelled(Trace trace) {
		double width = labelWidth() * (horizontal().high - horizontal().low);
		double height = LINE_HEIGHT * (vertical().high - vertical().low);
		List<Integer> shown = new ArrayList<>();
		int count = trace.labels().size();
		IntStream.range(0, count).map(i -> (i + count - 1) % count).forEach(i -> {
			if (shown.stream().allMatch(other -> Math.abs(trace.across(i) - trace.across(other)) > width
					|| Math.abs(trace.y().get(i) - trace.y().get(other)) > height)) {
				shown.add(i);
			}
		});
		return shown;
	}

	private double labelWidth() {
		return CHARACTER_WIDTH
				* traces.stream().flatMap(trace -> trace.labels().stream()).mapToInt(String::length).max().orElse(0);
	}

	/** The vertical axis. It takes in 0 over categories and under bars, where heights are compared. */
	public Extent vertical() {
		boolean fromZero = !categories.isEmpty() || traces.stream().anyMatch(trace -> trace.mark() == Trace.Mark.BARS);
		return Extent.around(
				DoubleStream.concat(fromZero ? DoubleStream.of(0) : DoubleStream.empty(),
						stacked().stream().flatMap(trace -> Stream.of(trace.y(), trace.low()))
								.flatMapToDouble(Numbers::stream)),
				labelWidth() > 0 ? MARGIN + LINE_HEIGHT : MARGIN, fromZero);
	}

	/** The traces with each bar running from its {@code low} to its {@code y}, on top of the earlier ones. */
	public List<Trace> stacked() {
		int size = traces.stream().mapToInt(trace -> trace.y().size()).max().orElse(0);
		double[] above = new double[size];
		double[] below = new double[size];
		List<Trace> placed = new ArrayList<>();
		for (Trace trace : traces) {
			if (trace.mark() != Trace.Mark.BARS) {
				placed.add(trace);
				continue;
			}
			double[] from = new double[trace.y().size()];
			double[] to = new double[from.length];
			for (int i = 0; i < from.length; i++) {
				double[] side = trace.y().get(i) < 0 ? below : above;
				from[i] = side[i];
				to[i] = side[i] + trace.y().get(i);
				side[i] = trace.y().isBlank(i) ? from[i] : to[i];
			}
			placed.add(new Trace(trace.mark(), trace.name(), trace.colour(), trace.x(), Numbers.of(to),
					Numbers.of(from), trace.labels()));
		}
		return placed;
	}

	/** Whether anything but its dashed lines leaves the axis. */
	public boolean hasMarks() {
		return traces.stream().filter(trace -> trace.mark() != Trace.Mark.DASHED)
				.flatMapToDouble(trace -> trace.y().stream()).anyMatch(value -> Math.abs(value) > 1e-9);
	}
}
