package org.caudal.planning.solving;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

import org.caudal.model.Element;
import org.caudal.model.Reservoir;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.planning.Limit;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.builder.Slacks;

/**
 * Narrows the limits that a study misses to those that are the cause. The cheapest miss is often a reservoir's final
 * volume, so one flow that cannot be kept up would be blamed on every dam that it drains.
 */
final class RootCauses {
	private static final double NOISE = 1e-6;
	/** Makes a target at the end dearer to miss than any limit on the way. */
	private static final double END_WEIGHT = 1000;

	private final Slacks slacks;
	private final Search search;

	/** Finds the least miss. */
	@FunctionalInterface
	interface Search {
		/** Takes what each slack counts for, and the most that it may be. Empty if none is found. */
		Optional<SolvedModel> least(ToDoubleFunction<Slacks.Slack> weight, ToDoubleFunction<Slacks.Slack> most)
				throws ReformulationException, SolverException;

		/** The same where any slack may be of any size. */
		default Optional<SolvedModel> least(ToDoubleFunction<Slacks.Slack> weight)
				throws ReformulationException, SolverException {
			return least(weight, slack -> Double.POSITIVE_INFINITY);
		}
	}

	/** One element's limit, in all periods. */
	private record Suspect(Limit cause, Element element) {
		static Suspect of(Slacks.Slack slack) {
			return new Suspect(slack.cause(), slack.element());
		}

		/** From the least likely cause: an end no higher than the start, an end that is, and then any other limit. */
		int suspicion() {
			if (!cause.isAtEnd()) {
				return 2;
			}
			return element instanceof Reservoir reservoir && reservoir.isSetFinalHm3()
					&& reservoir.getFinalHm3() > reservoir.getInitialHm3() ? 1 : 0;
		}
	}

	RootCauses(Slacks slacks, Search search) {
		this.slacks = slacks;
		this.search = search;
	}

	/** A way to miss fewer limits than a least miss does, if one is found; or else that one. */
	SolvedModel narrow(SolvedModel least) throws ReformulationException, SolverException {
		Set<Suspect> missed = missedIn(least);
		if (missed.stream().noneMatch(suspect -> suspect.cause.isAtEnd())) {
			return least;
		}
		// Where water may be held back or passed on, the reservoir that is asked to gain it is the one to blame.
		SolvedModel first = search.least(slack -> slack.weight() * (Suspect.of(slack).suspicion() == 1 ? 0.5 : 1))
				.orElse(least);
		Set<Suspect> allowed = missedIn(first);
		if (allowed.size() == 1) {
			return first;
		}
		search.least(slack -> slack.weight() * (slack.cause().isAtEnd() ? END_WEIGHT : 1)).map(this::missedIn)
				.ifPresent(allowed::addAll);
		SolvedModel narrowest = first;
		for (Suspect suspect : allowed.stream().sorted(Comparator.comparingInt(Suspect::suspicion)).toList()) {
			Optional<SolvedModel> without = search.least(Slacks.Slack::weight,
					slack -> allowed.contains(Suspect.of(slack)) && !Suspect.of(slack).equals(suspect)
							? Double.POSITIVE_INFINITY
							: 0);
			if (without.isPresent()) {
				allowed.remove(suspect);
				narrowest = missedIn(without.get()).size() < missedIn(narrowest).size() ? without.get() : narrowest;
			}
		}
		return missedIn(narrowest).size() < missed.size() ? levelled(narrowest) : least;
	}

	/** Where a miss could fall in any period, the same amount in each says by how much to lower the limit. */
	private SolvedModel levelled(SolvedModel model) throws ReformulationException, SolverException {
		Solution solution = model.solution();
		Map<Suspect, Double> means = new HashMap<>();
		slacks.all().stream().collect(Collectors.groupingBy(Suspect::of)).forEach((suspect, all) -> means.put(suspect,
				all.stream().mapToDouble(slack -> slack.weight() * Math.max(0, solution.value(slack.amount()))).sum()
								/ all.stream().mapToDouble(Slacks.Slack::weight).sum()));
		return search.least(Slacks.Slack::weight, slack -> means.get(Suspect.of(slack)) * (1 + 1e-9)).orElse(model);
	}

	/** Leaves out the end of a store that is below even its minimum then. */
	static List<MissedLimit> withoutConsequences(List<MissedLimit> missed) {
		return missed
				.stream().filter(
						end -> !end.cause().isAtEnd() || missed.stream()
								.noneMatch(floor -> floor.element() == end.element() && floor.period() == end.period()
										&& List.of(Limit.MIN_VOLUME, Limit.MIN_ENERGY).contains(floor.cause())))
				.toList();
	}

	private Set<Suspect> missedIn(SolvedModel model) {
		Solution solution = model.solution();
		return slacks.all().stream()
				.filter(slack -> !slack.cause().isObligation() && solution.value(slack.amount()) > NOISE)
				.map(Suspect::of).collect(Collectors.toCollection(LinkedHashSet::new));
	}
}
