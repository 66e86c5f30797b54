package org.caudal.solver.external;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

import org.caudal.optimization.Solution;

/** GLPK's {@code glpsol}. Its gap is the same as ours. */
public final class GlpkSolver extends ExternalSolver {
	/** The log has ten digits. */
	private static final double ROUNDING = 1e-9;

	/** Called by the extension registry. */
	public GlpkSolver() {
		super(SolverProgram.GLPK);
	}

	@Override
	List<String> prepare(Exchange exchange, double gap, double seconds) throws IOException {
		return List.of("--freemps", exchange.writeModel("model.mps"), "--mipgap", Double.toString(gap), "--pcost",
				"--tmlim", Long.toString((long) Math.ceil(seconds)), "--write", Exchange.SOLUTION);
	}

	@Override
	Optional<Solution> read(Exchange exchange, double gap) throws IOException {
		List<String[]> lines = exchange.text(Exchange.SOLUTION).lines().map(line -> line.split(" ")).toList();
		// "s mip ROWS COLUMNS STATUS" and "j COLUMN VALUE"; or "s bas ROWS COLUMNS PRIMAL DUAL" and "j COLUMN STATE
		// VALUE".
		String status = lines.stream().filter(words -> words[0].equals("s"))
				.map(words -> words[1].equals("mip") ? words[4] : words[4] + words[5]).findFirst().orElse("");
		double[] values = lines.stream().filter(words -> words[0].equals("j"))
				.limit(exchange.program().variables().size())
				.mapToDouble(words -> Double.parseDouble(words[status.length() + 1])).toArray();
		double printed = exchange.number("^\\+.* >= +" + Exchange.NUMBER);
		double bound = printed - ROUNDING * Math.abs(printed);
		if (status.equals("o") || status.equals("ff")) {
			return Optional.of(exchange.optimal(values, 0, Double.NaN));
		} else if (status.equals("f")) {
			return Optional.of(exchange.said("MIP GAP TOLERANCE REACHED") ? exchange.optimal(values, gap, bound)
					: Solution.feasible(values, bound));
		} else if (exchange.said("HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION")) {
			return Optional.of(Solution.infeasible());
		} else if (exchange.said("HAS NO DUAL FEASIBLE SOLUTION|HAS UNBOUNDED")) {
			return Optional.of(Solution.unbounded());
		}
		return exchange.said("TIME LIMIT EXCEEDED") ? Optional.of(Solution.stopped(bound)) : Optional.empty();
	}
}
