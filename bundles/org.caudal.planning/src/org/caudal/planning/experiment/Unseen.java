package org.caudal.planning.experiment;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.planning.PlanningException;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.JoinedScenarios;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.statistics.Sample;
import org.eclipse.emf.ecore.EReference;

/**
 * What is new to a plan in the scenarios that it is validated on.
 *
 * @param tables the tables whose scenarios it was not made for
 * @param own the uncertain tables that are still those of its study
 * @param leftOut how many scenarios were left out for being the study's own
 * @param draws how many independent, equally likely draws the new tables amount to; infinite if there are none
 */
public record Unseen(List<EReference> tables, List<EReference> own, int leftOut, double draws) {
	/** For a copy of a plan's study in which some tables, or none, are a fresh sample of a size. */
	public static Unseen sampled(Study planned, Study other, int size) {
		List<EReference> fresh = StudyScenarios.uncertain(other).stream()
				.filter(table -> new Rows(planned, other, table).unseen().length > 0).toList();
		return new Unseen(fresh, rest(other, fresh), 0, fresh.isEmpty() ? Double.POSITIVE_INFINITY : size);
	}

	/** For a copy of a plan's study that was given other tables. It drops the scenarios that the plan was made for. */
	public static Unseen given(Study planned, Study other, String source) throws PlanningException {
		List<EReference> fresh = new ArrayList<>();
		for (EReference table : StudyScenarios.FOR_RELIABILITY) {
			Rows rows = new Rows(planned, other, table);
			if (!rows.lacking().isEmpty()) {
				throw PlanningException.badInput(Messages.text("validation.lacking." + new StudyTable(table).name(),
						source, String.join(", ", rows.lacking())));
			} else if (!rows.areAllSeen()) {
				fresh.add(table);
			}
		}
		int leftOut = 0;
		for (EReference table : fresh) {
			// Scenarios with no outage are alike, and to drop them would leave only the breakdowns.
			leftOut += table == STUDY__AVAILABILITY ? 0 : dropSeen(planned, other, table, source);
		}
		if (fresh.isEmpty() && ForcedOutages.plantsToDraw(other).isEmpty()) {
			throw PlanningException.badInput(Messages.text("validation.seen", source));
		}
		return new Unseen(fresh, rest(other, fresh), leftOut, draws(other, fresh));
	}

	private static List<EReference> rest(Study other, List<EReference> fresh) {
		return StudyScenarios.uncertain(other).stream().filter(table -> !fresh.contains(table)).toList();
	}

	/** The tables that are joined to this one lose the same scenarios, and so stay joined. */
	private static int dropSeen(Study planned, Study other, EReference table, String source) throws PlanningException {
		ScenarioNames names = ScenarioNames.of(ScenarioEntry.allOf(other, table));
		int[] kept = new Rows(planned, other, table).unseen();
		if (Arrays.stream(kept).noneMatch(k -> names.weights()[k] > 0)) {
			throw PlanningException.badInput(Messages.text("validation.seen", source));
		} else if (kept.length < names.count()) {
			JoinedScenarios.keep(other, names, kept);
		}
		return names.count() - kept.length;
	}

	/** A table with one scenario is certain beside any that has more, and beside drawn outages. */
	private static double draws(Study other, List<EReference> fresh) {
		boolean demandAlone = !StudyScenarios.hasWaterOrOutages(other);
		return StudyScenarios.uncertain(other).stream().filter(fresh::contains).mapToDouble(table -> {
			ScenarioTable rows = ScenarioTable.of(other, ScenarioEntry.allOf(other, table)).orElseThrow();
			boolean mayRecur = table == STUDY__AVAILABILITY || table == STUDY__DEMAND && demandAlone;
			double[] weights = mayRecur ? rows.weights() : JoinedScenarios.distinctWeights(rows);
			return Sample.weighted(weights, weights).effectiveSize();
		}).min().orElse(ForcedOutages.plantsToDraw(other).isEmpty() ? 1 : Double.POSITIVE_INFINITY);
	}

	/** One table as the plan's study has it, and as the other has it. */
	private record Rows(EReference table, Optional<ScenarioMatrix> own, Optional<ScenarioMatrix> other) {
		Rows(Study planned, Study other, EReference table) {
			this(table, ScenarioMatrix.of(planned, table), ScenarioMatrix.of(other, table));
		}

		List<String> lacking() {
			return names(own).stream().filter(name -> !names(other).contains(name)).toList();
		}

		/** Few patterns of availability are possible, so a new table of it may well have no new row. */
		boolean areAllSeen() {
			return unseen().length == 0 && (table != STUDY__AVAILABILITY || other.isEmpty()
					|| rows(own).equals(rows(other)) && Arrays.equals(own.orElseThrow().labels().weights(),
							other.get().labels().weights()));
		}

		int[] unseen() {
			Set<Numbers> seen = new HashSet<>(rows(own));
			List<Numbers> rows = rows(other);
			return IntStream.range(0, rows.size()).filter(k -> !seen.contains(rows.get(k))).toArray();
		}

		private static List<String> names(Optional<ScenarioMatrix> matrix) {
			return matrix.map(each -> Names.of(each.elements())).orElse(List.of());
		}

		/** In single precision, so that a change of unit does not make a scenario look new. */
		private List<Numbers> rows(Optional<ScenarioMatrix> matrix) {
			return matrix.stream().flatMap(each -> {
				int[] components = each.elements().stream().filter(element -> names(own).contains(element.getName()))
						.flatMapToInt(
								element -> IntStream.range(0, each.periods()).map(t -> each.component(element, t)))
						.toArray();
				return IntStream.range(0, each.count()).mapToObj(k -> Numbers.generate(components.length,
						j -> (float) each.scenarios().value(k, components[j])));
			}).toList();
		}
	}
}
