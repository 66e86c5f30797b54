package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Reservoir;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;

/**
 * Picks, among plans with the same generation and no less water value, one that spills as little and as late as it can.
 * It is a second small solve because a penalty on spill in the first would bend the objective.
 */
final class SpillReduction {
	private static final double NOISE = 1e-9;
	private static final double MOST_SECONDS = 30;
	/** What it may take after Stop or the time limit. It needs far less, unless the study is very large. */
	private static final double GRACE_SECONDS = 1;

	private final SolvedModel solved;
	private final ModelBuilder model;
	private final List<Reservoir> reservoirs;
	private final BitSet free = new BitSet();

	SpillReduction(SolvedModel solved) {
		this.solved = solved;
		model = solved.formulation().model();
		reservoirs = model.study().getReservoirs();
		for (Reservoir reservoir : reservoirs) {
			release(spill(reservoir));
			release(volume(reservoir));
			if (model.plannedWater().follows(reservoir)) {
				release(model.schedule().variables(Quantity.PLANNED_SPILL_M3S, reservoir));
				release(model.plannedWater().gainedHm3(reservoir));
			}
		}
	}

	private void release(Variable[] variables) {
		Arrays.stream(variables).forEach(variable -> free.set(variable.index()));
	}

	/** Values as good as the solution's that do not spill what could be stored; or its own, with a notice. */
	double[] values(Optimizer optimizer, Consumer<String> notices) {
		double[] values = solved.values();
		if (reservoirs.stream().noneMatch(reservoir -> spillsWithRoom(reservoir, values))) {
			return values;
		}
		Deadline grace = new Deadline(GRACE_SECONDS);
		double seconds = Math.max(GRACE_SECONDS, Math.min(MOST_SECONDS, optimizer.deadline().remainingSeconds()));
		try {
			Solution solution = optimizer.solver().solver().solve(waterOnly(values),
					SolveOptions.DEFAULT.withTimeLimit(seconds),
					() -> optimizer.monitor().isCancelled() && grace.hasPassed());
			if (solution.status() == Status.OPTIMAL) {
				return solution.values();
			}
			notices.accept(Messages.text("spill.kept"));
		} catch (SolverException e) {
			notices.accept(Messages.text("spill.kept"));
		}
		return values;
	}

	private boolean spillsWithRoom(Reservoir reservoir, double[] values) {
		return IntStream.range(0, model.window().size()).anyMatch(t -> {
			Variable spill = spill(reservoir)[t];
			Variable volume = volume(reservoir)[t];
			return values[spill.index()] > spill.lower() + NOISE && values[volume.index()] < volume.upper() - NOISE;
		});
	}

	/** Rows are widened to their present values, so the first plan is feasible whatever its noise. */
	private Program waterOnly(double[] values) {
		Program program = solved.holdingLevels(values);
		List<Row> rows = new ArrayList<>();
		for (Row row : program.rows()) {
			Terms terms = row.terms();
			if (IntStream.range(0, terms.size()).anyMatch(term -> free.get(terms.variable(term)))) {
				double now = terms.valueAt(values);
				rows.add(row.lower() == row.upper() ? new Row(row.name(), terms, now, now)
						: new Row(row.name(), terms, Math.min(row.lower(), now), Math.max(row.upper(), now)));
			}
		}
		Sum worth = new Sum();
		double[] objective = program.objective().dense(values.length);
		double largest = free.stream().mapToDouble(j -> Math.abs(objective[j])).max().orElse(0);
		if (largest > 0) {
			free.stream().forEach(
					j -> worth.minus(program.sense().sign() * objective[j] / largest, program.variables().get(j)));
			rows.add(new Row("water value", worth.terms(), worth.terms().valueAt(values), Double.POSITIVE_INFINITY));
		}
		Sum spilled = new Sum();
		for (Reservoir reservoir : reservoirs) {
			Variable[] spill = spill(reservoir);
			for (int t = 0; t < spill.length; t++) {
				spilled.plus(model.window().hours(t) * (spill.length - t), spill[t]);
			}
		}
		return program.withRows(rows).withObjective(Sense.MINIMIZE, spilled.terms(), 0)
				.withVariables(variable -> free.get(variable.index()) ? variable
						: variable.between(values[variable.index()], values[variable.index()]).relaxed());
	}

	private Variable[] spill(Reservoir reservoir) {
		return model.schedule().variables(Quantity.SPILL_M3S, reservoir);
	}

	private Variable[] volume(Reservoir reservoir) {
		return model.schedule().variables(Quantity.VOLUME_HM3, reservoir);
	}
}
