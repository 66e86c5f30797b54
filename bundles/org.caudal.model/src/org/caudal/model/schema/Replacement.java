package org.caudal.model.schema;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a plan uses in place of an element's own value in a column: values by period, or the table or column that the
 * metamodel names in {@code replacedBy}.
 */
public final class Replacement {
	private final Study study;
	private final ElementColumn target;
	private final Optional<EStructuralFeature> substitute;
	/** In how many periods the element's own value still holds. */
	private final int ownPeriods;
	private final DoubleSummaryStatistics inEffect;

	private Replacement(Study study, ElementColumn target, Optional<EStructuralFeature> substitute, int ownPeriods,
			DoubleStream inEffect) {
		this.study = study;
		this.target = target;
		this.substitute = substitute;
		this.ownPeriods = ownPeriods;
		this.inEffect = inEffect.filter(Double::isFinite).summaryStatistics();
	}

	/** Empty if the object's own value holds in every period. */
	public static Optional<Replacement> of(EObject owner, Column column) {
		if (!(owner instanceof Element element && owner.eContainer() instanceof Study study)) {
			return Optional.empty();
		}
		ElementColumn target = new ElementColumn(element, column);
		return ofWholeColumn(target).or(() -> byPeriod(study, target));
	}

	/** The table or column that replaces both an element's own value and its values by period, if one is given. */
	public static Optional<Replacement> ofWholeColumn(ElementColumn target) {
		Element element = target.element();
		return target.column().replacedBy(element.eClass())
				.flatMap(feature -> Studies.containing(element).flatMap(study -> by(feature, study, target)));
	}

	private static Optional<Replacement> by(EStructuralFeature substitute, Study study, ElementColumn target) {
		if (!ScenarioEntry.TABLES.contains(substitute)) {
			return Optional.of(substitute).filter(target.element()::eIsSet)
					.map(given -> new Replacement(study, target, Optional.of(given), 0, tabled(target, given)));
		}
		// Scenarios hold a column's own values only if it is one that varies by period.
		return Optional.of(scenarios(study, substitute, target.element())).filter(rows -> !rows.isEmpty())
				.map(rows -> new Replacement(study, target, Optional.of(substitute), 0,
						target.column().variesByPeriod() ? rows.stream().flatMapToDouble(row -> row.values().stream())
								: DoubleStream.empty()));
	}

	private static List<ScenarioEntry> scenarios(Study study, EStructuralFeature table, Element subject) {
		return ScenarioEntry.allOf(study, (EReference) table).stream().filter(row -> row.subject() == subject).toList();
	}

	/** The same for a place, which need not be a column. */
	public static Optional<Replacement> at(Spot spot) {
		return Column.exists(spot.feature()) ? of(spot.owner(), Column.of(spot.feature())) : Optional.empty();
	}

	/** Those of all the columns of an element. */
	public static List<Replacement> allOf(Element element) {
		return Column.allOf(element.eClass()).stream().flatMap(column -> of(element, column).stream()).toList();
	}

	private static Optional<Replacement> byPeriod(Study study, ElementColumn target) {
		if (!target.column().variesByPeriod() || target.element().getSeries().isEmpty()) {
			return Optional.empty();
		}
		ByPeriod values = ByPeriod.of(target.element(), (EAttribute) target.column().feature());
		int periods = values.series().isPresent() ? study.getPeriods().size() : 0;
		int overridden = (int) IntStream.range(0, periods).filter(values::isOverridden).count();
		boolean hasDefault = !target.column().defaultText().isEmpty();
		return overridden == 0 ? Optional.empty()
				: Optional.of(new Replacement(study, target, Optional.empty(), periods - overridden,
						IntStream.range(0, periods).filter(t -> hasDefault || values.isGiven(t))
								.mapToDouble(values::at)));
	}

	/** A table gives its last column as a function of its first. */
	private static DoubleStream tabled(ElementColumn target, EStructuralFeature substitute) {
		if (!(substitute instanceof EReference table && target.element().eGet(table) instanceof List<?> rows)) {
			return DoubleStream.empty();
		}
		record Point(double x, double y) {
		}
		List<Column> columns = new StudyTable(table).columns();
		EStructuralFeature first = columns.get(0).feature();
		EStructuralFeature last = columns.get(columns.size() - 1).feature();
		List<Point> points = rows.stream().map(EObject.class::cast).filter(row -> row.eIsSet(last))
				.map(row -> new Point(((Number) row.eGet(first)).doubleValue(),
						((Number) row.eGet(last)).doubleValue()))
				.sorted(Comparator.comparingDouble(Point::x)).toList();
		return target.column().isSlope()
				? IntStream.range(1, points.size()).mapToDouble(
						i -> (points.get(i).y - points.get(i - 1).y) / (points.get(i).x - points.get(i - 1).x))
				: points.stream().mapToDouble(Point::y);
	}

	/** The element and its column. */
	public ElementColumn target() {
		return target;
	}

	/** Whether the element's own value holds in no period, so that changing it leaves the plan as it is. */
	public boolean isTotal() {
		return ownPeriods == 0;
	}

	/** Whether it is a series, and not another table or column. */
	public boolean isByPeriod() {
		return substitute.isEmpty();
	}

	/** Whether it says all that a warning on the same value would, which is that the value is not used. */
	public boolean coversWarnings() {
		return substitute.isPresent();
	}

	/** The least of the values in effect, if any are. */
	public Optional<Double> least() {
		return Optional.of(inEffect.getMin()).filter(any -> inEffect.getCount() > 0);
	}

	/** A few words, for a cell that would otherwise show the element's own value. */
	public String brief() {
		if (inEffect.getCount() == 0) {
			return Messages.text("replaced.unused");
		}
		String own = target.column().text(target.element());
		if (!isTotal() && !own.isEmpty()) {
			return Messages.text("replaced.briefSome", own, range());
		}
		return Messages.text(isByPeriod() ? "replaced.briefPeriods" : "replaced.briefTable", range());
	}

	/** A sentence on what is used instead, with its range. */
	public String cause() {
		String range = (range() + " " + target.column().unit(study.getSettings().getCurrency())).strip();
		if (isByPeriod()) {
			return Messages.text("replaced.byPeriod", range);
		} else if (substitute.get() instanceof EReference table) {
			String label = new StudyTable(table).label();
			return inEffect.getCount() == 0 ? Messages.text("replaced.byOther", label)
					: Messages.text("replaced.byTable", label, range);
		}
		return Messages.text("replaced.byOther", Column.of(substitute.get()).label());
	}

	/** The {@link #cause}, and what a new value of the element's own would do. */
	public String explanation() {
		return cause() + " " + (isTotal() ? Messages.text("replaced.noEffect")
				: Messages.text("replaced.someEffect", ownPeriods, study.getPeriods().size()));
	}

	/** The same for a value that a command gives, with what to change in the study's tables instead. */
	public String warning() {
		String remedy = substitute
				.map(feature -> feature instanceof EReference table
						? Messages.text("replaced.editTable", new StudyTable(table).name())
						: Messages.text("replaced.editColumn", Column.of(feature).name()))
				.orElseGet(() -> Messages.text("replaced.editSeries", target));
		return explanation() + " " + remedy;
	}

	/** Takes away all that replaces the element's own value. */
	public void remove() {
		substitute.ifPresent(feature -> {
			if (ScenarioEntry.TABLES.contains(feature)) {
				((List<?>) study.eGet(feature)).removeAll(scenarios(study, feature, target.element()).stream()
						.map(ScenarioEntry::row).collect(Collectors.toSet()));
			} else {
				target.element().eUnset(feature);
			}
		});
		target.element().getSeries().removeIf(series -> target.column().name().equals(series.getColumn()));
	}

	private String range() {
		String low = rounded(inEffect.getMin());
		String high = rounded(inEffect.getMax());
		return low.equals(high) ? low : Messages.text("replaced.range", low, high);
	}

	/** With no grouping, and never three decimals after a whole part, so that it reads the same in any country. */
	private static String rounded(double value) {
		return new DecimalFormat(Math.abs(value) < 1 ? "0.####" : "0.##",
				DecimalFormatSymbols.getInstance(Formats.locale())).format(value);
	}
}
