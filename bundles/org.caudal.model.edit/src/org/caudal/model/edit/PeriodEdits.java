package org.caudal.model.edit;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.CaudalFactory;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Series;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes the horizon and the values by period, keeping every row of values in step with the periods. */
public final class PeriodEdits {
	private PeriodEdits() {
	}

	/** Adds a period at the end, as long as the last. Scenarios get a blank for it. */
	public static Period append(Study study) {
		List<Period> periods = study.getPeriods();
		Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
		Set<String> taken = periods.stream().map(period -> Names.key(period.getName())).collect(Collectors.toSet());
		Period period = CaudalFactory.eINSTANCE.createPeriod();
		period.setName(IntStream.iterate(periods.size() + 1, n -> n + 1).mapToObj(n -> "t" + n)
				.filter(name -> !taken.contains(name)).findFirst().orElseThrow());
		period.setHours(last == null ? 1 : last.getHours());
		period.setStart(last == null ? null : startOf(last, Math.max(0, last.getHours())));
		periods.add(period);
		changeRows(study, values -> resized(values, periods.size()));
		study.getStates().forEach(row -> resize(row, periods.size()));
		return period;
	}

	/**
	 * Adds a period before another, and as long. Scenarios get a blank for it. No other period's start changes, so
	 * unless it fills a gap, an overlap is then listed as a problem.
	 */
	public static void insert(Study study, int index) {
		Period next = study.getPeriods().get(index);
		Period period = append(study);
		int last = study.getPeriods().size() - 1;
		study.getPeriods().move(index, last);
		period.setHours(next.getHours());
		if (index == 0) {
			period.setStart(startOf(next, -period.getHours()));
		} else {
			Period previous = study.getPeriods().get(index - 1);
			period.setStart(startOf(previous, previous.getHours()));
			// A stage is a run of periods, which a blank would cut in two.
			period.setStage(Objects.equals(previous.getStage(), next.getStage()) ? next.getStage() : null);
		}
		changeRows(study, values -> Numbers.generate(last + 1,
				t -> t == index ? Double.NaN : values.get(t < index ? t : t - 1)));
		study.getStates().forEach(row -> row.getLabels().move(index, last));
	}

	/** Some hours after a period begins; null if it has no start. */
	private static LocalDateTime startOf(Period period, double laterH) {
		return period.getStart() != null && Math.abs(laterH) < Short.MAX_VALUE
				? period.getStart().plusSeconds(Math.round(laterH * 3600))
				: null;
	}

	/** Removes the periods at some indices. */
	public static void remove(Study study, Set<Integer> indices) {
		List<Period> periods = study.getPeriods();
		int count = periods.size();
		int[] kept = IntStream.range(0, count).filter(t -> !indices.contains(t)).toArray();
		periods.removeAll(indices.stream().map(periods::get).collect(Collectors.toSet()));
		changeRows(study, values -> Numbers.generate(kept.length,
				t -> values == null || values.isBlank(kept[t]) ? Double.NaN : values.get(kept[t])));
		for (StateRow row : study.getStates()) {
			resize(row, count);
			indices.stream().sorted(Comparator.reverseOrder()).forEach(t -> row.getLabels().remove((int) t));
		}
	}

	/** The series of an element's column, if it has one. */
	public static Optional<Series> series(ElementColumn target) {
		return target.element().getSeries().stream().filter(series -> target.column().name().equals(series.getColumn()))
				.findFirst();
	}

	/** Replaces the values by period of an element's column. If all are blank, it no longer varies. */
	public static void setSeries(ElementColumn target, Numbers values) {
		Optional<Series> present = series(target);
		if (values.stream().allMatch(Double::isNaN)) {
			present.ifPresent(EcoreUtil::remove);
		} else if (present.isEmpty()) {
			Series series = CaudalFactory.eINSTANCE.createSeries();
			series.setColumn(target.column().name());
			series.setValues(values);
			target.element().getSeries().add(series);
		} else if (!values.equals(present.get().getValues())) {
			present.get().setValues(values);
		}
	}

	/** A row cut or padded with blanks to a length. The row may be null. */
	public static Numbers resized(Numbers values, int size) {
		return Numbers.generate(size, t -> values == null || values.isBlank(t) ? Double.NaN : values.get(t));
	}

	/** Cuts a row of states to a length, or pads it with blanks. */
	public static void resize(StateRow row, int size) {
		List<String> labels = row.getLabels();
		labels.subList(Math.min(size, labels.size()), labels.size()).clear();
		labels.addAll(Collections.nCopies(size - labels.size(), ""));
	}

	/** A row of the given length, with one value set from text. */
	public static Numbers withValue(Numbers values, int size, int index, String text, NumberReader numbers)
			throws ValueException {
		double[] changed = resized(values, size).toArray();
		changed[index] = Names.tidy(text).isEmpty() ? Double.NaN : numbers.read(Names.tidy(text));
		return Numbers.of(changed);
	}

	private static void changeRows(Study study, UnaryOperator<Numbers> change) {
		ScenarioEntry.TABLES.stream().flatMap(table -> ScenarioEntry.allOf(study, table).stream())
				.forEach(row -> row.setValues(change.apply(row.values())));
		Studies.elements(study).forEach(
				element -> element.getSeries().forEach(series -> series.setValues(change.apply(series.getValues()))));
	}
}
