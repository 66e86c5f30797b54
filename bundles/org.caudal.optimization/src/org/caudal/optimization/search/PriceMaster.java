package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;

/**
 * Chooses the prices of the ties from the blocks' offers so far: the dual of Dantzig and Wolfe's master program. The
 * prices stay in a box around the best ones yet. A side of the box widens while the prices press on it, and narrows
 * once they turn back.
 */
final class PriceMaster implements AutoCloseable {
	private static final double WIDER = 1.6;
	private static final double NARROWER = 0.6;
	private static final double NARROWER_AFTER_LOSS = 0.7;
	/** Prices that press on a box so many times the first have no limit, as in a program that is infeasible. */
	private static final double RUNAWAY = 1e4;
	private static final double SAME = 1e-9;
	/** Offers that supply less than this are taken to supply nothing. */
	private static final double NOISE = 1e-9;

	private final List<Row> ties;
	private final Variable[] prices;
	private final Variable[] worths;
	private final LoadedProgram loaded;
	private final List<Share> offers = new ArrayList<>();
	private final double[] reach;
	private final double furthestReach;
	private final double[] lastMove;
	private double[] centre;
	private double[] answer;

	/**
	 * An offer's part in the mix that the prices stand for.
	 *
	 * @param block whose it is
	 * @param offer the offer
	 * @param weight its share, from 0 to 1
	 */
	record Share(int block, PricedBlock.Offer offer, double weight) {
	}

	/** Each tie must be an equation, or have one limit. The first box reaches some way around prices of 0. */
	PriceMaster(CheckedSolver solver, List<Row> ties, int blocks, double firstReach) throws SolverException {
		this.ties = ties;
		furthestReach = RUNAWAY * firstReach;
		ProgramBuilder builder = new ProgramBuilder();
		prices = ties.stream().map(tie -> builder.continuous("price", 0, 0)).toArray(Variable[]::new);
		worths = Stream.generate(() -> builder.continuous("worth", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
				.limit(blocks).toArray(Variable[]::new);
		Sum bound = Sum.of(worths);
		IntStream.range(0, prices.length).forEach(i -> bound.plus(limit(ties.get(i)), prices[i]));
		loaded = solver.load(builder.build(Sense.MAXIMIZE, bound));
		centre = new double[prices.length];
		lastMove = new double[prices.length];
		reach = DoubleStream.generate(() -> firstReach).limit(prices.length).toArray();
	}

	/** The cost that no solution can be under, as shown by each block's best offer at some prices. */
	double bound(double[] at, List<PricedBlock.Offer> best) {
		return IntStream.range(0, at.length).mapToDouble(i -> at[i] * limit(ties.get(i))).sum()
				+ best.stream().mapToDouble(offer -> offer.costAt(at)).sum();
	}

	/** Takes those of the blocks' offers that are better, at the prices just chosen, than it had reckoned. */
	void hear(List<PricedBlock.Offer> best) throws SolverException {
		List<Row> rows = new ArrayList<>();
		for (int block = 0; block < worths.length; block++) {
			PricedBlock.Offer offer = best.get(block);
			double reckoned = answer == null ? Double.POSITIVE_INFINITY : answer[worths[block].index()];
			if (answer == null || offer.costAt(answer) < reckoned - SAME * Math.max(1, Math.abs(reckoned))) {
				Sum sum = Sum.of(worths[block]);
				IntStream.range(0, prices.length).filter(i -> Math.abs(offer.supply()[i]) > NOISE)
						.forEach(i -> sum.plus(offer.supply()[i], prices[i]));
				rows.add(new Row("offer", sum.terms(), Double.NEGATIVE_INFINITY, offer.cost()));
				offers.add(new Share(block, offer, 0));
			}
		}
		loaded.addRows(rows);
	}

	/** Moves the box to the prices just chosen, which have proved better. */
	void advance(double[] to) {
		for (int i = 0; i < to.length; i++) {
			double move = to[i] - centre[i];
			if (move * lastMove[i] < 0) {
				reach[i] *= NARROWER;
			} else if (Math.abs(move) >= reach[i] * (1 - SAME)) {
				reach[i] *= WIDER;
			}
			lastMove[i] = move;
		}
		centre = to;
	}

	/** Narrows the box after prices that proved worse. */
	void retreat() {
		Arrays.setAll(reach, i -> reach[i] * NARROWER_AFTER_LOSS);
	}

	/** The best prices in the box by the offers so far; empty if it was stopped, or they run away. */
	Optional<double[]> choose(SolveMonitor monitor) throws SolverException {
		double[] lower = new double[prices.length];
		double[] upper = new double[prices.length];
		Arrays.setAll(lower, i -> Math.max(centre[i] - reach[i], lowest(i)));
		Arrays.setAll(upper, i -> Math.min(centre[i] + reach[i], highest(i)));
		loaded.setBounds(IntStream.range(0, prices.length).toArray(), lower, upper);
		if (Arrays.stream(reach).anyMatch(each -> each > furthestReach) || loaded.solve(monitor) != Status.OPTIMAL) {
			return Optional.empty();
		}
		answer = new double[prices.length + worths.length];
		loaded.readValues(answer);
		return Optional.of(IntStream.range(0, prices.length)
				.mapToDouble(i -> Math.max(lower[i], Math.min(upper[i], answer[i]))).toArray());
	}

	/** The bound that the prices just chosen would give, if the blocks had no better offers. */
	double promise() {
		return loaded.objective();
	}

	/** The mix of offers behind the prices just chosen. It meets each tie whose price the box does not hold back. */
	List<Share> mix() {
		double[] weights = new double[offers.size()];
		loaded.readDuals(weights);
		return IntStream.range(0, weights.length).filter(k -> weights[k] > SAME)
				.mapToObj(k -> new Share(offers.get(k).block, offers.get(k).offer, weights[k])).toList();
	}

	@Override
	public void close() {
		loaded.close();
	}

	private double lowest(int tie) {
		return Double.isFinite(ties.get(tie).upper()) ? Double.NEGATIVE_INFINITY : 0;
	}

	private double highest(int tie) {
		return Double.isFinite(ties.get(tie).lower()) ? Double.POSITIVE_INFINITY : 0;
	}

	private static double limit(Row tie) {
		return Double.isFinite(tie.lower()) ? tie.lower() : tie.upper();
	}
}
