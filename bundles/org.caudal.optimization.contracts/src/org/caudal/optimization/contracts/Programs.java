package org.caudal.optimization.contracts;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/** Programs whose answers are known. */
public final class Programs {
	/** With whole = 3, free = -5.5 and negative = -2: 9 + 5.5 - 2 + 4 + 100. */
	public static final double EVERY_FEATURE_OPTIMUM = 116.5;

	private static final double INFINITY = Double.POSITIVE_INFINITY;

	private Programs() {
	}

	/** Its names are ones that a model file could mistake for numbers, keywords or each other. */
	public static Program everyFeature() {
		ProgramBuilder builder = new ProgramBuilder();
		Variable whole = builder.integer("End", 0, INFINITY);
		Variable free = builder.continuous("1e5 + x\nñ", -INFINITY, INFINITY);
		Variable fixed = builder.continuous("a b", 2, 2);
		Variable negative = builder.continuous("a-b", -INFINITY, -2);
		builder.binary("unused");
		builder.atMost("objective", new Sum().plus(2, whole).plus(fixed), 9);
		builder.between("range", Sum.of(whole, free), -2.5, 4);
		builder.between("range", Sum.of(whole, negative), -8, 30);
		return builder.build(Sense.MAXIMIZE,
				new Sum().plus(3, whole).minus(free).plus(negative).plus(2, fixed).plus(100));
	}

	static Program knapsack(int seed, int items, int rows, double scale) {
		Random random = new Random(seed);
		ProgramBuilder builder = new ProgramBuilder();
		List<Variable> x = IntStream.range(0, items).mapToObj(i -> builder.binary("x" + i)).toList();
		for (int row = 0; row < rows; row++) {
			Sum weight = new Sum();
			x.forEach(item -> weight.plus(1 + random.nextInt(1000), item));
			builder.atMost("capacity", weight, 200.0 * items);
		}
		Sum value = new Sum();
		x.forEach(item -> value.plus(scale * (500 + random.nextInt(100)), item));
		return builder.build(Sense.MAXIMIZE, value);
	}

	/** Has a solution by construction, which no branch and bound finds in hours (Cornuéjols and Dawande). */
	static Program marketSplit() {
		Random random = new Random(1);
		ProgramBuilder builder = new ProgramBuilder();
		List<Variable> x = IntStream.range(0, 70).mapToObj(i -> builder.binary("x" + i)).toList();
		double[] hidden = random.ints(x.size(), 0, 2).asDoubleStream().toArray();
		for (int row = 0; row < 8; row++) {
			Sum share = new Sum();
			x.forEach(item -> share.plus(random.nextInt(100), item));
			builder.exactly("split", share, share.terms().valueAt(hidden));
		}
		return builder.build(Sense.MINIMIZE, Sum.of(x.get(0)));
	}

	static double bestByEnumeration(Program knapsack) {
		int items = knapsack.variables().size();
		return IntStream.range(0, 1 << items)
				.mapToObj(mask -> IntStream.range(0, items).mapToDouble(i -> mask >> i & 1).toArray())
				.filter(values -> knapsack.rows().stream().allMatch(row -> row.terms().valueAt(values) <= row.upper()))
				.mapToDouble(knapsack::objectiveAt).max().orElseThrow();
	}
}
