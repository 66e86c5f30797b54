package org.caudal.solver.external;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.optimization.Solution;

/** Gurobi's {@code gurobi_cl}, whose gap is the same as ours. It has not been tested against the real program. */
public final class GurobiSolver extends ExternalSolver {
	/** Called by the extension registry. */
	public GurobiSolver() {
		super(SolverProgram.GUROBI);
	}

	@Override
	List<String> prepare(Exchange exchange, double gap, double seconds) throws IOException {
		return List.of("MIPGap=" + gap, "TimeLimit=" + seconds, "ResultFile=" + Exchange.SOLUTION,
				exchange.writeModel("model.lp"));
	}

	@Override
	Optional<Solution> read(Exchange exchange, double gap) throws IOException {
		Map<String, Double> byName = exchange.text(Exchange.SOLUTION).lines()
				.filter(line -> !line.isBlank() && !line.startsWith("#"))
				.map(line -> line.strip().split("\\s+"))
				.collect(Collectors.toMap(words -> words[0], words -> Double.valueOf(words[1])));
		double bound = exchange.number("^Best objective .*, best bound " + Exchange.NUMBER);
		if (exchange.said("^Optimal (solution found|objective)")) {
			return Optional.of(exchange.optimal(exchange.inOrder(byName), gap, bound));
		} else if (exchange.said("^(Time limit reached|Solve interrupted)")) {
			boolean found = !byName.isEmpty() && exchange.program().integerCount() > 0;
			return Optional.of(found ? Solution.feasible(exchange.inOrder(byName), bound) : Solution.stopped(bound));
		} else if (exchange
				.said("^(Model is (infeasible or )?unbounded|Unbounded model|Infeasible or unbounded model)")) {
			return Optional.of(Solution.unbounded());
		}
		return exchange.said("^(Model is infeasible|Infeasible model)") ? Optional.of(Solution.infeasible())
				: Optional.empty();
	}
}
