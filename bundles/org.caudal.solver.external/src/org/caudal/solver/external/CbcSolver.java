package org.caudal.solver.external;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

import org.caudal.optimization.Solution;

/** COIN-OR's {@code cbc}. */
public final class CbcSolver extends ExternalSolver {
	/** The text solution has only eight digits, so the values come from CBC's binary one. */
	private static final String EXACT_VALUES = "values.bin";
	/** Half of the last place of three decimals, and the most that half of a sixth digit can be of its number. */
	private static final double THIRD_DECIMAL = 5e-4;
	private static final double SIXTH_DIGIT = 5e-6;
	private static final double CLOCK_TICK_SECONDS = 0.01;

	/** Called by the extension registry. */
	public CbcSolver() {
		super(SolverProgram.CBC);
	}

	@Override
	List<String> prepare(Exchange exchange, double gap, double seconds) throws IOException {
		// CBC divides by the larger of the objective and the bound, so it needs a smaller gap to meet ours.
		return List.of(exchange.writeModel("model.mps"), "-ratioGap", Double.toString(gap / (1 + gap)), "-timeMode",
				"elapsed",
				"-seconds", Double.toString(seconds), "-solve", "-solution", Exchange.SOLUTION, "-saveSolution",
				EXACT_VALUES);
	}

	@Override
	Optional<Solution> read(Exchange exchange, double gap) throws IOException {
		String verdict = exchange.text(Exchange.SOLUTION).lines().findFirst().orElse("");
		double bound = exchange.printed("^Lower bound: +" + Exchange.NUMBER).map(CbcSolver::beforeRounding)
				.orElse(Double.NaN);
		if (verdict.startsWith("Optimal")) {
			boolean earlyExit = verdict.contains("gap") || exchange.said("within gap|Exiting as integer gap");
			return Optional.of(exchange.optimal(values(exchange), earlyExit ? gap : 0, bound));
		} else if (verdict.startsWith("Stopped on time") || verdict.startsWith("Stopped on ctrl-c")
				|| verdict.startsWith("Stopped on iterations")) {
			boolean found = exchange.program().integerCount() > 0 && !verdict.contains("no integer solution")
					&& exchange.said("^Objective value:");
			return Optional.of(found ? Solution.feasible(values(exchange), bound) : Solution.stopped(Double.NaN));
		} else if (verdict.matches("(Infeasible|Integer infeasible|Unbounded).*")) {
			// Preprocessing that runs out of time says "infeasible" too.
			boolean timedOut = exchange.remainingSeconds() <= CLOCK_TICK_SECONDS;
			return Optional.of(timedOut ? Solution.stopped(Double.NaN) : Solution.unbounded());
		}
		return Optional.empty();
	}

	/** The least that a printed number can have been. CBC 2.10 prints three decimals, and later versions six digits. */
	private static double beforeRounding(String printed) {
		BigDecimal number = new BigDecimal(printed);
		double value = number.doubleValue();
		return value
				- Math.min(number.ulp().doubleValue() / 2, Math.max(THIRD_DECIMAL, SIXTH_DIGIT * Math.abs(value)));
	}

	/** Two ints, for rows and columns; then doubles: the objective, two for each row, and the columns' values. */
	private static double[] values(Exchange exchange) throws IOException {
		ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(exchange.file(EXACT_VALUES)))
				.order(ByteOrder.nativeOrder());
		int rows = bytes.getInt();
		double[] values = new double[exchange.program().variables().size()];
		bytes.position(2 * Integer.BYTES + (1 + 2 * rows) * Double.BYTES).asDoubleBuffer().get(values);
		return values;
	}
}
