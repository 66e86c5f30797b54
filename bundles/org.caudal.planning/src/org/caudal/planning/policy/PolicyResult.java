package org.caudal.planning.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Status;

/**
 * The outcome of a search for a policy. Money is in terms of the study's objective: profit, or else cost.
 *
 * @param study the study as it was when the search began; not to be changed
 * @param status optimal if the policy is shown to be within the gap; feasible if not; stopped if there is none
 * @param policy present unless the status is stopped
 * @param bound an objective, with penalties, that no policy can beat; NaN if there is no policy
 * @param value the policy's own objective, by the narrowest interval that is known. The status rests on it.
 * @param training how it was reached
 * @param signed the share that is signed of each optional contract, by name
 * @param firstStage what to do now, for each way in which the first stage may go, from dry to wet
 * @param waterValues by reservoir, stage and state
 * @param simulation empty if none was asked for, or it was stopped
 * @param backtest likewise
 * @param messages sentences that the planner should read
 */
public record PolicyResult(Study study, Status status, Optional<Policy> policy, double bound, Optional<Estimate> value,
		Training training, Map<String, Double> signed, List<FirstDecision> firstStage,
		List<WaterValueCurve> waterValues, Optional<Simulation> simulation, Optional<Backtest> backtest,
		List<String> messages) {
	/** The share of the bound by which the policy's value is estimated to fall short of it; NaN if unknown. */
	public double gap() {
		return value.map(estimate -> new Progress(bound, estimate.mean()).gap()).orElse(Double.NaN);
	}

	/** The number of iterations, with those of earlier runs. */
	public int iterations() {
		return policy.map(Policy::iterations).orElse(0);
	}

	/** This result with more messages after its own. */
	public PolicyResult withMessages(List<String> more) {
		return new PolicyResult(study, status, policy, bound, value, training, signed, firstStage, waterValues,
				simulation, backtest, Stream.concat(messages.stream(), more.stream()).toList());
	}
}
