package org.caudal.workbench.results;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ITitle;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** The look that all charts share. */
final class Charts {
	private static final int[] PALETTE = { 0xD9772F, 0x3B7DC4, 0x4C9F58, 0x8C6BB8, 0x2AA5B0, 0xC9A227, 0xC4566B,
			0x8A6A4F, 0x7FB2E5, 0x9BC46B, 0xE8A9C0, 0x8793A0 };

	private Charts() {
	}

	static int colourCount() {
		return PALETTE.length;
	}

	static Color colour(int index) {
		return Look.colour(PALETTE[index % PALETTE.length]);
	}

	/** A chart with the periods along the bottom, by date where every one has it. */
	static Chart overPeriods(Composite parent, Study study, String title, String unit) {
		List<Period> periods = study.getPeriods();
		boolean dated = periods.stream().allMatch(period -> period.getStart() != null);
		boolean timed = dated
				&& periods.stream().anyMatch(period -> !period.getStart().toLocalTime().equals(LocalTime.MIDNIGHT));
		DateTimeFormatter format = DateTimeFormatter.ofPattern(timed ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd");
		return over(parent,
				periods.stream().map(period -> dated ? format.format(period.getStart()) : period.getName()).toList(),
				title, dated ? Messages.text("chart.start") : Messages.text("chart.period"), unit);
	}

	static Chart over(Composite parent, List<String> categories, String title, String across, String up) {
		Chart chart = new Chart(parent, SWT.NONE);
		chart.setBackground(Look.PAPER);
		chart.getPlotArea().setBackground(Look.PAPER);
		caption(chart.getTitle(), title, Look.bold());
		chart.getLegend().setPosition(SWT.BOTTOM);
		chart.getLegend().setForeground(Look.INK);
		chart.getLegend().setBackground(Look.PAPER);
		chart.getLegend().setFont(JFaceResources.getDefaultFont());
		for (IAxis axis : chart.getAxisSet().getAxes()) {
			boolean horizontal = axis.getDirection() == IAxis.Direction.X;
			caption(axis.getTitle(), horizontal ? across : up, JFaceResources.getDefaultFont());
			axis.getTick().setForeground(Look.FAINT);
			axis.getGrid().setForeground(Look.RULE);
			axis.getGrid().setStyle(horizontal ? LineStyle.NONE : LineStyle.SOLID);
		}
		up(chart).getTick().setFormat(new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
		up(chart).getTick().setTickMarkStepHint(40);
		across(chart).setCategorySeries(categories.toArray(String[]::new));
		across(chart).enableCategory(true);
		return chart;
	}

	static IAxis across(Chart chart) {
		return chart.getAxisSet().getXAxis(0);
	}

	static IAxis up(Chart chart) {
		return chart.getAxisSet().getYAxis(0);
	}

	static IBarSeries<?> bars(Chart chart, String name, double[] values, Color colour) {
		IBarSeries<?> bars = (IBarSeries<?>) series(chart, ISeries.SeriesType.BAR, name, values);
		bars.setBarColor(colour);
		bars.setBarPadding(values.length > 48 ? 0 : 25);
		return bars;
	}

	static ILineSeries<?> line(Chart chart, String name, double[] values, Color colour, LineStyle style) {
		ILineSeries<?> line = (ILineSeries<?>) series(chart, ISeries.SeriesType.LINE, name, values);
		line.setLineColor(colour);
		line.setLineStyle(style);
		line.setLineWidth(style == LineStyle.SOLID ? 2 : 1);
		line.setSymbolColor(colour);
		line.setSymbolSize(3);
		line.setSymbolType(style == LineStyle.SOLID && values.length <= 48 || values.length == 1
				? ILineSeries.PlotSymbolType.CIRCLE
				: ILineSeries.PlotSymbolType.NONE);
		line.setAntialias(SWT.ON);
		return line;
	}

	/** Shows every category, and the given values with 0 and a little room. */
	static void frame(Chart chart, DoubleStream values) {
		DoubleSummaryStatistics range = DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
		across(chart).setRange(new Range(0, across(chart).getCategorySeries().length - 1));
		up(chart).setRange(new Range(1.06 * range.getMin(), range.getMax() > 1e-6 ? 1.06 * range.getMax() : 1));
	}

	private static ISeries<?> series(Chart chart, ISeries.SeriesType type, String name, double[] values) {
		ISeries<?> series = chart.getSeriesSet().createSeries(type,
				"series " + chart.getSeriesSet().getSeries().length);
		series.setDescription(name);
		series.setYSeries(values);
		return series;
	}

	private static void caption(ITitle title, String text, Font font) {
		title.setText(text);
		title.setFont(font);
		title.setForeground(Look.INK);
		title.setVisible(!text.isEmpty());
	}
}
