package org.caudal.io.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.history.History;
import org.caudal.io.history.Unit;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.model.schema.Vocabulary;

/** Makes a study's prices, demand or inflow from histories. It only reads the study. */
public final class Importer {
	private final Study study;
	private final DataKind kind;
	private final List<String> notes = new ArrayList<>();

	/** Takes a study whose periods have no errors. */
	public Importer(Study study, DataKind kind) throws ValueException {
		this.study = study;
		this.kind = kind;
		requirePeriods(study);
	}

	static void requirePeriods(Study study) throws ValueException {
		if (study.getPeriods().isEmpty() || study.getPeriods().stream().anyMatch(period -> period.getName() == null
				|| !(period.getHours() > 0 && period.getHours() < Integer.MAX_VALUE))) {
			throw new ValueException(Messages.text("import.periods"));
		}
	}

	/** Scenarios for some markets. Other markets keep their rows, which must be for the same scenarios. */
	public Import scenarios(List<Feed> feeds, Cutting cutting, Optional<Sampling> sampling, BooleanSupplier cancelled)
			throws ValueException {
		Map<Market, Feed> byMarket = new HashMap<>();
		for (Feed feed : feeds) {
			if (byMarket.put((Market) Studies.resolve(study, CaudalPackage.Literals.MARKET, feed.element()),
					feed) != null) {
				throw new ValueException(Messages.text("import.twice", feed.element()));
			}
		}
		List<Market> markets = study.getMarkets().stream().filter(byMarket::containsKey).toList();
		List<Feed> ordered = markets.stream().map(byMarket::get).toList();
		StudyCalendar calendar = calendar(ordered);
		Map<String, double[]> cut = cut(ordered, calendar.cut(cutting));
		ScenarioTable table = withOtherMarkets(markets, cut, sampling.isPresent());
		String method = Messages.text("import.method", calendar.resolve(cutting).label(), table.names().size());
		if (table.names().size() == 1) {
			notes.add(Messages.text("import.single"));
		}
		Map<String, String> origins = new LinkedHashMap<>();
		markets.forEach(market -> origins.put(market.getName(), byMarket.get(market).origin()));
		return sampling.isEmpty() ? new Import(kind, Optional.of(table), Numbers.NONE, origins, method, notes)
				: sampled(table, sampling.get(), origins, method + " ", cancelled);
	}

	/** A sample fitted to the study's own scenarios, which must have no errors. */
	public Import resample(Sampling sampling, BooleanSupplier cancelled) throws ValueException {
		ScenarioTable table = ScenarioTable.of(study, kind)
				.orElseThrow(() -> new ValueException(Messages.text("import.nothing", Vocabulary.label(kind))));
		Map<String, String> origins = new LinkedHashMap<>();
		table.elements()
				.forEach(market -> origins.put(market.getName(),
						ScenarioSet.Origin.recorded(kind, market).history()));
		return sampled(table, sampling, origins, "", cancelled);
	}

	/**
	 * A reservoir's inflow: that of the study's own dates if the history has them, and otherwise the mean of its years.
	 */
	public Import inflow(Feed feed) throws ValueException {
		Element reservoir = Studies.resolve(study, CaudalPackage.Literals.RESERVOIR, feed.element());
		if (study.getInflows().stream().anyMatch(row -> row.getReservoir() == reservoir)) {
			notes.add(Messages.text("import.replaced", reservoir.getName()));
		}
		StudyCalendar calendar = calendar(List.of(feed));
		double[] own = values(List.of(feed.rates(study, kind)), calendar.own());
		Map<String, String> origins = Map.of(reservoir.getName(), feed.origin());
		if (calendar.isDated() && Arrays.stream(own).noneMatch(Double::isNaN)) {
			return new Import(kind, Optional.empty(), Numbers.of(own), origins, Messages.text("import.ownDates"),
					notes);
		}
		Map<String, double[]> years = cut(List.of(feed), calendar.cut(Cutting.EACH_YEAR));
		return new Import(kind, Optional.empty(), Numbers.generate(own.length,
				t -> Rounding.rounded(years.values().stream().mapToDouble(year -> year[t]).average().orElseThrow())),
				origins, Messages.text("import.meanYear", String.join(", ", years.keySet())), notes);
	}

	/** The inflow by period in each year that a history covers, by the year. */
	public Map<String, double[]> years(Feed feed) throws ValueException {
		return cut(List.of(feed), calendar(List.of(feed)).cut(Cutting.EACH_YEAR));
	}

	private Import sampled(ScenarioTable table, Sampling sampling, Map<String, String> origins, String before,
			BooleanSupplier cancelled) throws ValueException {
		ScenarioTable drawn = sampling.from(table, cancelled);
		Arrays.stream(drawn.values()).forEach(row -> Arrays.setAll(row, j -> Rounding.rounded(row[j])));
		ScenarioNames inflows = ScenarioNames.of(ScenarioEntry.allOf(study, ScenarioTable.table(DataKind.INFLOW)));
		if (inflows.count() > 1) {
			notes.add(Messages.text("import.apart", Vocabulary.label(kind)));
		}
		notes.add(Messages.text("import.sampleNote", table.names().size()));
		return new Import(kind, Optional.of(drawn), Numbers.NONE, origins,
				before + sampling.describe(table.names().size()), notes);
	}

	private StudyCalendar calendar(List<Feed> feeds) {
		List<History> histories = feeds.stream().map(Feed::history).toList();
		StudyCalendar calendar = new StudyCalendar(study, Span.sharedBy(histories), Optional.empty());
		if (!calendar.isDated()) {
			notes.add(Messages.text("import.undated"));
		}
		calendar.coarseness(histories).ifPresent(notes::add);
		return calendar;
	}

	private Map<String, double[]> cut(List<Feed> feeds, List<StudyCalendar.Window> windows) throws ValueException {
		List<History> rates = new ArrayList<>();
		for (Feed feed : feeds) {
			rates.add(feed.rates(study, kind));
		}
		Map<String, double[]> cut = new LinkedHashMap<>();
		windows.forEach(window -> cut.put(window.name(), values(rates, window)));
		List<String> incomplete = cut.keySet().stream()
				.filter(name -> Arrays.stream(cut.get(name)).anyMatch(Double::isNaN)).toList();
		incomplete.forEach(cut::remove);
		if (cut.isEmpty()) {
			History history = feeds.get(0).history();
			throw new ValueException(Messages.text("import.short", history.first(), history.last()));
		}
		if (!incomplete.isEmpty()) {
			notes.add(Messages.text("import.dropped", incomplete.size(), incomplete.get(0)));
		}
		if (feeds.stream().anyMatch(feed -> feed.history().missing() > 0)) {
			notes.add(Messages.text("import.gaps"));
		}
		return cut;
	}

	/** In the study's own units. */
	double[] values(List<History> rates, StudyCalendar.Window window) {
		return rates.stream().flatMapToDouble(history -> IntStream.range(0, window.spans().size()).mapToDouble(t -> {
			Span span = window.spans().get(t);
			return Rounding
					.rounded(history.mean(span.from(), span.to()) * perRate(study.getPeriods().get(t).getHours()));
		})).toArray();
	}

	private double perRate(double hours) {
		Unit unit = Unit.in(
				kind == DataKind.PRICES ? "¤/" + study.getSettings().getPricePer() : ScenarioTable.unit(study, kind))
				.orElseThrow();
		return (unit.dimension() == Unit.Dimension.ENERGY ? hours : 1) / unit.factor();
	}

	private ScenarioTable withOtherMarkets(List<Market> imported, Map<String, double[]> cut, boolean sampled)
			throws ValueException {
		Map<Market, Map<String, Numbers>> kept = new LinkedHashMap<>();
		ScenarioTable.rows(study, kind).stream()
				.filter(row -> row.getMarket() != null && !imported.contains(row.getMarket()))
				.forEach(row -> kept.computeIfAbsent(row.getMarket(), market -> new HashMap<>()).put(
						Names.key(row.getScenario()), PeriodEdits.resized(row.getValues(), study.getPeriods().size())));
		if (kept.values().stream().anyMatch(rows -> sampled || !rows.keySet().equals(cut.keySet()))) {
			throw new ValueException(Messages.text("import.otherMarkets",
					kind == DataKind.PRICES ? Vocabulary.label(kind) : Messages.text("import.demandRows"),
					String.join(", ", Names.of(List.copyOf(kept.keySet())))));
		}
		double[][] values = cut
				.entrySet().stream().map(
						scenario -> DoubleStream
								.concat(Arrays.stream(scenario.getValue()),
										kept.values().stream()
												.flatMapToDouble(rows -> rows.get(scenario.getKey()).stream()))
								.toArray())
				.toArray(double[][]::new);
		return ScenarioTable.equallyLikely(Stream.concat(imported.stream(), kept.keySet().stream()).toList(),
				List.copyOf(cut.keySet()), values);
	}
}
