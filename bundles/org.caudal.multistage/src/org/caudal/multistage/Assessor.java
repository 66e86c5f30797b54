package org.caudal.multistage;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

import org.caudal.optimization.SolverException;
import org.caudal.statistics.Sample;
import org.caudal.statistics.Student;

/**
 * Measures a policy against its bound. A small tree is enumerated. In a large one, each point of a drawn path has an
 * error: the mean optimum of all the branches after it, less what the cuts said. The policy's expected cost is exactly
 * the bound plus the expected sum of those errors, which vary far less than the costs of paths do.
 */
final class Assessor {
	/** The largest tree that is enumerated. */
	private static final double MOST_NODES = 30_000;
	private static final double CONFIDENCE = 0.95;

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
	Assessment assess(Lane.Root root, long firstPath, int paths) throws SolverException {
		found.clear();
		if (enumerates()) {
			return new Assessment(root.cost(), root.cost() + errorBelow(root.decision()), 0, 0);
		}
		List<Walk> walks = lanes.map(paths,
				(lane, i) -> walk(lane, root.decision(), Draws.ASSESSMENT.of(seed, firstPath + i)));
		walks.forEach(walk -> found.addAll(walk.found));
		Sample errors = Sample.of(walks.stream().mapToDouble(Walk::error).toArray());
		return new Assessment(root.cost(), root.cost() + errors.mean(),
				Student.halfWidth(errors.deviation() / Math.sqrt(paths - 1), paths, CONFIDENCE), paths);
	}

	List<Lane.Found> found() {
		return found;
	}

	private double errorBelow(Decision decision) throws SolverException {
		TrialPoint at = decision.next();
		double error = errorOf(decision, lanes.first(), found);
		if (at.stage() + 1 < chain.last()) {
			for (Chain.Branch branch : chain.after(at.stage(), at.state())) {
				error += branch.probability() * errorBelow(lanes.first().decide(at, branch.outcome(), branch.state()));
			}
		}
		return error;
	}

	private Walk walk(Lane lane, Decision root, RandomGenerator random) throws SolverException {
		List<Lane.Found> cuts = new ArrayList<>();
		double error = errorOf(root, lane, cuts);
		for (TrialPoint at = root.next(); at.stage() + 1 < chain.last();) {
			Chain.Branch branch = chain.after(at.stage(), at.state()).get(chain.draw(at.stage(), at.state(), random));
			Decision decision = lane.decide(at, branch.outcome(), branch.state());
			error += errorOf(decision, lane, cuts);
			at = decision.next();
		}
		return new Walk(error, cuts);
	}

	private static double errorOf(Decision decision, Lane lane, List<Lane.Found> cuts) throws SolverException {
		TrialPoint at = decision.next();
		Cut cut = lane.cutAt(at);
		cuts.add(new Lane.Found(at.stage(), at.state(), cut));
		return cut.at(at.amounts()) - decision.futureCost();
	}
}
