package org.caudal.report.compare;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;

/**
 * Which element of one run is which of another. They go by kind and name; and an element that has a new name and
 * nothing else new is known by its values, unless it has a twin.
 */
final class Lineup {
	private final int runs;
	private final List<Match> matches = new ArrayList<>();
	private final Map<Element, Match> byElement = new IdentityHashMap<>();
	private final Map<List<Object>, Match> byName = new HashMap<>();

	/** One element, through the runs. */
	static final class Match {
		private final Element[] byRun;

		private Match(int runs) {
			byRun = new Element[runs];
		}

		Optional<Element> in(int run) {
			return Optional.ofNullable(byRun[run]);
		}

		/** The element as it is in the first run that has it. */
		Element first() {
			return present().findFirst().orElseThrow();
		}

		String name() {
			return first().getName();
		}

		boolean isInAll() {
			return present().count() == byRun.length;
		}

		boolean isRenamed() {
			return present().anyMatch(element -> !element.getName().equals(name()));
		}

		Stream<Element> present() {
			return Arrays.stream(byRun).filter(Objects::nonNull);
		}
	}

	Lineup(List<Study> studies) {
		runs = studies.size();
		IntStream.range(0, runs).forEach(run -> add(studies.get(run), run));
	}

	/** The elements of a kind, in the order in which they first appear. */
	List<Match> of(EClass kind) {
		return matches.stream().filter(match -> kind.isInstance(match.first())).toList();
	}

	/** Which it is. */
	Match of(Element element) {
		return byElement.get(element);
	}

	private void add(Study study, int run) {
		List<Element> strangers = new ArrayList<>();
		for (Element element : Studies.elements(study)) {
			Optional.ofNullable(byName.get(key(element))).filter(match -> match.in(run).isEmpty())
					.ifPresentOrElse(match -> place(element, match, run), () -> strangers.add(element));
		}
		Map<List<Object>, List<Match>> missing = matches.stream().filter(match -> match.in(run).isEmpty()).collect(
				Collectors.groupingBy(match -> values(match.present().reduce((one, later) -> later).orElseThrow())));
		Map<List<Object>, Long> twins = strangers.stream()
				.collect(Collectors.groupingBy(Lineup::values, Collectors.counting()));
		for (Element element : strangers) {
			List<Object> values = values(element);
			List<Match> alike = missing.getOrDefault(values, List.of());
			if (alike.size() == 1 && twins.get(values) == 1) {
				place(element, alike.get(0), run);
			} else {
				matches.add(new Match(runs));
				place(element, matches.get(matches.size() - 1), run);
			}
		}
	}

	private void place(Element element, Match match, int run) {
		match.byRun[run] = element;
		byElement.put(element, match);
		byName.put(key(element), match);
	}

	private static List<Object> key(Element element) {
		return List.of(element.eClass(), Names.key(element.getName()));
	}

	/** Its kind and its own values. What it is linked to may have been renamed too, so that is left out. */
	private static List<Object> values(Element element) {
		return List.of(element.eClass(), Column.allOf(element.eClass()).stream()
				.filter(column -> column.feature() instanceof EAttribute && column.feature() != ELEMENT__NAME)
				.map(column -> column.text(element)).toList(),
				element.getSeries().stream().map(Series::getValues).collect(Collectors.toSet()));
	}
}
