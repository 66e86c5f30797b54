package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** The programs that one stage may turn out to have. Only their differences are kept. */
public final class Outcomes {
	private final List<Outcome> outcomes;
	private final double leastCost;

	/** Collects outcomes, which are numbered from 0 as they come. */
	public static final class Builder {
		private final Map<Outline, StageProgram> bases = new HashMap<>();
		private final List<Difference> differences = new ArrayList<>();
		private double leastCost = Double.POSITIVE_INFINITY;

		/** Adds an outcome, and returns its number. */
		public int add(StageProgram stage) {
			StageProgram base = bases.computeIfAbsent(Outline.of(stage), any -> stage);
			differences.add(Difference.between(base, stage.program()));
			leastCost = Math.min(leastCost, leastWithinBounds(stage));
			return differences.size() - 1;
		}

		/** Adds an outcome that is an earlier one with the limits of some rows moved, and returns its number. */
		public int addShifted(int earlier, Map<Integer, Double> amountByRow) {
			Difference like = differences.get(earlier);
			Map<Integer, Row> rows = new HashMap<>(like.rows);
			amountByRow.forEach((index, amount) -> {
				Row row = like.row(index);
				rows.put(index, new Row(row.name(), row.terms(), row.lower() + amount, row.upper() + amount));
			});
			differences.add(new Difference(like.base, like.variables, like.costs, rows, like.constant));
			return differences.size() - 1;
		}

		/** Ends the collecting. */
		public Outcomes build() {
			Map<StageProgram, Family> families = new IdentityHashMap<>();
			bases.values().forEach(base -> families.put(base,
					family(base, differences.stream().filter(each -> each.base == base).toList())));
			return new Outcomes(differences.stream().map(each -> each.within(families.get(each.base))).toList(),
					leastCost);
		}

		private static Family family(StageProgram base, List<Difference> members) {
			BitSet bounded = new BitSet();
			BitSet priced = new BitSet();
			BitSet limited = new BitSet();
			BitSet rewritten = new BitSet();
			for (Difference member : members) {
				member.variables.keySet().forEach(bounded::set);
				member.costs.keySet().forEach(priced::set);
				member.rows.forEach((index, row) -> (row.terms().equals(base.program().rows().get(index).terms())
						? limited
						: rewritten).set(index));
			}
			limited.andNot(rewritten);
			return new Family(base, bounded.stream().toArray(), priced.stream().toArray(), limited.stream().toArray(),
					rewritten.stream().toArray());
		}

		private static double leastWithinBounds(StageProgram stage) {
			Program program = stage.program();
			Terms costs = program.objective();
			return program.constant() + IntStream.range(0, costs.size()).mapToDouble(term -> {
				Variable variable = program.variables().get(costs.variable(term));
				return costs.coefficient(term) * (costs.coefficient(term) > 0 ? variable.lower() : variable.upper());
			}).sum();
		}
	}

	/** What the programs of a family have in common. */
	private record Outline(List<String> variables, int rows) {
		static Outline of(StageProgram stage) {
			return new Outline(stage.program().variables().stream().map(Variable::name).toList(),
					stage.program().rows().size());
		}
	}

	/** Where a program departs from the first of its family. */
	private record Difference(StageProgram base, Map<Integer, Variable> variables, Map<Integer, Double> costs,
			Map<Integer, Row> rows, double constant) {
		static Difference between(StageProgram base, Program other) {
			Program first = base.program();
			int count = first.variables().size();
			double[] firstCosts = first.objective().dense(count);
			double[] otherCosts = other.objective().dense(count);
			return new Difference(base, changes(count, first.variables()::get, other.variables()::get),
					changes(count, j -> firstCosts[j], j -> otherCosts[j]),
					changes(first.rows().size(), first.rows()::get, other.rows()::get), other.constant());
		}

		private static <T> Map<Integer, T> changes(int count, IntFunction<T> before, IntFunction<T> after) {
			return IntStream.range(0, count).filter(i -> !before.apply(i).equals(after.apply(i))).boxed()
					.collect(Collectors.toMap(i -> i, after::apply));
		}

		Row row(int index) {
			return rows.containsKey(index) ? rows.get(index) : base.program().rows().get(index);
		}

		Outcome within(Family family) {
			List<Variable> all = base.program().variables();
			double[] baseCosts = base.program().objective().dense(all.size());
			List<Variable> bounded = Arrays.stream(family.bounded())
					.mapToObj(j -> variables.getOrDefault(j, all.get(j))).toList();
			List<Row> limited = Arrays.stream(family.limited()).mapToObj(this::row).toList();
			return new Outcome(family, bounded.stream().mapToDouble(Variable::lower).toArray(),
					bounded.stream().mapToDouble(Variable::upper).toArray(),
					Arrays.stream(family.priced()).mapToDouble(j -> costs.getOrDefault(j, baseCosts[j])).toArray(),
					limited.stream().mapToDouble(Row::lower).toArray(),
					limited.stream().mapToDouble(Row::upper).toArray(),
					Arrays.stream(family.rewritten()).mapToObj(this::row).toList(), constant);
		}
	}

	private Outcomes(List<Outcome> outcomes, double leastCost) {
		this.outcomes = outcomes;
		this.leastCost = leastCost;
	}

	/** A stage that is certain. */
	public static Outcomes of(StageProgram only) {
		Builder builder = new Builder();
		builder.add(only);
		return builder.build();
	}

	/** Whether any of the programs has integers. */
	public boolean hasIntegers() {
		return outcomes.stream().map(outcome -> outcome.family().base().program()).distinct()
				.anyMatch(program -> program.integerCount() > 0);
	}

	Outcome get(int index) {
		return outcomes.get(index);
	}

	/** A cost that the stage cannot go below; it may be infinite. */
	double leastCost() {
		return leastCost;
	}
}
