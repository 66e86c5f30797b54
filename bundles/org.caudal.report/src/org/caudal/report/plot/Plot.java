package org.caudal.report.plot;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
 */
public record Plot(String title, String across, String up, List<String> categories, List<Trace> traces) {

	private static final double MARGIN = 0.05;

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

	/** A plot with a study's periods along the bottom, by date where every one has it. */
	public static Plot overPeriods(Study study, String title, String unit, List<Trace> traces) {
		List<Period> periods = study.getPeriods();
		boolean dated = periods.stream().allMatch(period -> period.getStart() != null);
		boolean timed = dated
				&& periods.stream().anyMatch(period -> !period.getStart().toLocalTime().equals(LocalTime.MIDNIGHT));
		DateTimeFormatter format = DateTimeFormatter.ofPattern(timed ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd");
		return new Plot(title, dated ? Messages.text("plot.start") : Messages.text("plot.period"), unit,
				periods.stream().map(period -> dated ? format.format(period.getStart()) : period.getName()).toList(),
				traces);
	}

	/** The horizontal axis. A category is one unit wide, and centred on its index. */
	public Extent horizontal() {
		if (!categories.isEmpty()) {
			return new Extent(-0.5, categories.size() - 0.5);
		}
		return Extent.around(traces.stream().flatMapToDouble(trace -> trace.x().stream()), MARGIN, false);
	}

	/** The vertical axis. It takes in 0 over categories and under bars, where heights are compared. */
	public Extent vertical() {
		List<Numbers> bars = traces.stream().filter(trace -> trace.mark() == Trace.Mark.BARS).map(Trace::y).toList();
		DoubleStream stacked = IntStream.range(0, bars.isEmpty() ? 0 : bars.get(0).size())
				.mapToDouble(i -> bars.stream().filter(bar -> !bar.isBlank(i)).mapToDouble(bar -> bar.get(i)).sum());
		boolean fromZero = !bars.isEmpty() || !categories.isEmpty();
		return Extent.around(Stream
				.of(stacked, fromZero ? DoubleStream.of(0) : DoubleStream.empty(), traces.stream()
						.flatMap(trace -> Stream.of(trace.y(), trace.low())).flatMapToDouble(Numbers::stream))
				.flatMapToDouble(part -> part), MARGIN, fromZero);
	}
}
