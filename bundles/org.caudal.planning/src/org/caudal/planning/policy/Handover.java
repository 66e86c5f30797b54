package org.caudal.planning.policy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.multistage.Cut;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.EndValue;

/**
 * A policy's cuts as the worth of the water that a shorter study leaves.
 *
 * @param value the worth
 * @param note how it was found, as a sentence for the user
 */
public record Handover(EndValue value, String note) {
	private static final double SECONDS_PER_HOUR = 3600;

	/**
	 * Matches reservoirs by name, and takes the stage in which the study ends. All else stands at its median.
	 *
	 * @param state the name of the state to assume; with none, all count by their probability
	 */
	public static Handover of(Policy policy, Study study, Optional<String> state) throws PlanningException {
		String theirs = policy.study().getSettings().getCurrency();
		String ours = study.getSettings().getCurrency();
		if (theirs != null && ours != null && !Names.key(theirs).equals(Names.key(ours))) {
			throw PlanningException.badInput(Messages.text("handover.currency", theirs, ours));
		}
		int index = stageAtEnd(policy, study);
		Stage stage = policy.stages().get(index);
		Map<String, Reservoir> known = new HashMap<>();
		policy.study().getReservoirs().forEach(reservoir -> known.put(Names.key(reservoir.getName()), reservoir));
		List<Reservoir> shared = study.getReservoirs().stream()
				.filter(reservoir -> known.containsKey(Names.key(reservoir.getName()))).toList();
		if (shared.isEmpty()) {
			throw PlanningException.badInput(
					Messages.text("handover.reservoirs", String.join(", ", Names.of(policy.study().getReservoirs()))));
		} else if (stage.states().isEmpty()) {
			return afterLastStage(shared, reservoir -> known.get(Names.key(reservoir.getName())));
		}
		List<EndValue.Outlook> outlooks = new ArrayList<>();
		for (int s : states(stage, state)) {
			outlooks.add(new EndValue.Outlook(state.isPresent() ? 1 : stage.states().get(s).probability(),
					planes(policy, index, s, shared)));
		}
		String names = String.join(", ", Names.of(shared));
		return new Handover(new EndValue(Names.of(shared), outlooks),
				outlooks.size() > 1 ? Messages.text("handover.mean", names, stage.name())
						: Messages.text("handover.state", names, stage.name(),
								stage.states().get(states(stage, state)[0]).name()));
	}

	private static int stageAtEnd(Policy policy, Study study) throws PlanningException {
		LocalDateTime end = moment(study, study.getPeriods().size())
				.orElseThrow(() -> PlanningException.badInput(Messages.text("handover.undated")));
		LocalDateTime first = moment(policy.study(), 0)
				.orElseThrow(() -> PlanningException.badInput(Messages.text("handover.undatedPolicy")));
		IntFunction<LocalDateTime> endOf = stage -> moment(policy.study(), policy.stages().get(stage).last() + 1)
				.orElseThrow();
		return IntStream.range(0, policy.stages().size())
				.filter(stage -> end.isAfter(first) && !end.isAfter(endOf.apply(stage))).findFirst()
				.orElseThrow(() -> PlanningException.badInput(
						Messages.text("handover.outside", end, first, endOf.apply(policy.stages().size() - 1))));
	}

	/** When a period begins, or the horizon ends, counted from the nearest period that has a date. */
	private static Optional<LocalDateTime> moment(Study study, int period) {
		Window horizon = Window.whole(study);
		return IntStream.range(0, horizon.size()).filter(t -> study.getPeriods().get(t).getStart() != null).boxed()
				.min(Comparator.comparingInt(t -> Math.abs(t - period))).map(t -> study.getPeriods().get(t).getStart()
						.plusSeconds(Math.round((horizon.start(period) - horizon.start(t)) * SECONDS_PER_HOUR)));
	}

	private static int[] states(Stage stage, Optional<String> name) throws PlanningException {
		List<String> names = stage.states().stream().map(Stage.State::name).toList();
		int[] chosen = IntStream.range(0, names.size())
				.filter(s -> name.isEmpty() || Names.key(names.get(s)).equals(Names.key(name.get()))).toArray();
		if (chosen.length == 0) {
			throw PlanningException.badInput(
					Messages.text("handover.noState", name.orElseThrow(), stage.name(), String.join(", ", names)));
		}
		return chosen;
	}

	/** Nothing follows the last stage but the water values of the policy's own study. */
	private static Handover afterLastStage(List<Reservoir> shared, UnaryOperator<Reservoir> twin)
			throws PlanningException {
		List<Reservoir> valued = shared.stream().filter(each -> twin.apply(each).isSetWaterValuePerHm3()).toList();
		if (valued.isEmpty()) {
			throw PlanningException.badInput(Messages.text("handover.worthless"));
		}
		Numbers plane = Numbers.generate(valued.size() + 1,
				i -> i == 0 ? 0 : twin.apply(valued.get(i - 1)).getWaterValuePerHm3());
		return new Handover(
				new EndValue(Names.of(valued), List.of(new EndValue.Outlook(1, fromInitial(List.of(plane), valued)))),
				Messages.text("handover.last", String.join(", ", Names.of(valued))));
	}

	private static List<Numbers> planes(Policy policy, int index, int state, List<Reservoir> shared) {
		Stage stage = policy.stages().get(index);
		List<Cut> cuts = policy.cuts().get(index + 1).get(state);
		double[] others = stage.carried().stream().mapToDouble(Stage.Carried::median).toArray();
		Aim aim = Aim.of(policy.study().getSettings(), new Penalties(policy.scales(), 0));
		double factor = -1 / Window.whole(policy.study()).discount(stage.last() + 1)
				/ aim.weightOfMoney(Collections.max(cuts, Comparator.comparingDouble(cut -> cut.at(others))));
		List<String> volumes = stage.carried().stream()
				.map(each -> each.name().equals(Quantity.VOLUME_HM3.id()) ? Names.key(each.element()) : "").toList();
		int[] coordinates = shared.stream().mapToInt(each -> volumes.indexOf(Names.key(each.getName()))).toArray();
		Arrays.stream(coordinates).forEach(j -> others[j] = 0);
		return fromInitial(cuts.stream().map(cut -> Numbers.generate(coordinates.length + 1,
				i -> factor * (i == 0 ? cut.at(others) : cut.slopes()[coordinates[i - 1]]))).toList(), shared);
	}

	/** Lowers planes so that the initial volumes are worth nothing, as with a plain water value. */
	private static List<Numbers> fromInitial(List<Numbers> planes, List<Reservoir> reservoirs) {
		double initial = planes.stream()
				.mapToDouble(plane -> plane.get(0) + IntStream.range(0, reservoirs.size())
						.mapToDouble(r -> plane.get(r + 1) * reservoirs.get(r).getInitialHm3()).sum())
				.min().orElseThrow();
		return planes.stream().map(plane -> Numbers.generate(plane.size(), i -> plane.get(i) - (i == 0 ? initial : 0)))
				.toList();
	}
}
