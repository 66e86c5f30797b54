package org.caudal.solver.highs;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.Search;

import com.sun.jna.Pointer;

/** One solve on HiGHS: its options, its callbacks and the meaning of its statuses. */
final class HighsSearch implements Search {
	/** The most integer variables that a program is taken to be small with. */
	private static final int SMALL = 3000;

	private final HighsApi api;
	private final Program program;
	private final SolveOptions options;
	private final SolveMonitor monitor;
	private final Deadline deadline;
	private volatile double[] incumbent;
	private volatile double bound = Double.NaN;
	private Thread runner;

	HighsSearch(HighsApi api, Program program, SolveOptions options, SolveMonitor monitor, Deadline deadline) {
		this.api = api;
		this.program = program;
		this.options = options;
		this.monitor = monitor;
		this.deadline = deadline;
	}

	@Override
	public Solution run() throws SolverException {
		runner = Thread.currentThread();
		int status = attempt(true);
		if (status == HighsApi.INFEASIBLE || status == HighsApi.UNBOUNDED_OR_INFEASIBLE) {
			// Presolve cannot tell the two apart, and its tolerances can lose a thin feasible set.
			status = attempt(false);
		}
		return switch (status) {
		case HighsApi.OPTIMAL -> optimum();
		case HighsApi.TIME_LIMIT, HighsApi.SOLUTION_LIMIT, HighsApi.INTERRUPTED -> bestSoFar();
		case HighsApi.INFEASIBLE -> Solution.infeasible();
		case HighsApi.UNBOUNDED, HighsApi.UNBOUNDED_OR_INFEASIBLE -> Solution.unbounded();
		default -> throw failure(status);
		};
	}

	@Override
	public Solution bestSoFar() {
		double[] values = incumbent;
		return values == null ? Solution.stopped(bound) : Solution.feasible(values, bound);
	}

	private Solution optimum() throws SolverException {
		if (incumbent == null) {
			throw failure(HighsApi.OPTIMAL);
		}
		return Solution.optimal(incumbent, program.integerCount() > 0 ? bound : program.objectiveAt(incumbent));
	}

	private int attempt(boolean presolve) throws SolverException {
		bound = Double.NaN;
		try (HighsModel model = new HighsModel(api, program)) {
			model.set("output_flag", false);
			model.set("threads", 1);
			model.set("presolve", presolve ? "choose" : "off");
			model.set("time_limit", deadline.remainingSeconds());
			// HiGHS divides by the incumbent, as Caudal does.
			model.set("mip_rel_gap", options.gap());
			model.set("mip_abs_gap", 0.0);
			model.set("mip_max_nodes", options.nodeLimit().orElse(Integer.MAX_VALUE));
			model.listen(this::hear, HighsApi.ON_SIMPLEX_INTERRUPT, HighsApi.ON_IPM_INTERRUPT,
					HighsApi.ON_MIP_INTERRUPT, HighsApi.ON_IMPROVING_SOLUTION);
			tune(model);
			int status = model.run(options.start());
			model.feasibleValues().ifPresent(values -> incumbent = values);
			if (program.integerCount() > 0) {
				bound = model.mipBound();
			}
			return status;
		}
	}

	/**
	 * In a small program, or a short search, heuristics, restarts and strong branching take several times as long as
	 * the search that they would save. A large one with a start keeps only RINS, the heuristic that improves on it.
	 * HiGHS has had switches for its heuristics since 1.11.
	 */
	private void tune(HighsModel model) throws SolverException {
		model.turnOffIfKnown("mip_heuristic_run_feasibility_jump");
		boolean small = program.integerCount() <= SMALL;
		boolean brief = options.nodeLimit().isPresent();
		if (small || brief || options.start().isPresent()) {
			model.set("mip_pscost_minreliable", brief && !small ? 0 : 2);
			List.of("mip_heuristic_run_rens", "mip_heuristic_run_root_reduced_cost", "mip_allow_restart")
					.forEach(model::turnOffIfKnown);
		}
		if (small || brief) {
			model.set("mip_heuristic_effort", 0.0);
			model.turnOffIfKnown("mip_heuristic_run_rins");
		}
	}

	private void hear(int event, Pointer message, Pointer output, Pointer input, Pointer userData) {
		if (event == HighsApi.ON_IMPROVING_SOLUTION) {
			incumbent = api.getCallbackDataOutItem(output, "mip_solution").getDoubleArray(0,
					program.variables().size());
			report();
			monitor.found(incumbent);
			return;
		}
		if (event == HighsApi.ON_MIP_INTERRUPT) {
			double newBound = api.getCallbackDataOutItem(output, "mip_dual_bound").getDouble(0);
			if (newBound != bound) {
				bound = newBound;
				report();
			}
		}
		input.setInt(0, runner.isInterrupted() || monitor.isCancelled() ? 1 : 0);
	}

	private void report() {
		monitor.report(new Progress(incumbent == null ? Double.NaN : program.objectiveAt(incumbent), bound));
	}

	private static SolverException failure(int status) {
		return new SolverException(Messages.text("status.unusable", status));
	}
}
