package org.caudal.report.compare;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SERIES;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SOURCES;
import static org.caudal.model.CaudalPackage.Literals.PERIOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.report.compare.Difference.Kind;
import org.caudal.report.compare.Lineup.Match;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Finds the inputs that differ among some valid studies. It reads the metamodel, so a new column needs nothing here.
 * The diagrams, and where scenarios came from, are no inputs.
 */
final class InputDifferences {
	/** More changed cells than this are summed up by their mean. */
	private static final int MOST_LISTED = 3;
	private static final List<EReference> NOT_ROWS = List.of(ELEMENT__SERIES, ELEMENT__PLACES, ELEMENT__SOURCES);

	private final List<Study> studies;
	private final Lineup lineup;
	private final List<Difference> found = new ArrayList<>();

	/** Where an input is. */
	private record Input(EReference table, String element, String column, String unit) {
	}

	private InputDifferences(List<Study> studies, Lineup lineup) {
		this.studies = studies;
		this.lineup = lineup;
	}

	static List<Difference> among(List<Study> studies, Lineup lineup) {
		InputDifferences search = new InputDifferences(studies, lineup);
		Column.allOf(SETTINGS).forEach(column -> search.add(Kind.VALUE, search.input(STUDY__SETTINGS, "", column), "",
				search.each(study -> column.text(study.getSettings()))));
		search.periods();
		lineup.of(ELEMENT).forEach(search::element);
		ScenarioEntry.TABLES.forEach(search::scenarios);
		search.addVersions(new Input(STUDY__STATES, "", "", ""), search.each(study -> study.getStates().stream()
				.map(row -> List.of(row.getScenario(), List.copyOf(row.getLabels()))).toList()));
		return List.copyOf(search.found);
	}

	private void periods() {
		if (add(Kind.COUNT, new Input(STUDY__PERIODS, "", "", ""), "",
				each(study -> Integer.toString(study.getPeriods().size())))) {
			return;
		}
		List<Period> periods = studies.get(0).getPeriods();
		for (Column column : Column.allOf(PERIOD)) {
			IntFunction<List<Optional<String>>> values = t -> each(study -> column.text(study.getPeriods().get(t)));
			int[] changed = IntStream.range(0, periods.size()).filter(t -> differ(values.apply(t))).toArray();
			if (changed.length > MOST_LISTED) {
				addVersions(new Input(STUDY__PERIODS, "", column.name(), ""),
						each(study -> study.getPeriods().stream().map(column::text).toList()));
			} else {
				Arrays.stream(changed).forEach(t -> add(Kind.VALUE,
						input(STUDY__PERIODS, periods.get(t).getName(), column), "", values.apply(t)));
			}
		}
	}

	private void element(Match match) {
		EReference table = match.first().eContainmentFeature();
		if (!match.isInAll()) {
			keep(Kind.PRESENCE, new Input(table, match.name(), "", ""), "", 0, each(match, Element::getName));
		}
		for (Column column : Column.allOf(match.first().eClass())) {
			Input input = input(table, match.name(), column);
			add(column.feature() == ELEMENT__NAME ? Kind.NAME : Kind.VALUE, input, "",
					each(match, element -> text(column, element)));
			if (column.variesByPeriod()) {
				Function<Element, ByPeriod> values = element -> ByPeriod.of(element, (EAttribute) column.feature());
				if (differ(each(match, values.andThen(all -> all.series().map(Series::getValues))))) {
					addBlocks(input,
							each(match, element -> Block.of((Study) element.eContainer(), values.apply(element))));
				}
			}
		}
		match.first().eClass().getEAllContainments().stream().filter(rows -> !NOT_ROWS.contains(rows))
				.forEach(rows -> add(Kind.VALUE, new Input(rows, match.name(), "", ""), "",
						each(match, element -> text(rows, element))));
	}

	private void scenarios(EReference table) {
		Map<Study, List<ScenarioEntry>> entries = new IdentityHashMap<>();
		Map<Element, List<ScenarioEntry>> bySubject = new IdentityHashMap<>();
		for (Study study : studies) {
			List<ScenarioEntry> all = ScenarioEntry.allOf(study, table);
			entries.put(study, ScenarioEntry.byScenario(all).stream().map(rows -> rows.get(0)).toList());
			bySubject.putAll(all.stream().collect(Collectors.groupingBy(ScenarioEntry::subject)));
		}
		if (!add(Kind.COUNT, new Input(table, "", "", ""), "",
				each(study -> Integer.toString(entries.get(study).size())))) {
			addVersions(new Input(table, "", "scenario", ""),
					each(study -> entries.get(study).stream().map(ScenarioEntry::scenario).toList()));
			addVersions(new Input(table, "", "probability", ""),
					each(study -> entries.get(study).stream().map(ScenarioEntry::weight).toList()));
		}
		String unit = shared(study -> DataKind.VALUES.stream().filter(kind -> ScenarioTable.table(kind) == table)
				.map(kind -> ScenarioTable.unit(study, kind)).findFirst().orElse(""));
		lineup.of(ELEMENT).stream().filter(match -> match.present().anyMatch(bySubject::containsKey))
				.forEach(match -> addBlocks(new Input(table, match.name(), "", unit), each(match, element -> Block
						.of((Study) element.eContainer(), bySubject.getOrDefault(element, List.of())))));
	}

	private void addBlocks(Input input, List<Optional<Block>> blocks) {
		List<Block> present = blocks.stream().flatMap(Optional::stream).toList();
		Block first = present.get(0);
		if (!present.stream().allMatch(first::hasShapeOf)) {
			add(Kind.MEAN, input, "", numbers(blocks, Block::mean));
			return;
		}
		int[] changed = IntStream.range(0, first.size()).filter(cell -> present.stream()
				.anyMatch(other -> Double.compare(other.at(cell) + 0.0, first.at(cell) + 0.0) != 0)).toArray();
		if (changed.length > MOST_LISTED) {
			keep(Kind.MEAN, input, "", changed.length, numbers(blocks, Block::mean));
		} else {
			Arrays.stream(changed).forEach(
					cell -> add(Kind.VALUE, input, first.place(cell), numbers(blocks, block -> block.at(cell))));
		}
	}

	private <T> void addVersions(Input input, List<Optional<T>> contents) {
		List<Optional<T>> versions = contents.stream().distinct().toList();
		add(Kind.VERSION, input, "", contents.stream()
				.map(content -> Optional.of(Integer.toString(versions.indexOf(content) + 1))).toList());
	}

	/** Records an input if it differs, and returns whether it does. */
	private boolean add(Kind kind, Input input, String place, List<Optional<String>> values) {
		if (differ(values)) {
			keep(kind, input, place, 0, values);
		}
		return differ(values);
	}

	private void keep(Kind kind, Input input, String place, int count, List<Optional<String>> values) {
		found.add(new Difference(kind, new StudyTable(input.table).name(), input.element, input.column, place,
				input.unit, count, values));
	}

	private static <T> boolean differ(List<Optional<T>> values) {
		return values.stream().flatMap(Optional::stream).distinct().count() > 1;
	}

	private static List<Optional<String>> numbers(List<Optional<Block>> blocks, ToDoubleFunction<Block> value) {
		return blocks.stream().map(block -> block.map(value::applyAsDouble)
				.map(number -> Double.isFinite(number) ? Numbers.text(number) : "")).toList();
	}

	private <T> List<Optional<T>> each(Function<Study, T> value) {
		return studies.stream().map(value).map(Optional::of).toList();
	}

	private <T> List<Optional<T>> each(Match match, Function<Element, T> value) {
		return IntStream.range(0, studies.size()).mapToObj(run -> match.in(run).map(value)).toList();
	}

	private Input input(EReference table, String element, Column column) {
		return new Input(table, element, column.name(),
				shared(study -> column.storedUnit(study.getSettings().getCurrency())));
	}

	private String shared(Function<Study, String> unit) {
		return differ(each(unit)) ? "" : unit.apply(studies.get(0));
	}

	/** A link goes by the first name of what it leads to, so that renaming that changes no link. */
	private String text(Column column, EObject owner) {
		return owner.eGet(column.feature()) instanceof Element linked ? lineup.of(linked).name() : column.text(owner);
	}

	private String text(EReference rows, Element owner) {
		return ((List<?>) owner.eGet(rows))
				.stream().map(EObject.class::cast).map(row -> Column.allOf(row.eClass()).stream()
						.map(column -> text(column, row)).collect(Collectors.joining(": ")))
				.collect(Collectors.joining("; "));
	}
}
