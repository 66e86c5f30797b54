package org.caudal.report.analysis;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.caudal.messages.Formats;
import org.caudal.model.Numbers;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;

/** Draws a {@link Plot} as SVG, without its title and its legend. SWTChart would need a display. */
final class PlotSvg {
	private static final int WIDTH = 760;
	private static final int HEIGHT = 270;
	private static final int LEFT = 84;
	private static final int RIGHT = WIDTH - 24;
	private static final int TOP = 10;
	private static final int BOTTOM = HEIGHT - 44;
	private static final int TICKS = 6;
	private static final double CHARACTER_WIDTH = 6.8;
	private static final int LONGEST_LABEL = 18;

	private final Plot plot;
	private final Plot.Extent across;
	private final Plot.Extent up;
	private final StringBuilder svg = new StringBuilder();

	PlotSvg(Plot plot) {
		this.plot = plot;
		across = plot.horizontal();
		up = plot.vertical();
	}

	/** Text as it is safe to put in an element or an attribute. */
	static String escape(String text) {
		return StringEscapeUtils.escapeXml10(text);
	}

	String text() {
		add("<svg viewBox='0 0 %d %d' role='img' aria-label='%s' font-size='11.5' text-anchor='middle'>", WIDTH, HEIGHT,
				escape(plot.title()));
		ticks(up).forEach(value -> add(
				"<path d='M%d %.1fH%d' stroke='#DDE2E7'/><text x='%d' y='%2$.1f' dy='4' text-anchor='end'>%s</text>",
				LEFT, y(value), RIGHT, LEFT - 6, label(value)));
		if (plot.categories().isEmpty()) {
			ticks(across).forEach(value -> mark(value, label(value), 0));
		} else {
			List<String> labels = plot.categories().stream()
					.map(label -> StringUtils.abbreviate(label, "…", LONGEST_LABEL)).toList();
			double room = CHARACTER_WIDTH * (1 + labels.stream().mapToInt(String::length).max().orElseThrow());
			int every = (int) Math.ceil(labels.size() * room / (RIGHT - LEFT));
			if (plot.namesEach() && every > 1) {
				int letters = (int) (2 * (x(1) - x(0)) / CHARACTER_WIDTH);
				IntStream.range(0, labels.size())
						.forEach(i -> mark(i, StringUtils.abbreviate(labels.get(i), "…", letters), i % 2));
			} else {
				IntStream.range(0, labels.size()).filter(i -> i % every == 0).forEach(i -> mark(i, labels.get(i), 0));
			}
		}
		add("<text x='%d' y='%d'>%s</text><text transform='translate(12 %d) rotate(-90)'>%s</text>", (LEFT + RIGHT) / 2,
				HEIGHT - 3, escape(plot.across()), (TOP + BOTTOM) / 2, escape(plot.up()));
		plot.stacked().forEach(this::draw);
		return svg.append("</svg>").toString();
	}

	private void draw(Trace trace) {
		int[] shown = IntStream.range(0, trace.y().size()).filter(i -> !trace.y().isBlank(i)).toArray();
		add("<g fill='#%06X'>", trace.colour());
		switch (trace.mark()) {
		case BARS -> Arrays.stream(shown).forEach(i -> bar(trace, i));
		case BAND -> add("<polygon opacity='0.22' points='%s'/>",
				IntStream.range(0, 2 * shown.length)
						.mapToObj(i -> i < shown.length ? point(trace, trace.y(), shown[i])
								: point(trace, trace.low(), shown[2 * shown.length - 1 - i]))
						.collect(Collectors.joining(" ")));
		case LINE, DASHED -> add("<path fill='none' stroke='#%06X' %s d='%s'/>", trace.colour(),
				trace.mark() == Trace.Mark.LINE ? "stroke-width='1.8'" : "stroke-dasharray='5 4'",
				Arrays.stream(shown)
						.mapToObj(i -> (i == 0 || trace.y().isBlank(i - 1) ? "M" : "L") + point(trace, trace.y(), i))
						.collect(Collectors.joining()));
		case POINTS -> {
			// They are all that it has.
		}
		}
		Arrays.stream(shown).filter(any -> trace.hasPoints())
				.forEach(i -> add("<circle cx='%.1f' cy='%.1f' r='%d' opacity='0.85'/>", x(trace.across(i)),
						y(trace.y().get(i)), trace.pointRadius()));
		svg.append("</g>");
		plot.labelled(trace).forEach(i -> add("<text x='%.1f' y='%.1f' text-anchor='start'>%s</text>",
				x(trace.across(i)) + 5, y(trace.y().get(i)) - 5, escape(trace.labels().get(i))));
	}

	private void bar(Trace trace, int index) {
		double from = trace.low().get(index);
		double to = trace.y().get(index);
		double width = (x(1) - x(0)) * (trace.y().size() > 2 * TICKS * TICKS ? 1 : 0.75);
		add("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", x(index) - width / 2, y(Math.max(from, to)), width,
				Math.abs(y(from) - y(to)));
	}

	private void mark(double value, String label, int row) {
		add("<path d='M%.1f %dv4' stroke='#6B7785'/><text x='%1$.1f' y='%d'>%s</text>", x(value), BOTTOM,
				BOTTOM + 16 + 12 * row, escape(label));
	}

	/** At multiples of 1, 2 or 5 times a power of ten. */
	private static DoubleStream ticks(Plot.Extent extent) {
		double rough = (extent.high() - extent.low()) / TICKS;
		double power = Math.pow(10, Math.floor(Math.log10(rough)));
		double step = power * DoubleStream.of(1, 2, 5).filter(each -> each * power >= rough).findFirst().orElse(10);
		return LongStream.rangeClosed((long) Math.ceil(extent.low() / step), (long) Math.floor(extent.high() / step))
				.mapToDouble(i -> i * step);
	}

	private static String label(double value) {
		return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Formats.locale())).format(value);
	}

	private String point(Trace trace, Numbers values, int index) {
		return String.format(Locale.ROOT, "%.1f,%.1f", x(trace.across(index)), y(values.get(index)));
	}

	private double x(double value) {
		return LEFT + (RIGHT - LEFT) * (value - across.low()) / (across.high() - across.low());
	}

	private double y(double value) {
		return BOTTOM - (BOTTOM - TOP) * (value - up.low()) / (up.high() - up.low());
	}

	private void add(String template, Object... arguments) {
		svg.append(String.format(Locale.ROOT, template, arguments));
	}
}
