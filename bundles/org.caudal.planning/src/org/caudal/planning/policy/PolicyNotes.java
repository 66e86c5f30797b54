package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.messages.Messages;
import org.caudal.model.Study;

/** What a planner should read beside a policy's figures. */
final class PolicyNotes {
	/** A state with fewer scenarios than this nearly tells its future. */
	private static final int FEW = 3;
	private static final int MISSES_SHOWN = 5;

	private PolicyNotes() {
	}

	static List<String> onStatus(boolean optimal, Verdict verdict, Training.Ending ending, boolean hasIntegers) {
		if (optimal) {
			return verdict.source() == Verdict.Source.ERRORS ? List.of(Messages.text("policy.byErrors")) : List.of();
		}
		return List.of(switch (ending) {
		case CONVERGED -> hasIntegers ? Messages.text("policy.integers") : Messages.text("policy.unconfirmed");
		case STALLED -> Messages.text("policy.stalled");
		case ITERATIONS -> Messages.text("policy.iterations");
		case TIME -> Messages.text("policy.time");
		case CANCELLED -> Messages.text("policy.cancelled");
		});
	}

	static List<String> onStates(Policy policy) {
		Study study = policy.study();
		List<Stage.State> states = policy.stages().stream().filter(stage -> stage.states().size() > 1)
				.flatMap(stage -> stage.states().stream()).toList();
		List<String> notes = new ArrayList<>();
		if (!study.getStates().isEmpty() && study.getSettings().isSetStates()) {
			notes.add(Messages.text("policy.tableWins"));
		} else if (study.getStates().isEmpty() && !study.getSettings().isSetStates() && !states.isEmpty()) {
			notes.add(Messages.text("policy.grouped",
					policy.stages().stream().mapToInt(stage -> stage.states().size()).max().orElseThrow()));
		}
		long small = states.stream().filter(state -> state.scenarios().size() < FEW).count();
		if (2 * small > states.size()) {
			notes.add(Messages.text("policy.foresees", FEW));
		}
		return notes;
	}

	static List<String> onSearch(ReliabilitySearch.Trial trial) {
		double required = 100 * trial.policy().study().getSettings().getReliability();
		double penalty = trial.policy().demandPenaltyPerMwh();
		if (Double.isNaN(trial.reliability())) {
			return List.of(Messages.text("policy.highestPenalty", penalty));
		} else if (!trial.succeeded()) {
			return List.of(Messages.text("policy.unreliable", required, 100 * trial.reliability(), penalty));
		}
		return penalty == 0 ? List.of() : List.of(Messages.text("policy.penalty", penalty, required));
	}

	static List<String> onMisses(Simulation simulation) {
		return simulation.misses().stream().limit(MISSES_SHOWN)
				.map(miss -> Messages.text("policy.miss", miss.element(), miss.limit(), 100 * miss.probability(),
						miss.meanAmount(), miss.largestAmount(), miss.unit().isEmpty() ? "" : " " + miss.unit()))
				.toList();
	}

	static List<String> onBacktest(Optional<Backtest> backtest, boolean uncertain) {
		if (backtest.isEmpty()) {
			return uncertain ? List.of(Messages.text("policy.flatters")) : List.of();
		}
		List<Backtest.Unseen> all = backtest.get().scenarios();
		Function<Function<Backtest.Unseen, Backtest.Score>, Long> missed = way -> all.stream().map(way)
				.filter(Backtest.Score::missed).count();
		long policy = missed.apply(Backtest.Unseen::policy);
		long rolling = missed.apply(Backtest.Unseen::rolling);
		long foresight = missed.apply(Backtest.Unseen::foresight);
		return policy + rolling + foresight == 0 ? List.of(Messages.text("policy.honest"))
				: List.of(Messages.text("policy.honest"),
						Messages.text("policy.backtestMisses", all.size(), policy, rolling, foresight));
	}
}
