package org.caudal.planning.solving;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.formulation.Margin;
import org.caudal.planning.internal.Messages;

/**
 * Prices demand and water at the margin, with a plan's commitments and demand levels held as they are.
 *
 * @param study the study
 * @param engine solves the linear programs
 * @param notices hears if that fails
 */
record Marginals(Study study, Engine engine, Consumer<String> notices) {

	private static final double MOST_SECONDS = 10;
	/** What they may take once the time limit has passed. */
	private static final double LEAST_SECONDS = 2;

	Schedule addTo(Schedule schedule, Attempt attempt) {
		// Supply may be under a level by the tolerance, which fixed commitments could not make up.
		Map<String, Numbers> levels = new LinkedHashMap<>(attempt.levelsMw());
		levels.replaceAll((market, level) -> Numbers.generate(level.size(),
				t -> Math.min(level.get(t), schedule.all(Quantity.NET_MW).get(market).get(t))));
		Formulation fixed = Formulation.covering(study, levels);
		List<Margin> margins = fixed.margins();
		double[] rates = rates(fixed, attempt.solution(),
				margins.stream().flatMap(margin -> margin.byPeriod().stream()).toList());
		Map<Quantity, Map<String, Numbers>> found = new EnumMap<>(Quantity.class);
		int periods = study.getPeriods().size();
		for (int i = 0; i < margins.size(); i++) {
			Margin margin = margins.get(i);
			int first = i * periods;
			int sign = fixed.program().sense().sign() * (margin.quantity() == Quantity.MARGINAL_COST_PER_MWH ? 1 : -1);
			found.computeIfAbsent(margin.quantity(), any -> new LinkedHashMap<>()).put(margin.element().getName(),
					Numbers.generate(periods, t -> sign * rates[first + t] + 0.0));
		}
		Schedule fuller = schedule;
		for (Map.Entry<Quantity, Map<String, Numbers>> quantity : found.entrySet()) {
			fuller = fuller.with(quantity.getKey(), quantity.getValue());
		}
		return fuller;
	}

	private double[] rates(Formulation fixed, Solution solution, List<ShadowPrices.Shift> shifts) {
		if (shifts.isEmpty()) {
			return new double[0];
		}
		Program linear = fixed.program()
				.withVariables(variable -> variable.integer()
						? variable.between(solution.value(variable), solution.value(variable)).relaxed()
						: variable);
		Deadline deadline = new Deadline(
				Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, engine.deadline().remainingSeconds())));
		String unfinished = Messages.text("marginals.unfinished");
		try {
			double[] rates = new ShadowPrices(engine.solver().solver(), deadline, engine.monitor()).of(linear, shifts);
			if (deadline.hasPassed() || engine.monitor().isCancelled()) {
				notices.accept(unfinished);
			} else if (Arrays.stream(rates).anyMatch(Double::isNaN)) {
				notices.accept(Messages.text("marginals.blank"));
			}
			return rates;
		} catch (SolverException e) {
			notices.accept(Messages.text("marginals.failed", e.getMessage()));
			return DoubleStream.generate(() -> Double.NaN).limit(shifts.size()).toArray();
		}
	}
}
