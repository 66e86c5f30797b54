package org.caudal.report.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.ScenarioEntry;

/**
 * An input of one run that has a value for each period, in one row or in a row for each scenario.
 *
 * @param periods the run's periods
 * @param scenarios the name of each row; "" for a lone one
 * @param weights the probability of each, on any scale
 * @param rows the values
 */
record Block(List<Period> periods, List<String> scenarios, Numbers weights, List<Numbers> rows) {
	static Block of(Study study, ByPeriod values) {
		return new Block(study.getPeriods(), List.of(""), Numbers.of(1),
				List.of(Numbers.generate(study.getPeriods().size(),
						t -> values.isGiven(t) || values.at(t) == 0 ? values.at(t) : Double.NaN)));
	}

	static Block of(Study study, List<ScenarioEntry> entries) {
		return new Block(study.getPeriods(), entries.stream().map(ScenarioEntry::scenario).toList(),
				Numbers.generate(entries.size(), k -> entries.get(k).weight()),
				entries.stream().map(ScenarioEntry::values).toList());
	}

	int size() {
		return rows.size() * periods.size();
	}

	boolean hasShapeOf(Block other) {
		return rows.size() == other.rows.size() && periods.size() == other.periods.size();
	}

	double at(int cell) {
		return rows.get(cell / periods.size()).get(cell % periods.size());
	}

	String place(int cell) {
		String scenario = scenarios.get(cell / periods.size());
		return (scenario.isEmpty() ? "" : scenario + ", ") + periods.get(cell % periods.size()).getName();
	}

	/** Weighted by probability and by hours, over the cells that have a value. */
	double mean() {
		double sum = 0;
		double total = 0;
		for (int cell = 0; cell < size(); cell++) {
			if (Double.isFinite(at(cell))) {
				double weight = weights.get(cell / periods.size()) * periods.get(cell % periods.size()).getHours();
				sum += weight * at(cell);
				total += weight;
			}
		}
		return total > 0 ? new BigDecimal(sum / total, new MathContext(12)).doubleValue() : Double.NaN;
	}
}
