package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Reservoir;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.planning.Quantity;

/**
 * Picks, among plans with the same generation and no less water value, one that spills as little and as late as it can.
 * It is a second small solve because a penalty on spill in the first would bend the objective.
 */
final class SpillReduction {
	private static final double NOISE = 1e-9;
	private static final double TIME_LIMIT_SECONDS = 30;

	private final Program program;
	private final Horizon horizon;
	private final Map<Element, Variable[]> spills;
	private final Map<Element, Variable[]> volumes;
	private final BitSet free = new BitSet();

	SpillReduction(Program program, Draft draft) {
		this.program = program;
		horizon = draft.horizon();
		spills = draft.readout().variables(Quantity.SPILL_M3S);
		volumes = draft.readout().variables(Quantity.VOLUME_HM3);
		Stream.concat(spills.values().stream(), volumes.values().stream()).flatMap(Arrays::stream)
				.forEach(variable -> free.set(variable.index()));
	}

	/** Empty if the second solve did not finish. */
	Optional<double[]> apply(double[] values, CheckedSolver solver) throws SolverException {
		if (spills.keySet().stream().noneMatch(reservoir -> spillsWithRoom(reservoir, values))) {
			return Optional.of(values);
		}
		Solution solution = solver.solve(waterOnly(values), SolveOptions.DEFAULT.withTimeLimit(TIME_LIMIT_SECONDS),
				SolveMonitor.NONE);
		return solution.status() == Status.OPTIMAL ? Optional.of(solution.values()) : Optional.empty();
	}

	private boolean spillsWithRoom(Element reservoir, double[] values) {
		return IntStream.range(0, horizon.size()).anyMatch(t -> {
			Variable spill = spills.get(reservoir)[t];
			Variable volume = volumes.get(reservoir)[t];
			return values[spill.index()] > spill.lower() + NOISE && values[volume.index()] < volume.upper() - NOISE;
		});
	}

	/** Rows are held at their present values, not their limits, so the first plan is feasible whatever its noise. */
	private Program waterOnly(double[] values) {
		List<Row> rows = new ArrayList<>();
		for (Row row : program.rows()) {
			Terms terms = row.terms();
			if (IntStream.range(0, terms.size()).anyMatch(term -> free.get(terms.variable(term)))) {
				rows.add(new Row(row.name(), terms, terms.valueAt(values), terms.valueAt(values)));
			}
		}
		Sum worth = new Sum();
		double largest = volumes.keySet().stream()
				.mapToDouble(reservoir -> Math.abs(((Reservoir) reservoir).getWaterValuePerHm3())).max().orElse(0);
		if (largest > 0) {
			volumes.forEach((reservoir, volume) -> worth.plus(((Reservoir) reservoir).getWaterValuePerHm3() / largest,
					volume[volume.length - 1]));
			rows.add(new Row("water value", worth.terms(), worth.terms().valueAt(values), Double.POSITIVE_INFINITY));
		}
		Sum spilled = new Sum();
		for (Variable[] spill : spills.values()) {
			for (int t = 0; t < spill.length; t++) {
				spilled.plus(horizon.hours(t) * (spill.length - t), spill[t]);
			}
		}
		return program.withRows(rows).withObjective(Sense.MINIMIZE, spilled.terms(), 0)
				.withVariables(variable -> free.get(variable.index()) ? variable
						: variable.between(values[variable.index()], values[variable.index()]).relaxed());
	}
}
