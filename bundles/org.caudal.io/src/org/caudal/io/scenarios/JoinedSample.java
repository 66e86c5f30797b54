package org.caudal.io.scenarios;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.caudal.statistics.GaussianCopula;
import org.caudal.statistics.Pairing;
import org.caudal.statistics.PeriodicAutoregression;
import org.eclipse.emf.ecore.EReference;

/**
 * A request for a sample of all a study's uncertain tables at once, by a {@link PeriodicAutoregression}.
 *
 * @param count how many scenarios
 * @param seed the same seed gives the same sample
 */
public record JoinedSample(int count, int seed) {
	/**
	 * Fits a study whose tables have no errors, and only reads it. Tables that are not joined are drawn independently,
	 * and come out joined. Those with one scenario are left alone, and the states are dropped.
	 */
	public ScenarioSet from(Study study, BooleanSupplier cancelled) throws ValueException {
		return from(JoinedTables.of(study), !study.getStates().isEmpty(), cancelled);
	}

	/** Fits scenarios that are not yet in their study, in place of which the sample can go. */
	public ScenarioSet from(ScenarioSet observed, Study study, BooleanSupplier cancelled) throws ValueException {
		List<JoinedTables> group = observed.tables().values().stream().limit(1)
				.map(first -> new JoinedTables(
						new ScenarioNames(first.names(), MathArrays.normalizeArray(first.weights(), 1)),
						observed.tables()))
				.toList();
		ScenarioSet drawn = from(group, !observed.states().isEmpty(), cancelled);
		List<String> notes = new ArrayList<>(observed.notes());
		ScenarioEntry.TABLES.stream()
				.filter(table -> !drawn.tables().containsKey(table)
						&& ScenarioNames.of(ScenarioEntry.allOf(study, table)).count() > 1)
				.map(table -> Messages.text("years.unjoined", new StudyTable(table).name()))
				.filter(note -> !notes.contains(note)).forEach(notes::add);
		notes.addAll(drawn.notes());
		return new ScenarioSet(drawn.tables(), Map.of(), observed.origins(), observed.method() + " " + drawn.method(),
				notes);
	}

	private ScenarioSet from(List<JoinedTables> groups, boolean hasStates, BooleanSupplier cancelled)
			throws ValueException {
		if (groups.stream().allMatch(group -> fitted(group).isEmpty())) {
			throw new ValueException(Messages.text("joinedSample.few", GaussianCopula.FEWEST_SCENARIOS));
		} else if (count < 1 || count > JoinedTables.mostScenarios(groups)) {
			throw new ValueException(Messages.text("sample.count", JoinedTables.mostScenarios(groups)));
		}
		RandomGenerator seeds = new Well19937c(seed);
		Map<EReference, ScenarioTable> drawn = new LinkedHashMap<>();
		List<String> notes = new ArrayList<>();
		for (JoinedTables group : groups) {
			drawFitted(group, seeds.nextLong(), cancelled, drawn);
			int[] picks = Pairing.draws(group.names().weights(), count, seeds.nextLong());
			group.tables().forEach((table, observed) -> {
				if (!drawn.containsKey(table)) {
					drawn.put(table, named(observed, observed.only(picks).values()));
					notes.add(Messages.text(table == STUDY__AVAILABILITY ? "joinedSample.availability"
							: "joinedSample.picked", new StudyTable(table).name()));
				}
			});
		}
		if (groups.size() > 1) {
			notes.add(JoinedTables.independence(groups));
		}
		if (hasStates) {
			notes.add(Messages.text("joinedSample.states"));
		}
		int observed = groups.stream().filter(group -> !fitted(group).isEmpty())
				.mapToInt(group -> group.names().count()).min().orElseThrow();
		notes.add(Messages.text("import.sampleNote", observed));
		return new ScenarioSet(drawn, Map.of(), origins(drawn),
				Messages.text("joinedSample.method", count, seed, observed), notes);
	}

	/** The same with random numbers of its own, so that it is unlike a study that was drawn with the same seed. */
	public ScenarioSet freshFrom(Study study, BooleanSupplier cancelled) throws ValueException {
		return new JoinedSample(count, ~seed).from(study, cancelled);
	}

	/** Availability is mostly all or nothing, which no smooth distribution describes. */
	private static List<EReference> fitted(JoinedTables group) {
		return group.tables().keySet().stream().filter(
				table -> table != STUDY__AVAILABILITY && group.names().count() >= GaussianCopula.FEWEST_SCENARIOS)
				.toList();
	}

	private void drawFitted(JoinedTables group, long ownSeed, BooleanSupplier cancelled,
			Map<EReference, ScenarioTable> drawn) {
		List<ScenarioTable> tables = fitted(group).stream().map(group.tables()::get).toList();
		if (tables.isEmpty()) {
			return;
		}
		List<Element> series = tables.stream().<Element>flatMap(table -> table.elements().stream()).toList();
		double[][] observed = IntStream.range(0, group.names().count())
				.mapToObj(k -> tables.stream().flatMapToDouble(table -> Arrays.stream(table.values()[k])).toArray())
				.toArray(double[][]::new);
		double[][] values = new PeriodicAutoregression(observed, group.names().weights(), tables.get(0).periods(),
				i -> series.get(i) instanceof Reservoir, cancelled).draw(count, ownSeed, cancelled);
		int end = 0;
		for (EReference table : fitted(group)) {
			int from = end;
			int to = from + group.tables().get(table).values()[0].length;
			drawn.put(table,
					named(group.tables().get(table),
							Arrays.stream(values)
									.map(row -> Arrays.stream(row, from, to).map(Rounding::rounded).toArray())
									.toArray(double[][]::new)));
			end = to;
		}
	}

	private ScenarioTable named(ScenarioTable observed, double[][] values) {
		return ScenarioTable.equallyLikely(observed.elements(),
				IntStream.rangeClosed(1, count).mapToObj(k -> "sample" + k).toList(), values);
	}

	private static List<ScenarioSet.Origin> origins(Map<EReference, ScenarioTable> drawn) {
		return DataKind.VALUES.stream().filter(kind -> drawn.containsKey(ScenarioTable.table(kind)))
				.flatMap(kind -> drawn.get(ScenarioTable.table(kind)).elements().stream()
						.map(element -> ScenarioSet.Origin.recorded(kind, element)))
				.toList();
	}
}
