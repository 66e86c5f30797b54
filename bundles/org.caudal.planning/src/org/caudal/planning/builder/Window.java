package org.caudal.planning.builder;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The periods that one program covers: the whole horizon for a plan, or one stage of it. Its periods count from 0, and
 * its moments are in hours from the start of the horizon.
 */
public final class Window {
	private static final double HOURS_PER_YEAR = 8760;
	/** Keeps sums such as 0.1 + 0.2 hours from tipping a comparison. */
	private static final double TOLERANCE_H = 1e-9;

	private final List<Period> periods;
	private final double[] starts;
	private final double[] discounts;
	private final int first;
	private final int size;
	private final boolean stage;

	/**
	 * One column of one element, by the window's periods.
	 *
	 * @param values the same by the study's periods
	 * @param first the study's period at which the window begins
	 */
	public record Input(ByPeriod values, int first) {
		/** The value in a period, which is the column's default if it is blank there. */
		public double at(int t) {
			return values.at(first + t);
		}

		/** Whether it is not blank in a period. */
		public boolean isGiven(int t) {
			return values.isGiven(first + t);
		}

		/** The value in a period, or another if it is blank there. */
		public double orElse(int t, double other) {
			return isGiven(t) ? at(t) : other;
		}
	}

	private Window(Study study, int first, int size, boolean stage) {
		periods = study.getPeriods();
		starts = new double[periods.size() + 1];
		for (int t = 0; t < periods.size(); t++) {
			starts[t + 1] = starts[t] + periods.get(t).getHours();
		}
		double growth = 1 + study.getSettings().getDiscountRate();
		discounts = Arrays.stream(starts).map(hours -> Math.pow(growth, -hours / HOURS_PER_YEAR)).toArray();
		this.first = first;
		this.size = size;
		this.stage = stage;
	}

	/** Every period, from the study's own initial state. */
	public static Window whole(Study study) {
		return new Window(study, 0, study.getPeriods().size(), false);
	}

	/** Some periods, from a state that is left open. */
	public static Window stage(Study study, int first, int size) {
		return new Window(study, first, size, true);
	}

	/** Whether its opening state is left open. */
	public boolean isStage() {
		return stage;
	}

	/** Whether it has the study's first period. */
	public boolean beginsHorizon() {
		return first == 0;
	}

	/** Whether one of its periods is the study's last. */
	public boolean endsHorizon(int t) {
		return period(t) == periods.size() - 1;
	}

	/** The number of its periods. */
	public int size() {
		return size;
	}

	/** The number of its periods and of those that follow it. */
	public int remaining() {
		return periods.size() - first;
	}

	/** The index in the study of one of its periods. */
	public int period(int t) {
		return first + t;
	}

	/** The name of a period. */
	public String label(int t) {
		return periods.get(period(t)).getName();
	}

	/** The length of a period. */
	public double hours(int t) {
		return periods.get(period(t)).getHours();
	}

	/** The moment at which a period begins, or the one before it ends. */
	public double start(int t) {
		return starts[period(t)];
	}

	/** What money at that moment counts for. */
	public double discount(int t) {
		return discounts[period(t)];
	}

	/** The time in which output ramps into a period: from the middle of the one before to its own middle. */
	public double rampHours(int t) {
		return period(t) == 0 ? hours(0) : (hours(t - 1) + hours(t)) / 2;
	}

	/** Whether a period begins less than a duration after a moment. */
	public boolean beginsWithin(int t, double moment, double duration) {
		return start(t) - moment < duration - TOLERANCE_H;
	}

	/** The hours of period {@code to} during which water arrives that was released over period {@code from}. */
	double arrivalHours(int from, int to, double delay) {
		double overlap = Math.min(start(from + 1) + delay, start(to + 1)) - Math.max(start(from) + delay, start(to));
		return overlap > TOLERANCE_H ? overlap : 0;
	}

	/** A numeric column of an element. */
	public Input input(Element element, EAttribute column) {
		return new Input(ByPeriod.of(element, column), first);
	}

	/** A value for each period. */
	public double[] each(IntToDoubleFunction value) {
		return IntStream.range(0, size).mapToDouble(value).toArray();
	}
}
