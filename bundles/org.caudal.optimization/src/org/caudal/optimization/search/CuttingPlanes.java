package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Feasibility;
import org.caudal.optimization.run.PreparedProgram;

/**
 * Solves a linear relaxation, and tightens it in rounds with {@link Cuts}. A solver finds such cuts too, but more
 * slowly, and keeps them to itself. These also guide the search for solutions.
 */
final class CuttingPlanes implements AutoCloseable {
	/** A larger program is slow to answer a stop while it is loaded, and its rounds would take too long. */
	private static final int MOST_ROWS = 400_000;
	private static final int MOST_ROUNDS = 30;
	/** It ends once so many rounds in a row have each gained less than a share of what all have. */
	private static final int PATIENCE = 2;
	private static final double LITTLE = 0.001;
	/** Or less than this share of the gap that is asked for. */
	private static final double NEGLIGIBLE = 0.05;
	private static final double TOLERANCE = 1e-6;

	private final Program program;
	private final VariablePlaces places;
	/** From the program's objective to a cost of a moderate size. */
	private final double factor;
	private final Program linear;
	private final LoadedProgram loaded;
	private final List<Row> cuts = new ArrayList<>();

	private CuttingPlanes(CheckedSolver solver, Program program, VariablePlaces places) throws SolverException {
		this.program = program;
		this.places = places;
		factor = PreparedProgram.costFactor(program);
		linear = program.withVariables(Variable::relaxed).withObjective(Sense.MINIMIZE,
				program.objective().times(factor), program.constant() * factor);
		loaded = solver.load(linear);
	}

	/** One for a program that may have cuts. */
	static Optional<CuttingPlanes> ifWorthwhile(CheckedSolver solver, Program program, VariablePlaces places) {
		try {
			return program.rows().size() <= MOST_ROWS && Blocks.ties(program, places).length > 0
					&& solver.keepsProgramsLoaded() ? Optional.of(new CuttingPlanes(solver, program, places))
							: Optional.empty();
		} catch (SolverException e) {
			// The plain relaxation will say what is wrong.
			return Optional.empty();
		}
	}

	/** The relaxation, unless it has no optimum, is stopped, or is beyond the solver. */
	Optional<Relaxation> solve(SolveMonitor monitor) {
		return solveWith(List.of(), monitor);
	}

	/** The same with more cuts. Its program has only those that bind. */
	private Optional<Relaxation> solveWith(List<Row> more, SolveMonitor monitor) {
		try {
			loaded.addRows(more);
			cuts.addAll(more);
			if (loaded.solve(monitor) != Status.OPTIMAL) {
				return Optional.empty();
			}
		} catch (SolverException e) {
			return Optional.empty();
		}
		double[] values = new double[program.variables().size()];
		loaded.readValues(values);
		List<Row> rows = new ArrayList<>(program.rows());
		double[] duals = new double[rows.size() + cuts.size()];
		loaded.readDuals(duals);
		for (int k = 0; k < cuts.size(); k++) {
			if (duals[program.rows().size() + k] != 0) {
				rows.add(cuts.get(k));
			}
		}
		return Feasibility.firstViolation(linear, values, TOLERANCE).isPresent() ? Optional.empty()
				: Optional.of(new Relaxation(program.withRows(rows),
						Solution.optimal(values, linear.objectiveAt(values) / factor)));
	}

	/** Adds cuts to the relaxation just solved, until they gain little or the monitor is cancelled. */
	Relaxation tighten(Relaxation plain, double gap, SolveMonitor monitor) {
		if (monitor.isCancelled()) {
			return plain;
		}
		Cuts finder = new Cuts(program, places);
		Relaxation tightest = plain;
		for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
			List<Row> found = finder.missedBy(tightest.solution().values(), monitor);
			Optional<Relaxation> next = found.isEmpty() ? Optional.empty() : solveWith(found, monitor);
			if (next.isEmpty()) {
				break;
			}
			double bound = next.get().bound();
			idle = Math.abs(bound - tightest.bound()) <= Math.max(LITTLE * Math.abs(bound - plain.bound()),
					NEGLIGIBLE * gap * Math.abs(bound)) ? idle + 1 : 0;
			tightest = next.get();
		}
		return tightest;
	}

	@Override
	public void close() {
		loaded.close();
	}
}
