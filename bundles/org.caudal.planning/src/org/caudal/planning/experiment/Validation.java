package org.caudal.planning.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * A plan, measured on demand that it was not made for.
 *
 * @param result the plan and its study
 * @param source where the demand came from
 * @param coverage how well it is covered
 * @param leftOut how many scenarios were left out for being the study's own
 */
public record Validation(Result result, String source, Coverage coverage, int leftOut) {
	/** What the interval says of the required reliability. */
	public enum Verdict {
		HOLDS, UNDECIDED, FAILS
	}

	/** Takes a result with a plan, and a copy of its study that has other demand, which this changes. */
	public static Validation of(Result result, Study other, String source, double confidence) throws PlanningException {
		if (!(confidence > 0 && confidence < 1)) {
			throw PlanningException.badInput(Messages.text("validation.confidence"));
		}
		ScenarioMatrix unseen = ScenarioMatrix.demandMw(other).orElseThrow();
		Optional<ScenarioMatrix> own = ScenarioMatrix.demandMw(result.study());
		List<String> lacking = own.stream().flatMap(demand -> Names.of(demand.elements()).stream())
				.filter(market -> !Names.of(unseen.elements()).contains(market)).toList();
		if (!lacking.isEmpty()) {
			throw PlanningException.badInput(Messages.text("validation.markets", source, String.join(", ", lacking)));
		}
		Set<Numbers> seen = own.stream().flatMap(demand -> rows(demand, Names.of(demand.elements())))
				.collect(Collectors.toSet());
		List<Numbers> rows = rows(unseen, own.map(demand -> Names.of(demand.elements())).orElse(List.of())).toList();
		int[] fresh = IntStream.range(0, rows.size()).filter(k -> !seen.contains(rows.get(k))).toArray();
		if (Arrays.stream(fresh).noneMatch(k -> unseen.scenarios().weight(k) > 0)) {
			throw PlanningException.badInput(Messages.text("validation.seen", source));
		}
		ScenarioTable.of(other, DataKind.DEMAND).orElseThrow().only(fresh).replaceIn(other, DataKind.DEMAND);
		return new Validation(result, source, Coverage.of(result.plan().orElseThrow().schedule(), other, confidence),
				rows.size() - fresh.length);
	}

	/** Whether the whole interval lies on one side of the required reliability. */
	public Verdict verdict() {
		if (coverage.interval().low() >= result.requiredReliability()) {
			return Verdict.HOLDS;
		}
		return coverage.interval().high() < result.requiredReliability() ? Verdict.FAILS : Verdict.UNDECIDED;
	}

	/** In single precision, so that a change of unit does not make a scenario look new. */
	private static Stream<Numbers> rows(ScenarioMatrix demand, List<String> markets) {
		int[] components = demand.elements().stream().filter(market -> markets.contains(market.getName()))
				.flatMapToInt(market -> IntStream.range(0, demand.periods()).map(t -> demand.component(market, t)))
				.toArray();
		return IntStream.range(0, demand.scenarios().count()).mapToObj(
				k -> Numbers.generate(components.length, j -> (float) demand.scenarios().value(k, components[j])));
	}
}
