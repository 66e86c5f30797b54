package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.caudal.model.Element;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Limit;

/** The amounts by which limits may be missed: none in a strict program, and a variable for each in an elastic one. */
public final class Slacks {
	private final ProgramBuilder program;
	private final Window window;
	private final boolean elastic;
	private final List<Slack> slacks = new ArrayList<>();
	private final Sum tieBreak = new Sum();

	/**
	 * A lower limit on a variable.
	 *
	 * @param cause what it is
	 * @param value the limit
	 * @param weight how much missing it by one unit counts
	 */
	public record Floor(Limit cause, double value, double weight) {
	}

	/**
	 * The amount by which one limit is missed.
	 *
	 * @param cause which limit it is
	 * @param element whose it is
	 * @param period the index of its period in the study
	 * @param weight how much one unit counts against the others, when the least miss is sought
	 * @param amount its variable
	 */
	public record Slack(Limit cause, Element element, int period, double weight, Variable amount) {
	}

	Slacks(ProgramBuilder program, Window window, boolean elastic) {
		this.program = program;
		this.window = window;
		this.elastic = elastic;
	}

	/** Whether limits may be missed. */
	public boolean areAllowed() {
		return elastic;
	}

	/** What to add to the side of a row that falls short. */
	public Terms below(Limit cause, Element element, int t, double weight) {
		if (!elastic) {
			return new Sum().terms();
		}
		Variable amount = program.continuous(ModelBuilder.name("missed " + cause.id(), element, window, t), 0,
				Double.POSITIVE_INFINITY);
		slacks.add(new Slack(cause, element, window.period(t), weight, amount));
		return Sum.of(amount).terms();
	}

	/** What to add to the side of a row that is too large. */
	public Terms above(Limit cause, Element element, int t, double weight) {
		return below(cause, element, t, weight).times(-1);
	}

	/** A variable above some floors, and in any case between two limits. */
	public Variable variable(String what, Element element, int t, double lower, double upper, Floor... floors) {
		double highest = Arrays.stream(floors).mapToDouble(Floor::value).reduce(lower, Math::max);
		Variable variable = program.continuous(ModelBuilder.name(what, element, window, t), elastic ? lower : highest,
				upper);
		for (Floor floor : floors) {
			if (elastic && floor.value > lower) {
				program.atLeast(ModelBuilder.name(floor.cause.id(), element, window, t),
						Sum.of(variable).plus(below(floor.cause, element, t, floor.weight)), floor.value);
			}
		}
		return variable;
	}

	/** Of equally small misses, prefers those with less of a variable, so that blame is not passed along by it. */
	public void discourage(double weight, Variable variable) {
		if (elastic) {
			tieBreak.plus(weight, variable);
		}
	}

	/** What was discouraged. */
	public Terms tieBreak() {
		return tieBreak.terms();
	}

	/** Every slack. */
	public List<Slack> all() {
		return Collections.unmodifiableList(slacks);
	}
}
