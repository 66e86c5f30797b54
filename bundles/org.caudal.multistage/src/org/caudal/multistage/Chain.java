package org.caudal.multistage;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * How outcomes follow each other: a Markov chain. The state in which a stage ends decides the chances of the next
 * stage's outcomes, and each of those leads to a state of its own. Stage 0 is certain, and ends in state 0.
 */
public final class Chain {
	private final List<List<List<Branch>>> branches;

	/**
	 * One way in which a stage may go.
	 *
	 * @param outcome the number of its program among the stage's {@link Outcomes}
	 * @param state the state in which it ends; 0 in the last stage
	 * @param probability its chance, given the state before
	 */
	public record Branch(int outcome, int state, double probability) {
	}

	/**
	 * Takes, for each stage but the last and each state in which it may end, the branches of the next stage. They are
	 * solved in their order, so neighbours should be alike.
	 */
	public Chain(List<List<List<Branch>>> branches) {
		this.branches = branches;
	}

	/** The index of the last stage. */
	public int last() {
		return branches.size();
	}

	/** The number of states in which a stage before the last may end. */
	public int states(int stage) {
		return branches.get(stage).size();
	}

	/** What may follow a stage that ends in a state. */
	public List<Branch> after(int stage, int state) {
		return branches.get(stage).get(state);
	}

	/** The index of one of those, drawn by its probability. */
	public int draw(int stage, int state, RandomGenerator random) {
		List<Branch> all = after(stage, state);
		double left = random.nextDouble();
		for (int i = 0; i < all.size() - 1; i++) {
			left -= all.get(i).probability();
			if (left < 0) {
				return i;
			}
		}
		return all.size() - 1;
	}

	/** The number of different paths, which may be too large for an integer. */
	public double paths() {
		return count(0);
	}

	/** The number of programs in the tree of all paths. */
	double nodes() {
		return count(1);
	}

	private double count(int perInnerNode) {
		double[] below = { 1 };
		for (int t = last() - 1; t >= 0; t--) {
			double[] next = below;
			below = branches.get(t).stream()
					.mapToDouble(all -> perInnerNode + all.stream().mapToDouble(branch -> next[branch.state()]).sum())
					.toArray();
		}
		return below[0];
	}
}
