package org.caudal.io.scenarios;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.caudal.io.history.History;
import org.caudal.io.history.Step;
import org.caudal.io.history.Unit;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.statistics.FitTester;
import org.caudal.statistics.Sample;
import org.caudal.statistics.TestedFit;

/**
 * Values to fit distributions to, and the fits once they are made.
 *
 * @param name what the values are
 * @param unit their unit, or ""
 * @param sample the values
 * @param fits every family that could be fitted, the lowest AIC first
 */
public record Fitting(String name, String unit, Sample sample, List<TestedFit> fits) {
	/** A history's values as means over a step, multiplied by a factor. */
	public static Fitting of(History history, Step per, double scale) throws ValueException {
		History means = history.per(per);
		double[] values = means.present().map(value -> value * scale).toArray();
		if (values.length == 0) {
			throw new ValueException(Messages.text("fit.empty", per, history.origin()));
		}
		String name = means == history ? Messages.text("fit.values", history.origin(), history.first(), history.last())
				: Messages.text("fit.means", history.origin(), history.first(), history.last(), per);
		return new Fitting(name,
				(history.unit().map(Unit::text).orElse("") + (scale == 1 ? "" : " × " + LocalText.of(scale))).strip(),
				Sample.of(values), List.of());
	}

	/** Each period of each market of a study's prices or demand, which must have no errors. */
	public static List<Fitting> of(Study study, DataKind kind) {
		return ScenarioTable.of(study, kind).stream()
				.flatMap(table -> table.elements().stream()
						.flatMap(market -> IntStream.range(0, table.periods())
								.mapToObj(t -> new Fitting(
										Messages.text("fit.of." + kind, market.getName(),
												study.getPeriods().get(t).getName()),
										ScenarioTable.unit(study, kind),
										Sample.weighted(table.column(market, t), table.weights()), List.of()))))
				.toList();
	}

	/** The same values with their fits. */
	public Fitting fitted(FitTester tester, BooleanSupplier cancelled) {
		return new Fitting(name, unit, sample, tester.test(sample, cancelled));
	}
}
