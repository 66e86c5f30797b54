package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.history.History;
import org.caudal.io.history.Step;
import org.caudal.io.history.Unit;
import org.caudal.io.scenarios.Fitting;
import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.statistics.Distribution;
import org.caudal.statistics.Sample;
import org.caudal.statistics.TestedFit;
import org.eclipse.emf.ecore.EReference;

/** Charts of histories, scenarios and fits. */
public final class DataPlots {
	private static final int MOST_POINTS = 1000;
	private static final int CURVE_POINTS = 120;
	private static final int DENSITIES = 3;

	private DataPlots() {
	}

	/** A history over time, as daily means if it is long. Gaps show as gaps. */
	public static Plot history(History history) {
		History shown = history.values().size() > MOST_POINTS ? history.per(Step.DAY) : history;
		return new Plot(history.origin(), "", history.unit().map(Unit::text).orElse(""),
				IntStream.range(0, shown.values().size()).mapToObj(i -> Formats.moment(shown.time(i))).toList(),
				List.of(Trace.of(Trace.Mark.LINE, shown == history ? "" : Messages.text("plot.dailyMean"), Trace.MAIN,
						shown.values())));
	}

	/** One element's scenarios in one of a study's tables: their range, their middle 80% and their mean. */
	public static Plot band(Study study, EReference kind, ScenarioTable table, Element element) {
		List<Sample> samples = IntStream.range(0, table.periods())
				.mapToObj(t -> Sample.weighted(table.column(element, t), table.weights())).toList();
		Function<ToDoubleFunction<Sample>, Numbers> each = figure -> Numbers
				.of(samples.stream().mapToDouble(figure).toArray());
		return Plot.overPeriods(study,
				Messages.text(element instanceof Market ? "plot.scenarioBand" : "plot.scenarioBandOf",
						new StudyTable(kind).label(), element.getName(), table.names().size()),
				DataKind.VALUES.stream().filter(data -> ScenarioTable.table(data) == kind)
						.map(data -> ScenarioTable.unit(study, data)).findFirst()
						.orElse(Messages.text("plot.availableShare")),
				List.of(Trace.band(Messages.text("plot.range"), Trace.FAINT, each.apply(Sample::min),
						each.apply(Sample::max)),
						Trace.band(Messages.text("plot.middle"), Trace.MAIN, each.apply(sample -> sample.quantile(0.1)),
								each.apply(sample -> sample.quantile(0.9))),
						Trace.of(Trace.Mark.LINE, Messages.text("plot.mean"), Trace.INK, each.apply(Sample::mean))));
	}

	/** How many scenarios are in each state, by period. Takes each scenario's labels. */
	public static Plot states(Study study, Collection<List<String>> labels) {
		return Plot.overPeriods(study, Messages.text("plot.states"), Messages.text("plot.scenarios"), Trace.stack(labels
				.stream().flatMap(List::stream).distinct().sorted().map(
						state -> Map.entry(state,
								Numbers.generate(study.getPeriods().size(),
										t -> labels.stream().filter(each -> each.get(t).equals(state)).count())))
				.toList()));
	}

	/** A reservoir's inflow by period. */
	public static Plot inflow(Study study, String reservoir, Numbers values) {
		return Plot.overPeriods(study, Messages.text("plot.inflow", reservoir), "m³/s",
				List.of(Trace.of(Trace.Mark.BARS, "", ElementKind.RESERVOIR.colour(), values)));
	}

	/** The histogram of a sample that is not constant, under the densities of a chosen fit and of the best ones. */
	public static Plot densities(Fitting fitting, TestedFit chosen) {
		Sample sample = fitting.sample();
		int bins = (int) Math.min(40, Math.ceil(2 * Math.cbrt(sample.size())));
		double width = (sample.max() - sample.min()) / bins;
		double[] shares = new double[bins];
		IntStream.range(0, sample.size())
				.forEach(i -> shares[Math.min(bins - 1, (int) ((sample.value(i) - sample.min()) / width))] += 100
						* sample.weight(i));
		List<Trace> traces = new ArrayList<>(List.of(Trace.of(Trace.Mark.BARS, "", 0xC5D5E8, Numbers.of(shares))
				.at(Numbers.generate(bins, bin -> sample.min() + (bin + 0.5) * width))));
		Numbers x = Numbers.generate(CURVE_POINTS + 1, i -> sample.min() + i * bins * width / CURVE_POINTS);
		Stream.concat(Stream.of(chosen), fitting.fits().stream()).distinct().limit(DENSITIES).forEach(fit -> {
			Distribution law = fit.fit().distribution();
			traces.add(Trace.of(fit == chosen ? Trace.Mark.LINE : Trace.Mark.DASHED, law.family().id(),
					fit == chosen ? Trace.INK : Trace.colour(2 * traces.size() - 4),
					Numbers.generate(x.size(), i -> 100 * width * Math.exp(law.logDensity(x.get(i))))).at(x));
		});
		return new Plot(Messages.text("plot.histogram"), fitting.unit(), Messages.text("plot.binShare"), List.of(),
				traces);
	}

	/** The sample's quantiles against a fit's. A good fit keeps to the diagonal. */
	public static Plot quantiles(Fitting fitting, TestedFit chosen) {
		Sample sample = fitting.sample();
		Distribution law = chosen.fit().distribution();
		int count = Math.min(MOST_POINTS / 2, sample.size());
		Numbers ends = Numbers.of(sample.min(), sample.max());
		return new Plot(Messages.text("plot.qq"), Messages.text("plot.fitted", law.family().id()),
				Messages.text("plot.observed"), List.of(),
				List.of(Trace.of(Trace.Mark.DASHED, "", Trace.FAINT, ends).at(ends),
						Trace.of(Trace.Mark.POINTS, "", Trace.MAIN,
								Numbers.generate(count, i -> sample.quantile((i + 0.5) / count)))
								.at(Numbers.generate(count, i -> law.quantile((i + 0.5) / count)))));
	}
}
