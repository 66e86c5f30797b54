package org.caudal.planning;

import java.util.List;

import org.eclipse.emf.ecore.EAttribute;

/**
 * How a series appears in a chart.
 *
 * @param chart the family of charts
 * @param shape what is drawn
 * @param limits the columns of its element that are drawn with it, as dashed lines
 */
public record Drawing(Chart chart, Shape shape, List<EAttribute> limits) {
	/** The ways of drawing a series. */
	public enum Shape {
		/** Bars, stacked with the chart's others. */
		BARS,
		/** The same below the axis, for what is taken. */
		BARS_BELOW,
		/** A line. */
		LINE,
		/** A dashed line for the balance of the bars, drawn only where some of them are below the axis. */
		TOTAL,
		/** The lower edge of the chart's band. */
		BAND_LOW,
		/** Its upper edge. */
		BAND_HIGH
	}

	Drawing limitedBy(EAttribute... columns) {
		return new Drawing(chart, shape, List.of(columns));
	}
}
