package org.caudal.multistage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Variable;

/** Makes a relaxed solution whole where that costs nothing and breaks no row, which leaves it optimal. */
public final class Rounding {
	private static final double TOLERANCE = 1e-7;

	private final List<Whole> integers = new ArrayList<>();

	private record Whole(Variable variable, boolean priced, List<Row> rows) {
	}

	/** Finds the rows of each integer. */
	public Rounding(Program program) {
		if (program.integerCount() > 0) {
			double[] costs = program.objective().dense(program.variables().size());
			Map<Integer, Whole> byIndex = new HashMap<>();
			program.variables().stream().filter(Variable::integer).forEach(variable -> {
				integers.add(new Whole(variable, costs[variable.index()] != 0, new ArrayList<>()));
				byIndex.put(variable.index(), integers.get(integers.size() - 1));
			});
			program.rows().forEach(row -> IntStream.range(0, row.terms().size())
					.mapToObj(term -> byIndex.get(row.terms().variable(term))).filter(Objects::nonNull)
					.forEach(whole -> whole.rows.add(row)));
		}
	}

	/** Changes the values of the integers, and tells whether all of them are then whole. */
	public boolean round(double[] values) {
		return integers.stream().allMatch(whole -> round(whole, values));
	}

	/** Whether one of the integers, counted in their order, could be rounded alone. */
	boolean canRound(int position, double[] values) {
		return round(integers.get(position), values.clone());
	}

	private static boolean round(Whole whole, double[] values) {
		double value = values[whole.variable.index()];
		double nearest = Math.rint(value) + 0.0;
		if (whole.priced) {
			return Math.abs(value - nearest) < TOLERANCE && fits(whole, nearest, values);
		}
		return fits(whole, nearest, values) || fits(whole, nearest + Math.signum(value - nearest), values);
	}

	private static boolean fits(Whole whole, double value, double[] values) {
		values[whole.variable.index()] = value;
		return value >= whole.variable.lower() && value <= whole.variable.upper()
				&& whole.rows.stream().allMatch(row -> {
			double sum = row.terms().valueAt(values);
			return sum >= row.lower() - TOLERANCE && sum <= row.upper() + TOLERANCE;
		});
	}
}
