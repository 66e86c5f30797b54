package org.caudal.planning.experiment;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.ContractKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Assignable;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.scenarios.JoinedScenarios;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.planning.solving.Planner;
import org.caudal.statistics.Shuffle;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/** Makes the axes of an experiment from what the planner types. */
public record Axes(Study study) {
	/** The names that are neither settings nor columns. */
	public static final List<String> SPECIAL = List.of("prices", "inflows", "scenarios", "plants");
	/** The name of the axis of a river's years. */
	public static final String YEAR = "year";
	private static final int MOST_STEPS = 1000;

	/** Takes a name and values such as {@code 0.8,0.9}, {@code 0,8;0,9} or {@code 0.8:0.95:0.05}. */
	public Axis of(String name, String values) throws ValueException {
		String keyword = Names.keyword(name);
		List<Axis.Value> all = new ArrayList<>();
		for (String label : labels(values)) {
			Axis.Edit edit = switch (keyword) {
			case "prices" -> scalePrices(factor(label));
			case "inflows" -> scaleInflows(factor(label));
			case "scenarios" -> keepScenarios(label);
			case "plants" -> keepPlants(label);
			default -> assign(name, label);
			};
			all.add(new Axis.Value(label, edit));
		}
		Stream<String> doubts = parts(values).flatMap(part -> AmbiguousNumber.of(part).stream())
				.map(number -> name + ": " + number.warning()).limit(1);
		if (SPECIAL.contains(keyword)) {
			return new Axis(keyword, all, doubts.toList());
		} else if (!name.contains(".")) {
			return new Axis(setting(name).name(), all, doubts.toList());
		}
		Assignable target = Assignable.parse(study, name);
		return new Axis(target.toString(), all,
				Stream.concat(doubts, Replacement.at(Spot.of(target.owner(), target.column().feature()))
						.map(replacement -> target + ": " + replacement.warning()).stream()).toList());
	}

	/** Each value, and each end or step of a range, as it stands in the text that {@link #of} takes. */
	public static Stream<String> parts(String values) {
		return Arrays.stream(values.split("[:" + separator(values) + "]"));
	}

	/** The same text with each of its {@link #parts} rewritten. */
	public static String rewritten(String values, UnaryOperator<String> rewrite) {
		return Pattern.compile("[^:" + separator(values) + "]+").matcher(values)
				.replaceAll(part -> Matcher.quoteReplacement(rewrite.apply(part.group())));
	}

	/**
	 * Values that were typed where numbers are shown with a decimal comma, as {@link #of} takes them. There 0,8 is one
	 * number and not two, so only a comma before a space parts values.
	 */
	public static String asShown(String typed) {
		if (!Formats.hasDecimalComma() || typed.contains(";") || !typed.matches(".*\\d,\\d.*")) {
			return typed;
		}
		return typed.contains(", ") ? typed.replace(", ", "; ") : typed + ";";
	}

	private static String separator(String values) {
		return values.contains(";") ? ";" : ",";
	}

	/** Each year that all the given reservoirs have. Takes their inflows by period, by year, by reservoir. */
	public Axis years(Map<String, Map<String, double[]>> inflows) throws ValueException {
		SortedSet<String> years = new TreeSet<>(inflows.values().iterator().next().keySet());
		for (Map.Entry<String, Map<String, double[]>> reservoir : inflows.entrySet()) {
			Studies.resolve(study, CaudalPackage.Literals.RESERVOIR, reservoir.getKey());
			years.retainAll(reservoir.getValue().keySet());
		}
		if (years.isEmpty()) {
			throw new ValueException(Messages.text("axis.noYears"));
		}
		return new Axis(YEAR,
				years.stream().map(year -> new Axis.Value(year, copy -> inflows.forEach((name, byYear) -> {
			Reservoir reservoir = Names.find(copy.getReservoirs(), name).orElseThrow();
			// Its scenarios would replace the year.
			copy.getInflows().removeIf(row -> row.getReservoir() == reservoir);
			PeriodEdits.setSeries(inflow(reservoir), Numbers.of(byYear.get(year)));
		}))).toList(), replacedByYears(inflows.keySet()));
	}

	private List<String> replacedByYears(Set<String> reservoirs) {
		return reservoirs.stream().map(name -> Names.find(study.getReservoirs(), name).orElseThrow())
				.filter(reservoir -> study.getInflows().stream().anyMatch(row -> row.getReservoir() == reservoir))
				.map(reservoir -> Messages.text("axis.yearReplaces", reservoir.getName())).toList();
	}

	private static List<String> labels(String text) throws ValueException {
		List<String> labels = new ArrayList<>();
		for (String part : text.split(separator(text))) {
			String[] range = part.split(":");
			if (range.length == 3) {
				labels.addAll(steps(range));
			} else if (!part.isBlank()) {
				labels.add(Names.tidy(part));
			}
		}
		if (labels.isEmpty()) {
			throw new ValueException(Messages.text("axis.empty"));
		}
		return labels.stream().distinct().toList();
	}

	private static List<String> steps(String[] range) throws ValueException {
		BigDecimal from = BigDecimal.valueOf(NumberReader.ARGUMENT.readShare(range[0].strip()));
		BigDecimal to = BigDecimal.valueOf(NumberReader.ARGUMENT.readShare(range[1].strip()));
		BigDecimal step = BigDecimal.valueOf(NumberReader.ARGUMENT.readShare(range[2].strip()));
		double count = to.subtract(from).doubleValue() / step.doubleValue();
		if (!(count >= 0 && count < MOST_STEPS)) {
			throw new ValueException(Messages.text("axis.range", MOST_STEPS));
		}
		return IntStream.rangeClosed(0, (int) (count + 1e-9))
				.mapToObj(i -> Numbers.text(from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())).toList();
	}

	private static double factor(String label) throws ValueException {
		double factor = NumberReader.ARGUMENT.readShare(label);
		if (factor < 0 || label.startsWith("+")) {
			throw new ValueException(Messages.text("axis.factor", label));
		}
		return factor;
	}

	private static Axis.Edit scalePrices(double factor) {
		return copy -> copy.getPrices().forEach(row -> row.setValues(times(row.getValues(), factor)));
	}

	private static Axis.Edit scaleInflows(double factor) {
		return copy -> {
			for (Reservoir reservoir : copy.getReservoirs()) {
				reservoir.setInflowM3s(factor * reservoir.getInflowM3s());
				PeriodEdits.series(inflow(reservoir))
						.ifPresent(series -> series.setValues(times(series.getValues(), factor)));
			}
			copy.getInflows().forEach(row -> row.setValues(times(row.getValues(), factor)));
		};
	}

	/** Each smaller set is a part of the larger ones, so that only their size differs. Joined tables stay joined. */
	private Axis.Edit keepScenarios(String label) throws ValueException {
		int available = StudyScenarios.forReliability(study).count();
		double count = NumberReader.ARGUMENT.read(label);
		if (count < 1 || count > available || count != (int) count) {
			throw new ValueException(Messages.text("axis.scenarios", available, label));
		}
		// With demand alone, prices matter to it only through contracts, and otherwise are better kept whole.
		List<EReference> tables = StudyScenarios.hasWaterOrOutages(study) || !study.getContracts().isEmpty()
				? ScenarioEntry.TABLES
				: StudyScenarios.FOR_RELIABILITY;
		return copy -> {
			int[] kept = Arrays.stream(Shuffle.of(available, copy.getSettings().getSeed())).limit((int) count).sorted()
					.toArray();
			JoinedScenarios.keep(copy, StudyScenarios.forReliability(copy), kept, tables);
			Set<String> left = ScenarioEntry.TABLES.stream().flatMap(table -> ScenarioEntry.allOf(copy, table).stream())
					.map(entry -> Names.key(entry.scenario())).collect(Collectors.toSet());
			copy.getStates().removeIf(row -> !left.contains(Names.key(row.getScenario())));
		};
	}

	private Axis.Edit keepPlants(String label) throws ValueException {
		Set<String> kept = new HashSet<>();
		if (Names.find(Studies.facilities(study), label).isPresent()) {
			kept.add(Names.key(label));
		} else if (label.equalsIgnoreCase("all")) {
			Studies.facilities(study).forEach(facility -> kept.add(Names.key(facility.getName())));
		} else {
			for (String name : label.split("\\+")) {
				kept.add(
						Names.key(Studies.resolve(study, CaudalPackage.Literals.FACILITY, Names.tidy(name)).getName()));
			}
		}
		Predicate<Element> dropped = facility -> !kept.contains(Names.key(facility.getName()));
		// A sale of a plant's output goes with the plant.
		return copy -> ElementEdits.delete(copy,
				Stream.<Element>concat(Studies.facilities(copy).stream().filter(dropped),
						copy.getContracts().stream().filter(contract -> contract.getKind() == ContractKind.AS_GENERATED
								&& dropped.test(contract.getPlant())))
						.toList());
	}

	private Axis.Edit assign(String name, String label) throws ValueException {
		Column column = name.contains(".") ? Assignable.parse(study, name).column() : setting(name);
		Optional<Object> value = column.parse(label, study, NumberReader.ARGUMENT);
		Optional<String> objection = value.filter(Double.class::isInstance)
				.flatMap(number -> column.range().objection((Double) number));
		List<String> choices = Planner.choices(column.feature());
		if (!choices.isEmpty() && !choices.contains(Names.key(label))) {
			throw new ValueException(Messages.text("choice.unknown", column.name(), Names.suggestion(label, choices),
					String.join(", ", choices)));
		}
		if (objection.isPresent()) {
			throw new ValueException(label + ": " + objection.get());
		}
		return copy -> column.set(name.contains(".") ? Assignable.parse(copy, name).owner() : copy.getSettings(),
				column.parse(label, copy, NumberReader.ARGUMENT));
	}

	private static Column setting(String name) throws ValueException {
		EClass type = CaudalPackage.Literals.SETTINGS;
		return Column.named(type, name).orElseThrow(() -> new ValueException(Messages.text("axis.unknown", name,
				String.join(", ", SPECIAL),
				Names.suggestion(name, Stream.concat(SPECIAL.stream(), Column.namesOf(type).stream()).toList()))));
	}

	private static ElementColumn inflow(Reservoir reservoir) {
		return new ElementColumn(reservoir, Column.of(RESERVOIR__INFLOW_M3S));
	}

	private static Numbers times(Numbers values, double factor) {
		return Numbers.generate(values.size(), t -> factor * values.get(t));
	}
}
