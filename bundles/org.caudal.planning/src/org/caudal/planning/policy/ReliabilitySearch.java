package org.caudal.planning.policy;

import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.caudal.model.Balance;
import org.caudal.model.Study;
import org.caudal.multistage.CostToGo;
import org.caudal.multistage.Draws;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;

/**
 * Seeks the least penalty on unmet demand at which simulated paths meet the reliability. It halves a range of
 * logarithms, on the same paths each time. Reliability need not rise with the penalty, so this is a heuristic.
 */
final class ReliabilitySearch {
	private static final int HALVINGS = 7;
	private static final int TRIALS = HALVINGS + 2;
	/** The least penalty above 0 that is tried, as a share of the highest. */
	private static final double RANGE = 1e-5;

	private final Setup setup;
	private final States states;
	private final Scales scales;
	private final Deadline deadline;
	private Optional<Trial> failed = Optional.empty();
	private Optional<Trial> best = Optional.empty();
	private int trials;

	/**
	 * A policy that was trained under one penalty.
	 *
	 * @param policy the policy
	 * @param reliability what it achieved on the paths of the search
	 */
	record Trial(Policy policy, double reliability) {
		boolean succeeded() {
			return reliability >= policy.study().getSettings().getReliability() - Scenarios.TOLERANCE;
		}
	}

	ReliabilitySearch(Setup setup, States states, Scales scales, double seconds) {
		this.setup = setup;
		this.states = states;
		this.scales = scales;
		deadline = new Deadline(seconds);
	}

	static boolean isNeeded(Study study) {
		return study.getSettings().getBalance() == Balance.AT_LEAST && !study.getDemand().isEmpty()
				&& study.getSettings().getReliability() > 2 * Scenarios.TOLERANCE;
	}

	/** The least that succeeded, or else the highest. If it is stopped, the best so far. */
	Trial run() throws SolverException {
		try {
			double high = new Penalties(scales, 0).highestOnDemand();
			double low = RANGE * high;
			if (!succeeds(0) && succeeds(high)) {
				for (int i = 0; i < HALVINGS; i++) {
					double middle = Math.sqrt(low * high);
					if (succeeds(middle)) {
						high = middle;
					} else {
						low = middle;
					}
				}
			}
		} catch (CancellationException e) {
			return best.or(() -> failed).orElseThrow(() -> e);
		}
		return best.or(() -> failed).orElseThrow();
	}

	/** A higher penalty only adds to the cost, so the cuts of a lower one still hold, and it starts from them. */
	private boolean succeeds(double penalty) throws SolverException {
		setup.monitor().progressed(PolicyMonitor.Phase.SEARCHING, trials, TRIALS);
		PolicyModel model = setup.model(new Penalties(scales, penalty));
		Transitions transitions = new Transitions(model, states, setup.all());
		CostToGo cuts = failed.map(trial -> new CostToGo(trial.policy.cuts()))
				.orElseGet(() -> new CostToGo(transitions.chain()));
		try (Learner learner = new Learner(model, transitions, cuts, 0, setup.resources())) {
			learner.train(setup.stopping(deadline.remainingSeconds() / (TRIALS - trials++), 0));
			try (Simulator simulator = new Simulator(learner, setup.checker(), PolicyMonitor.NONE)) {
				Optional<Simulation> simulation = simulator.simulate(Draws.TUNING);
				setup.resources().requireRunning();
				Trial trial = new Trial(learner.policy(learner.trainer().medians()),
						simulation.orElseThrow().reliability().mean());
				if (trial.succeeded()) {
					best = Optional.of(trial);
				} else {
					failed = Optional.of(trial);
				}
				return trial.succeeded();
			}
		}
	}
}
