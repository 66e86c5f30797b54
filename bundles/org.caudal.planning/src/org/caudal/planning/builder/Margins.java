package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;

/** The marginal values of a program, and what must be loosened so that they are not those of a mere modelling aid. */
public final class Margins {
	private static final double IDLE = 1e-7;

	private final ProgramBuilder program;
	private final int periods;
	private final Map<Series, MarginalValue> values = new LinkedHashMap<>();
	private final Map<Integer, Variable> loosened = new HashMap<>();
	private final List<Mode> modes = new ArrayList<>();

	private record Series(Quantity quantity, Element element) {
	}

	/** A binary that lets only one of two variables be above 0. */
	private record Mode(Variable choice, Variable one, Variable other) {
	}

	Margins(ProgramBuilder program, int periods) {
		this.program = program;
		this.periods = periods;
	}

	/** Says that one more unit, which is a gain, moves the limits of the next row to be added. */
	public void gainMovesNextRow(Quantity quantity, Element element, int t, double amount) {
		move(quantity, element, false, t, new ShadowPrices.Shift(program.rowCount(), amount));
	}

	/** Says that one more MWh of a market's demand moves the limits of a row. */
	public void demandMoves(Market market, int t, int row, double amount) {
		move(Quantity.MARGINAL_COST_PER_MWH, market, true, t, new ShadowPrices.Shift(row, amount));
	}

	private void move(Quantity quantity, Element element, boolean isCost, int t, ShadowPrices.Shift shift) {
		values.computeIfAbsent(new Series(quantity, element),
				any -> new MarginalValue(quantity, element, isCost,
						Stream.<List<ShadowPrices.Shift>>generate(ArrayList::new).limit(periods).toList()))
				.byPeriod().get(t).add(shift);
	}

	/** Gives a variable wider bounds at the margin, where its own only repeat what rows say. */
	public void loosen(Variable variable, double lower, double upper) {
		loosened.put(variable.index(), variable.between(lower, upper));
	}

	void addMode(Variable choice, Variable one, Variable other) {
		modes.add(new Mode(choice, one, other));
	}

	/** The same marginal values, to add more to. */
	public Margins copy() {
		Margins copy = new Margins(program, periods);
		values.values().forEach(value -> IntStream.range(0, periods).forEach(t -> value.byPeriod().get(t)
				.forEach(shift -> copy.move(value.quantity(), value.element(), value.isCost(), t, shift))));
		return copy;
	}

	/** Every marginal value. */
	public List<MarginalValue> all() {
		return List.copyOf(values.values());
	}

	/** A program with its whole numbers fixed at some values. */
	public Program fixed(Program whole, double[] solution) {
		return whole.withVariables(variable -> variable.integer()
				? variable.between(solution[variable.index()], solution[variable.index()]).relaxed()
				: loosened.getOrDefault(variable.index(), variable));
	}

	/** Whether nothing goes both ways at once in some values. */
	public boolean keepsModes(double[] solution) {
		return modes.stream()
				.allMatch(mode -> solution[mode.one.index()] < IDLE || solution[mode.other.index()] < IDLE);
	}

	/** A fixed program in which what stands idle may go either way, as its mode was no decision; empty if none does. */
	public Optional<Program> withIdleModesFree(Program fixed, double[] solution) {
		Set<Integer> idle = modes.stream()
				.filter(mode -> solution[mode.one.index()] < IDLE && solution[mode.other.index()] < IDLE)
				.map(mode -> mode.choice.index()).collect(Collectors.toSet());
		return idle.isEmpty() ? Optional.empty()
				: Optional.of(fixed.withVariables(
						variable -> idle.contains(variable.index()) ? variable.between(0, 1) : variable));
	}
}
