package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * A program's variables in groups that only some rows tie together. Those are the rows that an owner with integer
 * variables shares with others, such as the balance of supply and demand.
 *
 * @param ties the indices of those rows
 * @param groups the variables of each block
 */
record Blocks(int[] ties, List<int[]> groups) {
	static Blocks of(Program program, VariablePlaces places) {
		int[] ties = ties(program, places);
		int[] leaders = IntStream.range(0, program.variables().size()).toArray();
		BitSet bound = new BitSet();
		for (int i = 0; i < program.rows().size(); i++) {
			Terms terms = program.rows().get(i).terms();
			if (Arrays.binarySearch(ties, i) >= 0) {
				continue;
			}
			for (int term = 0; term < terms.size(); term++) {
				leaders[leader(leaders, terms.variable(term))] = leader(leaders, terms.variable(0));
				bound.set(terms.variable(term));
			}
		}
		// Variables with no row of their own share one block for each period.
		return new Blocks(ties, IntStream.range(0, leaders.length).boxed()
				.collect(Collectors.groupingBy(j -> bound.get(j) ? leader(leaders, j) : -2 - places.period(j),
						TreeMap::new, Collectors.toList()))
				.values().stream().map(group -> group.stream().mapToInt(Integer::intValue).toArray()).toList());
	}

	/** The indices of the ties alone, in order. */
	static int[] ties(Program program, VariablePlaces places) {
		BitSet deciding = new BitSet();
		program.variables().stream().filter(Variable::integer).mapToInt(each -> places.owner(each.index()))
				.filter(owner -> owner != VariablePlaces.NONE).forEach(deciding::set);
		return IntStream.range(0, program.rows().size())
				.filter(i -> isTie(program.rows().get(i).terms(), places, deciding)).toArray();
	}

	private static boolean isTie(Terms terms, VariablePlaces places, BitSet deciding) {
		boolean shared = false;
		boolean decides = false;
		for (int term = 0; term < terms.size(); term++) {
			int owner = places.owner(terms.variable(term));
			shared |= owner != places.owner(terms.variable(0));
			decides |= owner != VariablePlaces.NONE && deciding.get(owner);
		}
		return shared && decides;
	}

	private static int leader(int[] leaders, int variable) {
		int j = variable;
		while (leaders[j] != j) {
			leaders[j] = leaders[leaders[j]];
			j = leaders[j];
		}
		return j;
	}
}
