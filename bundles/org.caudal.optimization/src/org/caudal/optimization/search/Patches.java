package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Variable;

/**
 * Chooses the variables that a local search sets free: those of some owners in some successive periods. It favours the
 * owners that switch there or differ from the relaxation, since the others are seldom worth deciding again.
 */
final class Patches {
	/** Periods for each owner, in the patches of a pass: broad ones, and then long ones. */
	private static final double[] SHAPES = { 0.7, 2 };
	private static final double[] BOLD_SHAPES = { 1, 6 };
	/** A bold patch is this many times as likely to take an owner that is settled in it. */
	private static final double BOLDNESS = 8;
	/** How many times the patches of one shape cover the horizon. */
	private static final double COVER = 1.2;
	private static final int FEWEST_PATCHES = 4;
	/** The chance of an owner that is settled all through a patch, against 1 for one that switches or differs. */
	private static final double SETTLED = 0.003;
	/** The most that it adds to that chance to differ elsewhere in the horizon. */
	private static final double ELSEWHERE = 0.05;
	/** Continuous variables are free for this share of a patch's length on either side, so that stocks may move. */
	private static final double MARGIN = 0.25;
	/** So many more owners may change their continuous variables, to make up for those that decide again. */
	private static final int FOLLOWERS = 60;

	/** So many periods, in runs, and at most so far from a patch, may lend it their stocks. */
	private static final int LENT_PERIODS = 24;
	private static final int LENT_TOGETHER = 3;
	private static final int LENDING_REACH = 200;

	private final Matrix matrix;
	private final VariablePlaces places;
	private final double[] relaxed;
	private final List<Owner> owners;
	/** The continuous variables that have a period, and no owner with a choice. */
	private final int[] others;
	/** Those of them that no owner with a choice touches, such as the volumes of reservoirs. */
	private final int[] stocks;
	private final int choiceCount;
	private final Random random = new Random(0);

	/**
	 * The variables of an owner that has something to decide.
	 *
	 * @param choices the integer ones that are not fixed
	 * @param amounts the continuous ones
	 */
	private record Owner(int[] choices, int[] amounts) {
	}

	/**
	 * Some periods, and how many integer variables to set free in them.
	 *
	 * @param from the first period
	 * @param to the one after the last
	 * @param size the number of variables
	 * @param bold whether to look further from what the relaxation suggests
	 */
	record Span(int from, int to, int size, boolean bold) {
		int length() {
			return to - from;
		}

		/** Its periods, with some more on either side. */
		BitSet widened(int margin) {
			BitSet periods = new BitSet();
			periods.set(Math.max(0, from - margin), to + margin);
			return periods;
		}
	}

	/** Takes the values of the program's linear relaxation. */
	Patches(Matrix matrix, VariablePlaces places, double[] relaxed) {
		this.matrix = matrix;
		this.places = places;
		this.relaxed = relaxed;
		Map<Integer, List<Variable>> byOwner = matrix.program().variables().stream()
				.filter(each -> places.period(each.index()) != VariablePlaces.NONE)
				.collect(Collectors.groupingBy(each -> places.owner(each.index()), TreeMap::new, Collectors.toList()));
		List<Owner> all = byOwner.values().stream().map(
				own -> new Owner(indices(own, each -> isChoice(each, places)), indices(own, each -> !each.integer())))
				.toList();
		owners = all.stream().filter(owner -> owner.choices.length > 0).toList();
		others = all.stream().filter(owner -> owner.choices.length == 0)
				.flatMapToInt(owner -> Arrays.stream(owner.amounts)).toArray();
		BitSet decided = new BitSet();
		owners.forEach(owner -> Arrays.stream(owner.amounts).forEach(decided::set));
		BitSet touched = matrix.variablesOf(matrix.rowsOf(decided));
		stocks = Arrays.stream(others).filter(j -> !touched.get(j)).toArray();
		choiceCount = owners.stream().mapToInt(owner -> owner.choices.length).sum();
	}

	/** Whether a patch may set a variable free to take another whole value. */
	static boolean isChoice(Variable variable, VariablePlaces places) {
		return variable.integer() && variable.lower() < variable.upper() && places.has(variable.index());
	}

	int choiceCount() {
		return choiceCount;
	}

	/** Spans that cover the horizon in each shape. Those that follow each other lie far apart. */
	List<Span> pass(int size, boolean bold) {
		int periods = places.periodCount();
		double cells = (double) size * owners.size() * periods / choiceCount;
		List<Span> spans = new ArrayList<>();
		for (double shape : bold ? BOLD_SHAPES : SHAPES) {
			int length = (int) Math.min(periods, Math.ceil(Math.max(Math.sqrt(cells * shape), cells / owners.size())));
			int count = Math.max(FEWEST_PATCHES, (int) Math.ceil(COVER * periods / length));
			double shift = random.nextDouble();
			for (int i = 0; i < count; i++) {
				int slot = i % 2 == 0 ? i / 2 : (count + i) / 2;
				int middle = (int) ((slot + shift) * periods / count);
				int from = Math.max(0, Math.min(periods - length, middle - length / 2));
				spans.add(new Span(from, from + length, size, bold));
			}
		}
		return spans;
	}

	/**
	 * The variables to set free around some values.
	 *
	 * @param lending whether some other periods may lend their stocks, such as water, or borrow
	 */
	BitSet free(Span span, double[] values, boolean lending) {
		BitSet free = new BitSet();
		BitSet open = span.widened((int) (MARGIN * span.length()));
		if (lending && stocks.length > 0) {
			BitSet reach = span.widened(LENDING_REACH);
			int first = reach.nextSetBit(0);
			int last = Math.min(places.periodCount(), reach.length());
			for (int lent = 0; lent < LENT_PERIODS; lent += LENT_TOGETHER) {
				int from = random.nextInt(first, last);
				open.set(from, from + LENT_TOGETHER);
			}
			within(reach, stocks).forEach(free::set);
		}
		within(open, others).forEach(free::set);
		BitSet inside = span.widened(0);
		int choices = 0;
		int followers = 0;
		for (Owner owner : drawn(inside, span.bold ? BOLDNESS : 1, values)) {
			if (choices < span.size) {
				within(inside, owner.choices).forEach(free::set);
				within(open, owner.amounts).forEach(free::set);
				choices += (int) within(inside, owner.choices).count();
			} else if (followers < FOLLOWERS && within(open, owner.amounts).anyMatch(j -> values[j] != 0)) {
				within(open, owner.amounts).forEach(free::set);
				followers++;
			}
		}
		addUndated(free);
		return free;
	}

	/** Every continuous variable. */
	BitSet amounts() {
		BitSet free = new BitSet();
		Arrays.stream(indices(matrix.program().variables(), each -> !each.integer())).forEach(free::set);
		return free;
	}

	/** The owners in a random order, in which those of more weight tend to come first. */
	private List<Owner> drawn(BitSet periods, double boldness, double[] values) {
		double[] keys = owners.stream()
				.mapToDouble(
						owner -> -StrictMath.log(1 - random.nextDouble()) / weight(owner, periods, boldness, values))
				.toArray();
		return IntStream.range(0, keys.length).boxed().sorted(Comparator.comparingDouble(k -> keys[k]))
				.map(owners::get).toList();
	}

	private double weight(Owner owner, BitSet periods, double boldness, double[] values) {
		double inside = 0;
		double all = 0;
		double ones = 0;
		for (int j : owner.choices) {
			double distance = Math.abs(values[j] - relaxed[j]);
			all += distance;
			ones += periods.get(places.period(j)) ? values[j] : 0;
			inside += periods.get(places.period(j)) ? distance : 0;
		}
		boolean switches = ones % periods.cardinality() != 0;
		return (switches ? 1 : 0) + Math.min(1, inside) + boldness * (SETTLED + ELSEWHERE * Math.min(1, all / 4));
	}

	/** Adds the continuous variables of no one period that share a row with the free ones, such as a risk's. */
	private void addUndated(BitSet free) {
		Program program = matrix.program();
		matrix.variablesOf(matrix.rowsOf(free)).stream()
				.filter(j -> places.period(j) == VariablePlaces.NONE && !program.variables().get(j).integer())
				.forEach(free::set);
	}

	private IntStream within(BitSet periods, int[] variables) {
		return Arrays.stream(variables).filter(j -> periods.get(places.period(j)));
	}

	private static int[] indices(List<Variable> variables, Predicate<Variable> test) {
		return variables.stream().filter(test).mapToInt(Variable::index).toArray();
	}
}
