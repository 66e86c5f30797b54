package org.caudal.workbench.analysis;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DEMAND_UNIT;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__PRICE_PER;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RELIABILITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.schema.Assignable;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.caudal.planning.experiment.Axes;
import org.caudal.workbench.Choice;
import org.eclipse.emf.ecore.EObject;

/**
 * Something that a sweep can vary, in the words of the window.
 *
 * @param name what {@link Axes} and the command line call it
 * @param label what the window calls it, with its unit
 * @param help a sentence on it
 * @param choices the words that it admits, if it is no number
 * @param usual the values to try if none are typed, as {@link Axes} takes them
 */
public record Sweepable(String name, String label, String help, List<Choice> choices, List<String> usual) {
	private static final List<String> FACTORS = List.of("50%", "75%", "100%", "125%", "150%");
	private static final Map<String, List<String>> USUAL_SETTINGS = Map.of(
			"reliability", List.of("50%", "70%", "80%", "90%", "95%", "100%"),
			"risk_weight", List.of("0", "0.25", "0.5", "0.75", "1"),
			"risk_level", List.of("80%", "90%", "95%"),
			"confidence", List.of("80%", "90%", "95%"),
			"discount_rate", List.of("0%", "5%", "10%", "15%"),
			"method", List.of("mixing", "classical", "classical-joint"));
	private static final MathContext ROUND = new MathContext(3);
	private static final int USUAL_PLANTS = 4;

	/** The settings, with the reliability first, and what can be done to whole tables. */
	public static List<Sweepable> ofStudy(Study study) {
		List<Sweepable> settings = Column.allOf(SETTINGS).stream()
				.filter(column -> column.feature() != SETTINGS__DEMAND_UNIT && column.feature() != SETTINGS__PRICE_PER)
				.sorted(Comparator.comparing((Column column) -> column.feature() != SETTINGS__RELIABILITY)
						.thenComparing(column -> !column.isFraction()))
				.flatMap(column -> of(study, study.getSettings(), column, column.name(), column.label())).toList();
		List<String> plants = Stream
				.concat(Stream.of("all"), Names.of(Studies.facilities(study)).stream().limit(USUAL_PLANTS)).toList();
		List<Sweepable> all = new ArrayList<>(settings);
		all.addAll(2, List.of(special("prices", List.of(), FACTORS), special("inflows", List.of(), FACTORS),
				special(Axes.YEAR, List.of(), List.of()), special("scenarios", List.of(), List.of()),
				special("plants", List.of(new Choice("all", Messages.text("sweep.allPlants"), "")), plants)));
		return all;
	}

	/** An element's columns, and the heat rate of each fuel that it burns. */
	public static List<Sweepable> ofElement(Study study, Element element) {
		Stream<Sweepable> own = Column.allOf(element.eClass()).stream()
				.sorted(Comparator.comparing(column -> !column.isNumeric())).flatMap(column -> of(study, element,
						column, new Assignable(element, column).toString(), column.label()));
		Stream<Sweepable> details = Link.rowsAt(element).stream()
				.flatMap(link -> link.detail().stream().flatMap(spot -> {
			Column column = Column.of(spot.feature());
			return of(study, spot.owner(), column, new Assignable(spot.owner(), column).toString(),
					link.detailLabelAt(element));
		}));
		return Stream.concat(own, details).toList();
	}

	/** The usual values, as they would be typed. */
	public String example() {
		return usual.stream().map(value -> choices.stream().filter(choice -> choice.id().equals(value)).findFirst()
				.map(Choice::label).orElse(choices.isEmpty() ? LocalText.ofCell(value) : value))
				.collect(Collectors.joining("; "));
	}

	/** Typed values as {@link Axes} takes them, with ids for words; the usual ones if none are typed. */
	public String values(String typed) {
		if (typed.isBlank()) {
			return String.join(";", usual);
		}
		return Axes.rewritten(typed,
				part -> choices.stream().filter(choice -> CellText.folded(choice.label()).equals(CellText.folded(part)))
						.map(Choice::id).findFirst().orElse(part));
	}

	private static Sweepable special(String name, List<Choice> choices, List<String> usual) {
		return new Sweepable(name, Messages.text("sweep." + name), Messages.text("sweep." + name + "Help"), choices,
				usual);
	}

	/** None for free text, such as a name. */
	private static Stream<Sweepable> of(Study study, EObject owner, Column column, String name, String label) {
		List<Choice> choices = Choice.allOf(column, study).stream().filter(choice -> !choice.id().isEmpty()).toList();
		if (!column.isNumeric() && choices.isEmpty()) {
			return Stream.empty();
		}
		String unit = column.unit(study.getSettings().getCurrency());
		List<String> usual = column.isNumeric() ? around(owner, column) : choices.stream().map(Choice::id).toList();
		return Stream.of(new Sweepable(name, unit.isEmpty() ? label : label + " (" + unit + ")", column.help(), choices,
				USUAL_SETTINGS.getOrDefault(name, usual)));
	}

	/** From half the present value to half as much again, as far as the column allows. */
	private static List<String> around(EObject owner, Column column) {
		double now = ((Number) owner.eGet(column.feature())).doubleValue();
		if (now == 0 || !Double.isFinite(now)) {
			return List.of();
		}
		return DoubleStream.of(0.5, 0.75, 1, 1.25, 1.5)
				.map(factor -> factor == 1 ? now : BigDecimal.valueOf(factor * now).round(ROUND).doubleValue())
				.map(value -> owner.eGet(column.feature()) instanceof Integer ? Math.rint(value) : value)
				.filter(value -> column.range().objection(value).isEmpty()).distinct().mapToObj(Numbers::text).toList();
	}
}
