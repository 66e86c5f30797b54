package org.caudal.optimization.run;

import java.util.Arrays;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;

/**
 * Stands between Caudal and a solver: it takes any program, and returns only values that meet it, with exactly whole
 * integers and a status that the bound supports.
 */
public final class CheckedSolver {
	private static final double NOISE = 1e-10;
	private static final double CLEAN = 1e-9;
	private static final double NEARLY_CLEAN = 1e-7;
	private static final double ACCEPTABLE = 1e-6;
	/** Solvers close a gap only to within their own tolerances. */
	private static final double GAP_SLACK = 1e-6;
	/** How long after a stop a solution may still be mended, if it is unusable as it is. */
	private static final double GRACE_SECONDS = 2;

	private final String name;
	private final Solver solver;

	/** Takes the name by which to blame the solver. */
	public CheckedSolver(String name, Solver solver) {
		this.name = name;
		this.solver = solver;
	}

	/** Solves a program; bounds and progress are in terms of its own objective. */
	public Solution solve(Program original, SolveOptions options, SolveMonitor monitor) throws SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		return solve(original, options, monitor, () -> monitor.isCancelled() || deadline.hasPassed());
	}

	/**
	 * Loads a program with no integers for many solves, on any solver. A solver that keeps it loaded gets it
	 * unscaled, and its answers are not checked. So give it numbers of a moderate size.
	 */
	public LoadedProgram load(Program linear) throws SolverException {
		if (linear.variables().isEmpty() || linear.integerCount() > 0) {
			throw new IllegalArgumentException("A loaded program needs variables, and none may be integer");
		}
		try {
			return solver.load(linear)
					.map(warm -> new GuardedProgram(linear, warm, fault -> failure(fault.getMessage(), fault)))
					.orElseGet(() -> new GuardedProgram(linear, new ColdProgram(this, linear), fault -> fault));
		} catch (SolverException e) {
			throw failure(e.getMessage(), e);
		} catch (RuntimeException | LinkageError e) {
			throw failure(e.toString(), e);
		}
	}

	/**
	 * Solves one stage of a longer search. The options and the monitor end the stage's own search, as when it has found
	 * enough; what it found is still polished, until the whole is stopped.
	 */
	public Solution solve(Program original, SolveOptions options, SolveMonitor monitor, SolveMonitor whole)
			throws SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		PreparedProgram prepared = new PreparedProgram(original);
		if (prepared.isContradictory()) {
			return Solution.infeasible();
		}
		if (monitor.isCancelled() || deadline.hasPassed()) {
			return Solution.stopped(Double.NaN);
		}
		Program program = prepared.program();
		Solution raw = program.rows().isEmpty() ? prepared.solveWithoutRows()
				: search(program, options.withTimeLimit(deadline.remainingSeconds()), translating(monitor, prepared));
		if (!raw.status().hasValues()) {
			return raw.status() == Status.STOPPED ? Solution.stopped(prepared.originalObjective(raw.bound())) : raw;
		}
		Optional<double[]> polished = polish(program, raw.values(), whole);
		if (polished.isEmpty()) {
			return Solution.stopped(prepared.originalObjective(raw.bound()));
		}
		double[] values = polished.get();
		double objective = program.objectiveAt(values);
		double slack = GAP_SLACK * Math.max(1, Math.abs(objective));
		double bound = Math.abs(raw.bound() - objective) < CLEAN * Math.max(1, Math.abs(objective)) ? objective
				: raw.bound();
		if (bound > objective + slack) {
			throw failure(Messages.text("solver.badBound"), null);
		}
		bound = Math.min(bound, objective);
		boolean proven = objective - bound <= options.gap() * Math.abs(objective)
				+ (raw.status() == Status.OPTIMAL ? slack : 0);
		double originalBound = prepared.originalObjective(bound);
		return proven ? Solution.optimal(values, originalBound) : Solution.feasible(values, originalBound);
	}

	private Solution search(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		Solution solution = call(program, options, monitor);
		if (solution.status() != Status.UNBOUNDED) {
			return solution;
		}
		if (program.objective().size() == 0) {
			return Solution.infeasible();
		}
		Program aimless = program.withObjective(Sense.MINIMIZE, new Sum().terms(), 0);
		return switch (call(aimless, options.withTimeLimit(deadline.remainingSeconds()), monitor::isCancelled)
				.status()) {
		case OPTIMAL, FEASIBLE -> solution;
		case INFEASIBLE, UNBOUNDED -> Solution.infeasible();
		case STOPPED -> Solution.stopped(Double.NaN);
		};
	}

	/**
	 * A binary of 1e-6 passes for 0, yet lets a little through a row with a large coefficient. So integers are rounded,
	 * and where that breaks a row the other variables are solved for again. Empty if a stop came before the values
	 * were fit to use.
	 */
	private Optional<double[]> polish(Program program, double[] values, SolveMonitor stop) throws SolverException {
		double[] rounded = snap(program, values);
		if (program.integerCount() > 0 && Feasibility.firstViolation(program, rounded, CLEAN).isPresent()) {
			double[] whole = rounded;
			boolean usable = Feasibility.firstViolation(program, rounded, ACCEPTABLE).isEmpty();
			SolveMonitor monitor = new Grace(stop, usable ? 0 : GRACE_SECONDS);
			Program fixed = program.withVariables(variable -> variable.integer()
					? variable.between(whole[variable.index()], whole[variable.index()]).relaxed()
					: variable);
			Solution again = monitor.isCancelled() ? Solution.stopped(Double.NaN)
					: call(fixed, SolveOptions.DEFAULT, monitor);
			if (again.status() == Status.STOPPED && !usable) {
				return Optional.empty();
			}
			rounded = again.status().hasValues() ? snap(program, again.values()) : rounded;
		}
		Optional<String> violation = Feasibility.firstViolation(program, rounded, ACCEPTABLE);
		if (violation.isPresent()) {
			throw failure(Messages.text("solver.badValues", violation.get()), null);
		}
		return Optional.of(rounded);
	}

	private static double[] snap(Program program, double[] values) {
		return program.variables().stream().mapToDouble(variable -> {
			double value = values[variable.index()];
			double near = variable.integer() || Math.abs(value) < NOISE ? Math.rint(value) : value;
			return Math.max(variable.lower(), Math.min(variable.upper(), near)) + 0.0;
		}).toArray();
	}

	private Solution call(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
		try {
			Solution solution = solver.solve(program, options, monitor);
			double[] values = solution.values();
			if (solution.status().hasValues() && (values.length != program.variables().size()
					|| !Arrays.stream(values).allMatch(Double::isFinite))) {
				throw new SolverException(Messages.text("solver.missingValues"));
			}
			return solution;
		} catch (SolverException e) {
			throw failure(e.getMessage(), e);
		} catch (RuntimeException | LinkageError e) {
			throw failure(e.toString(), e);
		}
	}

	SolverException failure(String reason, Throwable cause) {
		return new SolverException(Messages.text("solver.failed", name, reason), cause);
	}

	private static SolveMonitor translating(SolveMonitor monitor, PreparedProgram prepared) {
		return new SolveMonitor() {
			@Override
			public boolean isCancelled() {
				return monitor.isCancelled();
			}

			@Override
			public void report(Progress progress) {
				monitor.report(new Progress(prepared.originalObjective(progress.objective()),
						prepared.originalObjective(progress.bound())));
			}

			@Override
			public void found(double[] values) {
				Program program = prepared.program();
				if (values.length == program.variables().size()) {
					double[] rounded = snap(program, values);
					if (Feasibility.firstViolation(program, rounded, NEARLY_CLEAN).isEmpty()) {
						monitor.found(rounded);
					}
				}
			}
		};
	}

	/** Whether it ends at a node limit. */
	public boolean limitsNodes() {
		return solver.limitsNodes();
	}

	/** Whether it has warm solves. If not, a {@link #load loaded} program is solved afresh each time. */
	public boolean keepsProgramsLoaded() throws SolverException {
		ProgramBuilder probe = new ProgramBuilder();
		Optional<LoadedProgram> loaded = solver.load(probe.build(Sense.MINIMIZE, Sum.of(probe.continuous("x", 0, 1))));
		loaded.ifPresent(LoadedProgram::close);
		return loaded.isPresent();
	}
}
