package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.ContractKind;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Status;
import org.caudal.planning.Assurance;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.Futures;

/** The sentences that keep a result from being read as more than it is. */
final class Commentary {
	private Commentary() {
	}

	static List<String> onStatus(Status status, Optimizer optimizer) {
		boolean cancelled = optimizer.monitor().isCancelled();
		String early = optimizer.deadline().hasPassed() ? Messages.text("stop.time") : Messages.text("stop.early");
		String stop = cancelled ? Messages.text("stop.cancelled") : early;
		return switch (status) {
		case FEASIBLE -> List.of(Messages.text("status.feasible", stop));
		case STOPPED -> cancelled && !optimizer.solver().keepsBestOnCancel()
				? List.of(Messages.text("status.stopped", stop), Messages.text("stop.lost", optimizer.solver().name()))
				: List.of(Messages.text("status.stopped", stop));
		case INFEASIBLE -> List.of(Messages.text("status.infeasible"));
		case OPTIMAL, UNBOUNDED -> List.of();
		};
	}

	static List<String> onReliability(Study study, Plan plan, String method) {
		Settings settings = study.getSettings();
		boolean water = !study.getInflows().isEmpty();
		if (settings.getBalance() == Balance.EXACT) {
			return water ? List.of(Messages.text("reliability.meanInflows")) : List.of();
		} else if (study.getDemand().isEmpty() && !water) {
			return List.of(Messages.text("reliability.noDemand"));
		} else if (Double.isNaN(plan.reliability())) {
			return List.of(Messages.text("reliability.unjoined"));
		}
		List<String> sentences = new ArrayList<>();
		int scenarios = plan.inScenarios().scenarios();
		boolean outages = !plan.schedule().all(Quantity.DELIVERED_MW).isEmpty();
		if (AssuredLevels.isAskedOf(study)) {
			return outages ? List.of(Messages.text("confidence.outages")) : List.of();
		} else if (plan.reliability() < settings.getReliability() - Scenarios.TOLERANCE) {
			sentences.add(Messages.text("reliability.missed", method));
		}
		if (water || outages) {
			sentences.add(Messages.text("reliability.joint", scenarios));
		} else {
			sentences.add(scenarios == 1 ? Messages.text("reliability.single")
					: Messages.text("reliability.basis", scenarios));
		}
		if (!ForcedOutages.plantsToDraw(study).isEmpty()) {
			sentences.add(Messages.text("outages.drawn", settings.getSeed()));
		}
		return sentences;
	}

	/** What the money of a plan leaves out, or means. */
	static List<String> onMoney(Study study, Futures futures, Plan plan) {
		List<String> sentences = new ArrayList<>();
		plan.schedule().all(Quantity.SHORTFALL_MW).forEach((market, mw) -> {
			double mwh = IntStream.range(0, mw.size())
					.mapToDouble(t -> mw.get(t) * study.getPeriods().get(t).getHours()).sum();
			if (mw.stream().anyMatch(each -> each > Optimizer.TOLERANCE_MW)) {
				sentences.add(Messages.text("shortfall.priced", market, mwh));
			}
		});
		if (study.getContracts().stream().anyMatch(contract -> contract.getKind() == ContractKind.AS_DEMANDED)
				&& !futures.isJoinedToPrices(futures.demand().orElseThrow())) {
			sentences.add(Messages.text("risk.unjoined", "demand"));
		}
		if (futures.prices().isPresent()
				&& futures.availability().filter(table -> !futures.isJoinedToPrices(table)).isPresent()) {
			sentences.add(Messages.text("risk.unjoined", "availability"));
		}
		if (study.getSettings().getDiscountRate() != 0) {
			sentences.add(Messages.text("discount.basis", percent(study.getSettings().getDiscountRate())));
		}
		return sentences;
	}

	static List<String> onAssurance(Assurance assurance, Formulation training) {
		Study study = training.model().study();
		return List.of(
				Messages.text("confidence.basis", percent(assurance.confidence()),
						percent(study.getSettings().getReliability()),
						training.chance().orElseThrow().scenarios().count(),
						percent(assurance.level()), assurance.heldOut(), assurance.seed()),
				Messages.text("confidence.assumes"));
	}

	static String percent(double share) {
		return LocalText.of(Math.rint(share * 1e6) / 1e4) + "%";
	}
}
