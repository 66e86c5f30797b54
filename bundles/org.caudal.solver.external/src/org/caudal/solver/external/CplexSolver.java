package org.caudal.solver.external;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.caudal.optimization.Solution;

/**
 * The interactive optimiser {@code cplex}, whose gap is the same as ours. It has not been tested against the real
 * program.
 */
public final class CplexSolver extends ExternalSolver {
	private static final Pattern VARIABLE = Pattern
			.compile("<variable\\s[^>]*?name=\"([^\"]+)\"[^>]*?\\svalue=\"([^\"]+)\"");
	private static final Pattern STATUS = Pattern.compile("solutionStatusValue=\"(\\d+)\"");
	/** The line that ends a solve, such as "MIP - Integer infeasible." */
	private static final String VERDICT = "^(CPLEX> )?(MIP|Presolve|Dual simplex|Primal simplex|Barrier) - ";

	/** Called by the extension registry. */
	public CplexSolver() {
		super(SolverProgram.CPLEX);
	}

	@Override
	List<String> prepare(Exchange exchange, double gap, double seconds) throws IOException {
		return List.of("-c", "read " + exchange.writeModel("model.lp"), "set mip tolerances mipgap " + Math.min(1, gap),
				"set timelimit " + seconds, "optimize", "write " + Exchange.SOLUTION, "quit");
	}

	@Override
	Optional<Solution> read(Exchange exchange, double gap) throws IOException {
		String xml = exchange.text(Exchange.SOLUTION);
		double[] values = exchange.inOrder(VARIABLE.matcher(xml).results()
				.collect(Collectors.toMap(match -> match.group(1), match -> Double.valueOf(match.group(2)))));
		double bound = exchange.number("Current MIP best bound = +" + Exchange.NUMBER);
		return switch (STATUS.matcher(xml).results().map(match -> match.group(1)).findFirst().orElse("")) {
		// CPX_STAT_OPTIMAL and CPXMIP_OPTIMAL; CPXMIP_OPTIMAL_TOL; CPXMIP_TIME_LIM_FEAS and CPXMIP_ABORT_FEAS.
		case "1", "101" -> Optional.of(exchange.optimal(values, 0, bound));
		case "102" -> Optional.of(exchange.optimal(values, gap, bound));
		case "107", "113" -> Optional.of(Solution.feasible(values, bound));
		default -> withoutValues(exchange, bound);
		};
	}

	private static Optional<Solution> withoutValues(Exchange exchange, double bound) throws IOException {
		if (exchange.said(VERDICT + "(Time limit exceeded|Aborted)")) {
			return Optional.of(Solution.stopped(bound));
		} else if (exchange.said(VERDICT + ".*[Uu]nbounded")) {
			return Optional.of(Solution.unbounded());
		}
		return exchange.said(VERDICT + "(Integer infeasible|Infeasible)") ? Optional.of(Solution.infeasible())
				: Optional.empty();
	}
}
