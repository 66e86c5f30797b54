package org.caudal.workbench.results;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Formats;
import org.caudal.model.Numbers;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;
import org.caudal.workbench.Look;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ITitle;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.eclipse.ui.forms.FormColors;

/**
 * Draws a {@link Plot} with SWTChart. It has no bands, gaps in lines, or stacks below the axis, so those are painted.
 */
public final class PlotView {
	private static final int BAND_OPACITY = 60;
	private static final int CROWDED = 48;
	private static final int SLANT_DEGREES = 30;
	private static final int LONGEST_NAME = 18;
	/** About what the vertical axis takes. */
	private static final int FRAME_WIDTH = 100;

	private final Plot plot;
	private final Chart chart;

	private PlotView(Composite parent, Plot plot) {
		this.plot = plot;
		chart = new Chart(parent, SWT.NONE);
		chart.setBackground(Look.PAPER);
		chart.getPlotArea().setBackground(Look.PAPER);
		caption(chart.getTitle(), plot.title(), Look.bold());
		chart.getLegend().setPosition(SWT.BOTTOM);
		chart.getLegend().setForeground(Look.INK);
		chart.getLegend().setBackground(Look.PAPER);
		chart.getLegend().setFont(JFaceResources.getDefaultFont());
		chart.getLegend().setVisible(plot.traces().stream().anyMatch(trace -> !trace.name().isEmpty()));
		style(across(), plot.across(), LineStyle.NONE, 90);
		style(up(), plot.up(), LineStyle.SOLID, 40);
		if (!plot.categories().isEmpty()) {
			across().setCategorySeries(plot.categories().toArray(String[]::new));
			across().enableCategory(true);
			chart.addListener(SWT.Resize, event -> thinLabels());
		}
		plot.stacked().forEach(this::add);
		across().setRange(plot.categories().isEmpty() ? new Range(plot.horizontal().low(), plot.horizontal().high())
				: new Range(0, plot.categories().size() - 1));
		up().setRange(new Range(plot.vertical().low(), plot.vertical().high()));
	}

	/** A chart of one plot. */
	public static Chart create(Composite parent, Plot plot) {
		return new PlotView(parent, plot).chart;
	}

	/** Several charts, laid out {@code SWT.HORIZONTAL} or {@code SWT.VERTICAL}. */
	public static Control create(Composite parent, List<Plot> plots, int direction) {
		Composite page = new Composite(parent, SWT.NONE);
		page.setLayout(new FillLayout(direction));
		for (Plot plot : plots) {
			Chart chart = create(page, plot);
			if (direction == SWT.VERTICAL && plots.size() > 1) {
				chart.getAxisSet().getXAxis(0).getTitle().setVisible(false);
			}
		}
		return page;
	}

	/** SWTChart writes the label of every category, each over the last. */
	private void thinLabels() {
		List<String> labels = plot.categories();
		GC gc = new GC(chart);
		int widest = gc.stringExtent(Collections.max(labels, Comparator.comparingInt(String::length)) + "00").x;
		gc.dispose();
		int every = Math.max(1,
				(int) Math.ceil(labels.size() * widest / Math.max(1.0, chart.getSize().x - FRAME_WIDTH)));
		across().getTick().setTickLabelAngle(plot.namesEach() && every > 1 ? SLANT_DEGREES : 0);
		across().setCategorySeries(IntStream.range(0, labels.size())
				.mapToObj(i -> plot.namesEach() ? StringUtils.abbreviate(labels.get(i), "…", LONGEST_NAME)
						: i % every == every / 2 && i + every / 2 < labels.size() ? labels.get(i) : "")
				.toArray(String[]::new));
		chart.updateLayout();
	}

	private void add(Trace trace) {
		boolean bars = trace.mark() == Trace.Mark.BARS;
		boolean painted = bars && !plot.categories().isEmpty() || trace.mark() == Trace.Mark.BAND
				|| trace.mark() == Trace.Mark.LINE && trace.y().stream().anyMatch(Double::isNaN);
		ISeries<?> series = chart.getSeriesSet().createSeries(bars ? ISeries.SeriesType.BAR : ISeries.SeriesType.LINE,
				"series " + chart.getSeriesSet().getSeries().length);
		series.setDescription(trace.name());
		series.setVisibleInLegend(!trace.name().isEmpty());
		// What is painted over the chart keeps a series out of sight, for its entry in the legend.
		double away = 2 * plot.vertical().high() - plot.vertical().low();
		int[] shown = IntStream.range(0, trace.y().size())
				.filter(i -> trace.x().size() == 0 || Double.isFinite(trace.y().get(i))).toArray();
		series.setYSeries(Arrays.stream(shown).mapToDouble(trace.y()::get)
				.map(value -> Double.isFinite(value) && !painted ? value : bars ? 0 : away).toArray());
		if (trace.x().size() > 0) {
			series.setXSeries(Arrays.stream(shown).mapToDouble(trace::across).toArray());
		}
		if (series instanceof IBarSeries<?> bar) {
			bar.setBarColor(Look.colour(trace.colour()));
			bar.setBarPadding(0);
		} else {
			style((ILineSeries<?>) series, trace);
		}
		if (!trace.labels().isEmpty()) {
			chart.getPlotArea().addCustomPaintListener(event -> label(trace, event.gc));
		}
		if (painted) {
			chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
				@Override
				public void paintControl(PaintEvent event) {
					paint(trace, event.gc);
				}

				@Override
				public boolean drawBehindSeries() {
					return bars;
				}
			});
		}
	}

	private static void style(ILineSeries<?> line, Trace trace) {
		Color colour = Look.colour(trace.colour());
		boolean band = trace.mark() == Trace.Mark.BAND;
		line.setLineColor(band ? new Color(FormColors.blend(colour.getRGB(), Look.PAPER.getRGB(), 30)) : colour);
		line.setLineStyle(switch (trace.mark()) {
		case DASHED -> LineStyle.DASH;
		case POINTS -> LineStyle.NONE;
		default -> LineStyle.SOLID;
		});
		line.setLineWidth(band ? 8 : trace.mark() == Trace.Mark.LINE && trace.y().size() < 4 * CROWDED ? 2 : 1);
		line.setSymbolColor(band ? line.getLineColor() : colour);
		line.setSymbolSize(band ? 5 : trace.pointRadius());
		// The legend draws every line thin, so a band needs a swatch.
		line.setSymbolType(band ? ILineSeries.PlotSymbolType.SQUARE
				: trace.hasPoints() ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
		line.setAntialias(SWT.ON);
	}

	private void paint(Trace trace, GC gc) {
		int count = trace.y().size();
		gc.setBackground(Look.colour(trace.colour()));
		gc.setForeground(Look.colour(trace.colour()));
		gc.setLineStyle(SWT.LINE_SOLID);
		gc.setLineWidth(1);
		if (trace.mark() == Trace.Mark.BARS) {
			IntStream.range(0, count).filter(i -> !trace.y().isBlank(i)).forEach(i -> paintBar(trace, i, gc));
			return;
		}
		if (trace.mark() == Trace.Mark.BAND) {
			gc.setAlpha(BAND_OPACITY);
			gc.fillPolygon(IntStream
					.concat(IntStream.range(0, count).flatMap(i -> point(trace, trace.y(), i)),
							IntStream.range(0, count).flatMap(i -> point(trace, trace.low(), count - 1 - i)))
					.toArray());
			gc.setAlpha(255);
			return;
		}
		IntStream.range(0, count).filter(i -> !trace.y().isBlank(i)).forEach(i -> {
			int[] line = IntStream
					.concat(point(trace, trace.y(), i), point(trace, trace.y(), trace.y().isBlank(i + 1) ? i : i + 1))
					.toArray();
			gc.drawPolyline(line);
			int radius = trace.hasPoints() ? 3 : 1;
			gc.fillOval(line[0] - radius, line[1] - radius, 2 * radius, 2 * radius);
		});
	}

	private void label(Trace trace, GC gc) {
		gc.setForeground(Look.INK);
		for (int index : plot.labelled(trace)) {
			int[] point = point(trace, trace.y(), index).toArray();
			gc.drawString(trace.labels().get(index), point[0] + 5, point[1] - gc.getFontMetrics().getHeight() - 1,
					true);
		}
	}

	private void paintBar(Trace trace, int index, GC gc) {
		double slot = (double) chart.getPlotArea().getSize().x / trace.y().size();
		double gap = trace.y().size() > CROWDED ? 0 : slot / 8;
		int left = (int) Math.round(index * slot + gap);
		int from = up().getPixelCoordinate(trace.low().get(index));
		int to = up().getPixelCoordinate(trace.y().get(index));
		gc.fillRectangle(left, Math.min(from, to), (int) Math.round((index + 1) * slot - gap) - left,
				Math.abs(to - from));
	}

	private IntStream point(Trace trace, Numbers values, int index) {
		return IntStream.of(across().getPixelCoordinate(trace.across(index)),
				up().getPixelCoordinate(values.get(index)));
	}

	private IAxis across() {
		return chart.getAxisSet().getXAxis(0);
	}

	private IAxis up() {
		return chart.getAxisSet().getYAxis(0);
	}

	private static void style(IAxis axis, String title, LineStyle grid, int pixelsBetweenTicks) {
		caption(axis.getTitle(), title, JFaceResources.getDefaultFont());
		axis.getTick().setForeground(Look.FAINT);
		axis.getTick().setFormat(new DecimalFormat("#,##0.####", DecimalFormatSymbols.getInstance(Formats.locale())));
		axis.getTick().setTickMarkStepHint(pixelsBetweenTicks);
		axis.getGrid().setForeground(Look.RULE);
		axis.getGrid().setStyle(grid);
	}

	private static void caption(ITitle title, String text, Font font) {
		title.setText(text);
		title.setFont(font);
		title.setForeground(Look.INK);
		title.setVisible(!text.isEmpty());
	}
}
