package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;

/**
 * Finds cuts: rows that every solution of a program meets, and that some values of its relaxation do not. They come
 * from each side of each tie within a period, and from pairs of those, such as demand and reserve together.
 */
public final class Cuts {
	/** With more needs than this in a period, their pairs are too many to try. */
	private static final int MOST_PAIRED = 6;

	private final List<Knapsack> knapsacks = new ArrayList<>();

	/** The terms of a row must add up to at least the limit. */
	private record Need(int row, Terms terms, double limit) {
	}

	/** The places only say where to look, so the cuts are right whatever they are. */
	public Cuts(Program program, VariablePlaces places) {
		BitSet ties = new BitSet();
		Map<Integer, List<Need>> byPeriod = new TreeMap<>();
		for (int i : Blocks.ties(program, places)) {
			ties.set(i);
			Row row = program.rows().get(i);
			List<Need> needs = byPeriod.computeIfAbsent(period(row.terms(), places), any -> new ArrayList<>());
			if (Double.isFinite(row.lower())) {
				needs.add(new Need(i, row.terms(), row.lower()));
			}
			if (Double.isFinite(row.upper())) {
				needs.add(new Need(i, row.terms().times(-1), -row.upper()));
			}
		}
		byPeriod.remove(VariablePlaces.NONE);
		Matrix matrix = new Matrix(program);
		for (List<Need> needs : byPeriod.values()) {
			for (Need one : needs) {
				knapsacks.add(new Knapsack(matrix, places, ties, one.terms, one.limit));
				for (Need other : needs) {
					if (one.row < other.row && needs.size() <= MOST_PAIRED) {
						knapsacks.add(new Knapsack(matrix, places, ties,
								new Sum().plus(one.terms).plus(other.terms).terms(), one.limit + other.limit));
					}
				}
			}
		}
	}

	/** Those that some values miss, as far as it gets before the monitor is cancelled. */
	public List<Row> missedBy(double[] values, SolveMonitor monitor) {
		return knapsacks.stream().takeWhile(any -> !monitor.isCancelled())
				.flatMap(knapsack -> knapsack.cuts(values).stream()).toList();
	}

	/** The one period of the variables that have any, or none. */
	private static int period(Terms terms, VariablePlaces places) {
		int period = VariablePlaces.NONE;
		for (int term = 0; term < terms.size(); term++) {
			int own = places.period(terms.variable(term));
			if (own != period && own != VariablePlaces.NONE && period != VariablePlaces.NONE) {
				return VariablePlaces.NONE;
			}
			period = Math.max(period, own);
		}
		return period;
	}
}
