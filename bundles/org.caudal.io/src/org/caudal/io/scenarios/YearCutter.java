package org.caudal.io.scenarios;

import static org.caudal.model.CaudalPackage.Literals.MARKET;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.util.MathArrays;
import org.caudal.io.history.History;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/** Cuts the histories of {@link PastYears} into years, and keeps those that all of them cover. */
final class YearCutter {
	private final Study study;
	private final PastYears request;
	private final BooleanSupplier cancelled;
	private final List<String> notes = new ArrayList<>();
	private final List<ScenarioSet.Origin> origins = new ArrayList<>();
	/** The years that are still in, by name. */
	private final Map<String, StudyCalendar.Window> years = new LinkedHashMap<>();
	/** The first gap of each year that is left out. */
	private final Map<String, String> gaps = new TreeMap<>();

	YearCutter(Study study, PastYears request, BooleanSupplier cancelled) {
		this.study = study;
		this.request = request;
		this.cancelled = cancelled;
	}

	ScenarioSet cut() throws ValueException {
		Importer.requirePeriods(study);
		Span used = layYears();
		Map<Element, Map<String, double[]>> inflows = inflows();
		Map<Element, Map<String, double[]>> prices = prices(used);
		Map<String, List<String>> states = states();
		years.keySet().removeAll(gaps.keySet());
		if (years.isEmpty()) {
			throw new ValueException(Messages.text("years.allGaps", String.join("; ", gaps.values())));
		}
		keepYearsOfStudy(Map.of(ScenarioTable.table(DataKind.INFLOW), inflows.keySet(),
				ScenarioTable.table(DataKind.PRICES), prices.keySet()));
		List<String> names = List.copyOf(years.keySet());
		if (!gaps.isEmpty()) {
			notes.add(0, Messages.text("years.gaps", String.join("; ", gaps.values())));
		}
		if (names.size() == 1) {
			notes.add(Messages.text("years.single"));
		}
		StudyMerger merger = new StudyMerger(study, names, notes);
		merger.add(DataKind.INFLOW, inflows);
		merger.add(DataKind.PRICES, prices);
		states.keySet().retainAll(years.keySet());
		request.states().ifPresent(rule -> notes.add(rule.describe(states.values())));
		if (states.values().stream().flatMap(List::stream).distinct().count() == 1) {
			notes.add(Messages.text("states.single"));
		}
		return merger.merged(states, origins,
				Messages.text("years.method", names.size(), names.get(0), names.get(names.size() - 1)));
	}

	/** Finds the years that lie within all the histories, and returns the time that they cover. */
	private Span layYears() throws ValueException {
		List<History> histories = Stream.concat(request.inflows().stream(), request.prices().stream())
				.map(Feed::history).toList();
		boolean onlyStates = histories.isEmpty();
		if (onlyStates) {
			histories = List
					.of(request.states().orElseThrow(() -> new ValueException(Messages.text("years.nothing"))).index());
		}
		StudyCalendar calendar = new StudyCalendar(study, Span.sharedBy(histories), request.firstMonth());
		if (request.firstMonth().filter(month -> month != calendar.start().getMonth()).isPresent()) {
			throw new ValueException(Messages.text("years.dated", calendar.start().toLocalDate()));
		} else if (!calendar.isDated() && request.firstMonth().isEmpty()) {
			notes.add(Messages.text("years.undated", calendar.start().toLocalDate()));
		}
		calendar.coarseness(onlyStates ? List.of() : histories).ifPresent(notes::add);
		calendar.cut(Cutting.EACH_YEAR).forEach(window -> years.put(name(window), window));
		if (years.isEmpty()) {
			throw new ValueException(Messages.text("years.short", histories.stream()
					.map(each -> Messages.text("years.range", each.origin(), each.first(), each.last()))
					.collect(Collectors.joining("; "))));
		}
		List<Span> spans = years.values().stream().map(StudyCalendar.Window::whole).toList();
		if (spans.size() > 1 && spans.get(0).to().isAfter(spans.get(1).from().plusMonths(1))) {
			notes.add(Messages.text("years.overlap"));
		}
		return new Span(spans.get(0).from(), spans.get(spans.size() - 1).to());
	}

	/** Where rows that stay in the study are some of these years, takes only those, so that the tables are joined. */
	private void keepYearsOfStudy(Map<EReference, Set<Element>> replaced) throws ValueException {
		Optional<List<String>> own = ScenarioEntry.TABLES.stream()
				.map(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table).stream()
						.filter(entry -> !replaced.getOrDefault(table, Set.of()).contains(entry.subject())).toList())
						.names())
				.filter(names -> names.size() > 1 && years.keySet().containsAll(names)).findFirst();
		if (own.isEmpty() && replaced.values().stream().allMatch(Set::isEmpty)) {
			throw new ValueException(Messages.text("years.onlyStates", years.keySet().iterator().next()));
		} else if (own.isPresent() && years.keySet().retainAll(own.get())) {
			notes.add(Messages.text("years.own", years.size()));
		}
	}

	private static String name(StudyCalendar.Window window) {
		int first = window.whole().from().getYear();
		int last = window.whole().to().minusDays(1).getYear();
		return last > first ? first + "/" + last : Integer.toString(first);
	}

	private Map<Element, Map<String, double[]>> inflows() throws ValueException {
		Map<Element, Map<String, double[]>> cut = new LinkedHashMap<>();
		for (Map.Entry<Element, List<Feed>> rivers : byElement(request.inflows(), RESERVOIR).entrySet()) {
			Element reservoir = rivers.getKey();
			if (rivers.getValue().stream().map(feed -> feed.history().origin()).distinct().count() < rivers.getValue()
					.size()) {
				throw new ValueException(Messages.text("years.riverTwice", reservoir.getName()));
			}
			Map<String, double[]> sum = new HashMap<>();
			for (Feed river : rivers.getValue()) {
				cut(DataKind.INFLOW, reservoir, river.rates(study, DataKind.INFLOW))
						.forEach((year, values) -> sum.merge(year, values, MathArrays::ebeAdd));
			}
			cut.put(reservoir, sum);
			origins.add(new ScenarioSet.Origin(DataKind.INFLOW, reservoir.getName(),
					rivers.getValue().stream().map(Feed::origin).collect(Collectors.joining(" + "))));
		}
		return cut;
	}

	private Map<Element, Map<String, double[]>> prices(Span used) throws ValueException {
		Map<Element, Map<String, double[]>> cut = new LinkedHashMap<>();
		for (Map.Entry<Element, List<Feed>> feeds : byElement(request.prices(), MARKET).entrySet()) {
			Element market = feeds.getKey();
			if (feeds.getValue().size() > 1) {
				throw new ValueException(Messages.text("import.twice", market.getName()));
			}
			Feed feed = feeds.getValue().get(0);
			History rates = feed.rates(study, DataKind.PRICES, "--price-");
			Restating.Restated restated = request.restating().isPresent() ? request.restating().get().apply(rates, used)
					: new Restating.Restated(rates, Messages.text("restate.none"));
			cut.put(market, cut(DataKind.PRICES, market, restated.prices()));
			notes.add(Messages.text("years.prices", market.getName(), restated.how()));
			origins.add(
					new ScenarioSet.Origin(DataKind.PRICES, market.getName(), feed.origin() + "; " + restated.how()));
		}
		return cut;
	}

	private Map<String, List<String>> states() throws ValueException {
		Map<String, List<String>> states = new LinkedHashMap<>();
		if (request.states().isPresent()) {
			StateRule rule = request.states().get();
			rule.check();
			years.forEach((year, window) -> {
				List<Optional<String>> labels = window.spans().stream().map(rule::state).toList();
				noteGap(year, Messages.text("years.index"), t -> labels.get(t).isEmpty());
				states.put(year, labels.stream().flatMap(Optional::stream).toList());
			});
		}
		return states;
	}

	/** In the study's order. */
	private Map<Element, List<Feed>> byElement(List<Feed> feeds, EClass type) throws ValueException {
		Map<Element, List<Feed>> grouped = new TreeMap<>(
				Comparator.comparingInt(Studies.elements(study, type)::indexOf));
		for (Feed feed : feeds) {
			grouped.computeIfAbsent(Studies.resolve(study, type, feed.element()), any -> new ArrayList<>()).add(feed);
		}
		return grouped;
	}

	private Map<String, double[]> cut(DataKind kind, Element element, History rates) throws ValueException {
		if (cancelled.getAsBoolean()) {
			throw new CancellationException();
		}
		Importer importer = new Importer(study, kind);
		Map<String, double[]> cut = new HashMap<>();
		years.forEach((year, window) -> {
			double[] values = importer.values(List.of(rates), window);
			noteGap(year, element.getName(), t -> Double.isNaN(values[t]));
			cut.put(year, values);
		});
		return cut;
	}

	private void noteGap(String year, String subject, IntPredicate isMissing) {
		List<Span> spans = years.get(year).spans();
		IntStream.range(0, spans.size()).filter(isMissing).findFirst().ifPresent(t -> gaps.putIfAbsent(year,
				Messages.text("years.gap", year, subject, YearMonth.from(spans.get(t).from()))));
	}
}
