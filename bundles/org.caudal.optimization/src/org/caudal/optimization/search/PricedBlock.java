package org.caudal.optimization.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;

/** One block's linear program, which answers prices on the ties with its best schedule at those prices. */
final class PricedBlock implements AutoCloseable {
	private final int[] variables;
	private final int[] positions;
	private final double[] costs;
	private final List<Entry> entries;
	private final int tieCount;
	private final LoadedProgram loaded;

	/**
	 * A coefficient of one of the block's variables in a tie.
	 *
	 * @param tie the tie's position among the ties
	 * @param variable the variable's position in the block
	 * @param coefficient its value
	 */
	record Entry(int tie, int variable, double coefficient) {
	}

	/**
	 * A corner of the block.
	 *
	 * @param values those of its variables
	 * @param cost what they cost, without prices
	 * @param supply what they add to each tie
	 */
	record Offer(double[] values, double cost, double[] supply) {
		double costAt(double[] prices) {
			double net = cost;
			for (int i = 0; i < supply.length; i++) {
				net -= prices[i] * supply[i];
			}
			return net;
		}
	}

	PricedBlock(int[] variables, double[] costs, List<Entry> entries, int tieCount, LoadedProgram loaded) {
		this.variables = variables;
		this.costs = costs;
		this.entries = entries;
		this.tieCount = tieCount;
		this.loaded = loaded;
		positions = IntStream.range(0, variables.length).toArray();
	}

	/** The indices of its variables in the whole program. */
	int[] variables() {
		return variables;
	}

	/** Empty if it has no best schedule, or was stopped. */
	Optional<Offer> answer(double[] prices, SolveMonitor monitor) throws SolverException {
		double[] priced = costs.clone();
		entries.forEach(entry -> priced[entry.variable] -= prices[entry.tie] * entry.coefficient);
		loaded.setObjective(positions, priced);
		if (loaded.solve(monitor) != Status.OPTIMAL) {
			return Optional.empty();
		}
		double[] values = new double[variables.length];
		loaded.readValues(values);
		double[] supply = new double[tieCount];
		entries.forEach(entry -> supply[entry.tie] += entry.coefficient * values[entry.variable]);
		double cost = 0;
		for (int k = 0; k < values.length; k++) {
			cost += costs[k] * values[k];
		}
		return Optional.of(new Offer(values, cost, supply));
	}

	@Override
	public void close() {
		loaded.close();
	}
}
