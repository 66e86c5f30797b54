package org.caudal.planning.scenarios;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.eclipse.emf.ecore.EReference;

/** A study's rows of scenarios, with the forced outages that its seed draws. It is input to both solver and checker. */
public final class StudyScenarios {
	/** The tables that reliability is measured on. */
	public static final List<EReference> FOR_RELIABILITY = List.of(STUDY__DEMAND, STUDY__INFLOWS, STUDY__AVAILABILITY);
	/** Scenarios are repeated, each time with outages of its own, until there are this many. */
	private static final int FEWEST_DRAWS = 1000;
	/** The first of these that is uncertain is the one that the draws are joined to. */
	private static final List<EReference> LEADING = List.of(STUDY__AVAILABILITY, STUDY__DEMAND, STUDY__INFLOWS,
			STUDY__PRICES);

	private final Study study;
	private final Optional<EndValue> endValue;
	private final Map<EReference, List<ScenarioEntry>> tables = new HashMap<>();
	private int repeats = 1;

	/** Takes a valid study. */
	public StudyScenarios(Study study) {
		this(study, Optional.empty());
	}

	/** Takes also what the water that is left after the horizon is worth. */
	public StudyScenarios(Study study, Optional<EndValue> endValue) {
		this.study = study;
		this.endValue = endValue;
		ScenarioEntry.TABLES.forEach(table -> tables.put(table, ScenarioEntry.allOf(study, table)));
		List<Plant> failing = ForcedOutages.plantsToDraw(study);
		if (!failing.isEmpty()) {
			draw(failing);
		}
	}

	/** How many scenarios a study has once its outages are drawn. */
	public static long countWithDraws(Study study) {
		int count = leading(study).count();
		return (long) count * repeatsOf(count);
	}

	/** Those of the tables {@link #FOR_RELIABILITY} that have more than one scenario. */
	public static List<EReference> uncertain(Study study) {
		return FOR_RELIABILITY.stream().filter(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table)).count() > 1)
				.toList();
	}

	/** The scenarios of the largest of those tables, before any outages are drawn. */
	public static ScenarioNames forReliability(Study study) {
		return FOR_RELIABILITY.stream().map(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table)))
				.max(Comparator.comparingInt(ScenarioNames::count)).orElseThrow();
	}

	/** Whether a plan for a study can fail for more than its demand. */
	public static boolean hasWaterOrOutages(Study study) {
		return !(study.getInflows().isEmpty() && study.getAvailability().isEmpty()
				&& ForcedOutages.plantsToDraw(study).isEmpty());
	}

	/** The scenarios that outages are drawn for. */
	public static ScenarioNames leading(Study study) {
		return LEADING.stream().map(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table)))
				.filter(names -> names.count() > 1).findFirst()
				.orElse(new ScenarioNames(List.of("outages"), new double[] { 1 }));
	}

	private static int repeatsOf(int count) {
		return (FEWEST_DRAWS + count - 1) / count;
	}

	private void draw(List<Plant> failing) {
		ScenarioNames leading = leading(study);
		repeats = repeatsOf(leading.count());
		for (EReference table : LEADING) {
			ScenarioNames own = ScenarioNames.of(tables.get(table));
			if (own.count() > 1 || own.count() == 1 && table == STUDY__AVAILABILITY) {
				own.indicesFor(leading).ifPresent(same -> tables.put(table, repeated(table, leading, same)));
			}
		}
		List<ScenarioEntry> availability = new ArrayList<>(tables.get(STUDY__AVAILABILITY));
		for (Plant plant : failing) {
			ForcedOutages outages = new ForcedOutages(study, plant);
			for (int k = 0; k < leading.count() * repeats; k++) {
				availability.add(entry(STUDY__AVAILABILITY, leading, k, plant, outages.next()));
			}
		}
		tables.put(STUDY__AVAILABILITY, availability);
	}

	private List<ScenarioEntry> repeated(EReference table, ScenarioNames leading, int[] same) {
		List<List<ScenarioEntry>> scenarios = ScenarioEntry.byScenario(tables.get(table));
		return IntStream.range(0, leading.count() * repeats).boxed().flatMap(k -> scenarios.get(same[k / repeats])
				.stream().map(each -> entry(table, leading, k, each.subject(), each.values()))).toList();
	}

	private ScenarioEntry entry(EReference table, ScenarioNames leading, int k, Element subject, Numbers values) {
		String name = leading.names().get(k / repeats);
		ScenarioEntry entry = ScenarioEntry.create(table, repeats == 1 ? name : name + " #" + (k % repeats + 1),
				subject, values);
		entry.setProbability(leading.weights()[k / repeats] / repeats);
		return entry;
	}

	/** The study. */
	public Study study() {
		return study;
	}

	/** What the water that is left is worth, beside the study's own water values. */
	public Optional<EndValue> endValue() {
		return endValue;
	}

	/** The rows of one of {@link ScenarioEntry#TABLES}. */
	public List<ScenarioEntry> rows(EReference table) {
		return tables.get(table);
	}

	/** How many times in a row the study's own demand, inflows and availability stand in the joined scenarios. */
	public int repeats() {
		return LEADING.stream().limit(LEADING.indexOf(STUDY__PRICES))
				.anyMatch(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table)).count() > 1) ? repeats : 1;
	}
}
