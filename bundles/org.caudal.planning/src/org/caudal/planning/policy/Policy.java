package org.caudal.planning.policy;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.multistage.Cut;

/**
 * A rule that decides each stage from what has been handed on to it: its program, with cuts for all that follows.
 *
 * @param study the study that it was trained on; not to be changed
 * @param stages the stages
 * @param cuts on the cost of what follows: first those before the first stage, then for each stage but the last; and
 *            within each, by state
 * @param scales the sizes that it was trained with
 * @param demandPenaltyPerMwh what it counts for unmet demand, to meet the reliability. It is not money.
 * @param iterations how long it has been trained
 */
public record Policy(Study study, List<Stage> stages, List<List<List<Cut>>> cuts, Scales scales,
		double demandPenaltyPerMwh, int iterations) {
	/** The number of its cuts. */
	public int cutCount() {
		return cuts.stream().flatMap(List::stream).mapToInt(List::size).sum();
	}

	/** Why it cannot be trained further on a study, as a sentence for the user; empty if it can. */
	public Optional<String> whyUnfitFor(Study other) {
		return StudyComparison.firstDifference(study, other).map(place -> Messages.text("policy.unfit", place));
	}
}
