package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.SERIES__VALUES;

import java.util.Optional;
import java.util.stream.DoubleStream;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Series;
import org.eclipse.emf.ecore.EAttribute;

/** The value of one column of an element in each period: that of its series, or else its own. */
public final class ByPeriod {
	private final Element element;
	private final EAttribute attribute;
	private final double own;
	private final Optional<Series> series;
	private final Numbers overrides;

	private ByPeriod(Element element, EAttribute attribute) {
		this.element = element;
		this.attribute = attribute;
		own = (Double) element.eGet(attribute);
		String name = Column.of(attribute).name();
		series = element.getSeries().stream().filter(candidate -> name.equals(candidate.getColumn())).findFirst();
		overrides = series.map(Series::getValues).orElse(Numbers.NONE);
	}

	/** Takes a numeric attribute of the element. */
	public static ByPeriod of(Element element, EAttribute attribute) {
		return new ByPeriod(element, attribute);
	}

	/** The value in a period, which is the column's default if it is blank there. */
	public double at(int period) {
		return isOverridden(period) ? overrides.get(period) : own;
	}

	/** Whether the series or the element gives a value for a period. */
	public boolean isGiven(int period) {
		return isOverridden(period) || element.eIsSet(attribute);
	}

	/** Whether either gives a value for any period. */
	public boolean isEverGiven() {
		return element.eIsSet(attribute) || overrides.stream().anyMatch(value -> !Double.isNaN(value));
	}

	/** Whether the series gives a value for a period. */
	public boolean isOverridden(int period) {
		return !overrides.isBlank(period);
	}

	/** The element's own value, and every value of the series. */
	public DoubleStream all() {
		return DoubleStream.concat(DoubleStream.of(own), overrides.stream().filter(value -> !Double.isNaN(value)));
	}

	/** The series, if the element has one for this column. */
	public Optional<Series> series() {
		return series;
	}

	/** The place from which a period's value comes. */
	public Spot spot(int period) {
		return isOverridden(period) ? new Spot(series.orElseThrow(), SERIES__VALUES, period)
				: Spot.of(element, attribute);
	}
}
