package org.caudal.multistage;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

import org.caudal.optimization.SolverException;
import org.caudal.statistics.Sample;

/**
 * Measures a policy against its bound. A small tree is enumerated. In a large one, each point of a drawn path has an
 * error: the mean optimum of all the branches after it, less what the cuts said. The policy's expected cost is exactly
 * the bound plus the expected sum of those errors, which vary far less than the costs of paths do.
 */
final class Assessor {
	/** The largest tree that is enumerated. */
	private static final double MOST_NODES = 30_000;
	private static final double NORMAL_95 = 1.96;

	private final Chain chain;
	private final Lanes lanes;
	private final long seed;
	/** The cuts that the last assessment came upon. */
	private final List<Lane.Found> found = new ArrayList<>();

	private record Walk(double error, List<Lane.Found> found) {
	}

	Assessor(Chain chain, Lanes lanes, long seed) {
		this.chain = chain;
		this.lanes = lanes;
		this.seed = seed;
	}

	boolean enumerates() {
		return chain.nodes() <= MOST_NODES;
	}

	/** Takes the decision of stage 0, and for a large tree the numbers of the paths to draw. */
	Assessment assess(Decision root, long firstPath, int paths) throws SolverException {
		found.clear();
		if (enumerates()) {
			return new Assessment(root.total(), root.total() + errorBelow(root), 0, 0);
		}
		List<Walk> walks = lanes.map(paths, (lane, i) -> walk(lane, root, Draws.ASSESSMENT.of(seed, firstPath + i)));
		walks.forEach(walk -> found.addAll(walk.found));
		Sample errors = Sample.of(walks.stream().mapToDouble(Walk::error).toArray());
		return new Assessment(root.total(), root.total() + errors.mean(),
				NORMAL_95 * errors.deviation() / Math.sqrt(paths - 1), paths);
	}

	List<Lane.Found> found() {
		return found;
	}

	private double errorBelow(Decision decision) throws SolverException {
		TrialPoint at = decision.next();
		Lane.Expansion expansion = lanes.first().expand(at, any -> at.stage() + 1 < chain.last());
		found.add(new Lane.Found(at.stage(), at.state(), expansion.cut()));
		double error = expansion.mean() - decision.futureCost();
		for (int i = 0; i < expansion.decisions().size(); i++) {
			error += chain.after(at.stage(), at.state()).get(i).probability()
					* errorBelow(expansion.decisions().get(i));
		}
		return error;
	}

	private Walk walk(Lane lane, Decision root, RandomGenerator random) throws SolverException {
		List<Lane.Found> cuts = new ArrayList<>();
		double error = 0;
		for (Decision decision = root; decision.next().stage() < chain.last();) {
			TrialPoint at = decision.next();
			int drawn = chain.draw(at.stage(), at.state(), random);
			Lane.Expansion expansion = lane.expand(at, i -> i == drawn);
			cuts.add(new Lane.Found(at.stage(), at.state(), expansion.cut()));
			error += expansion.mean() - decision.futureCost();
			decision = expansion.decisions().get(0);
		}
		return new Walk(error, cuts);
	}
}
