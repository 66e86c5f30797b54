package org.caudal.planning.solving;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.builder.MarginalValue;
import org.caudal.planning.builder.Margins;

/**
 * Prices demand, water and other limits at the margin, with a plan's commitments and demand levels held as they are.
 *
 * @param optimizer solves the linear programs
 * @param notices hears if that fails
 */
record MarginalValues(Optimizer optimizer, Consumer<String> notices) {
	private static final double MOST_SECONDS = 10;
	/** What they may take once the time limit has passed. */
	private static final double LEAST_SECONDS = 2;
	private static final double SAME_OBJECTIVE = 1e-9;

	Schedule addTo(Schedule schedule, SolvedModel solved) {
		List<MarginalValue> wanted = solved.formulation().marginalValues();
		double[] rates = wanted.isEmpty() ? new double[0]
				: rates(solved, wanted.stream().flatMap(value -> value.byPeriod().stream()).toList());
		int periods = solved.formulation().model().window().size();
		Map<Quantity, Map<String, Numbers>> found = new EnumMap<>(Quantity.class);
		for (int i = 0; i < wanted.size(); i++) {
			MarginalValue value = wanted.get(i);
			int first = i * periods;
			int sign = solved.formulation().program().sense().sign() * (value.isCost() ? 1 : -1);
			found.computeIfAbsent(value.quantity(), any -> new LinkedHashMap<>()).put(value.element().getName(),
					Numbers.generate(periods, t -> sign * rates[first + t] + 0.0));
		}
		return schedule.with(found);
	}

	private double[] rates(SolvedModel solved, List<List<ShadowPrices.Shift>> moves) {
		Deadline deadline = new Deadline(
				Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, optimizer.deadline().remainingSeconds())));
		try {
			double[] rates = new ShadowPrices(optimizer.solver().solver(), deadline, optimizer.monitor())
					.of(linear(solved, deadline), moves);
			if (deadline.hasPassed() || optimizer.monitor().isCancelled()) {
				notices.accept(Messages.text("marginals.unfinished"));
			} else if (Arrays.stream(rates).anyMatch(Double::isNaN)) {
				notices.accept(Messages.text("marginals.blank"));
			}
			return rates;
		} catch (SolverException e) {
			notices.accept(Messages.text("marginals.failed", e.getMessage()));
			return DoubleStream.generate(() -> Double.NaN).limit(moves.size()).toArray();
		}
	}

	/** An idle store may go either way, unless that would let it gain by going both ways at once. */
	private Program linear(SolvedModel solved, Deadline deadline) throws SolverException {
		double[] values = solved.values();
		Margins margins = solved.formulation().model().margins();
		Program fixed = margins.fixed(solved.holdingLevels(values), values);
		Optional<Program> freer = margins.withIdleModesFree(fixed, values);
		if (freer.isEmpty()) {
			return fixed;
		}
		Solution best = optimizer.solver().solver().solve(freer.get(),
				SolveOptions.DEFAULT.withGap(0).withTimeLimit(deadline.remainingSeconds()),
				optimizer.monitor()::isCancelled);
		double planned = fixed.objectiveAt(values);
		return best.status() == Status.OPTIMAL && (margins.keepsModes(best.values()) || Math
				.abs(fixed.objectiveAt(best.values()) - planned) <= SAME_OBJECTIVE * Math.max(1, Math.abs(planned)))
						? freer.get()
						: fixed;
	}
}
