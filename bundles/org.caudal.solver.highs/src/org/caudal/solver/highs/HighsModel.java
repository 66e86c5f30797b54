package org.caudal.solver.highs;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

import com.sun.jna.Pointer;

/** One native HiGHS instance that holds a program. Use it on one thread at a time. */
final class HighsModel implements AutoCloseable {
	private final HighsApi api;
	private final Pointer highs;
	private final Program program;
	/** Held so that the native stub outlives the run. */
	private HighsApi.Listener listener;

	HighsModel(HighsApi api, Program program) {
		this.api = api;
		this.program = program;
		highs = api.create();
	}

	Pointer pointer() {
		return highs;
	}

	/** Turns off a feature, unless this version of HiGHS has no switch for it. */
	void turnOffIfKnown(String option) {
		api.setBoolOptionValue(highs, option, 0);
	}

	void set(String option, boolean value) throws SolverException {
		require(api.setBoolOptionValue(highs, option, value ? 1 : 0), option);
	}

	void set(String option, int value) throws SolverException {
		require(api.setIntOptionValue(highs, option, value), option);
	}

	void set(String option, double value) throws SolverException {
		require(api.setDoubleOptionValue(highs, option, value), option);
	}

	void set(String option, String value) throws SolverException {
		require(api.setStringOptionValue(highs, option, value), option);
	}

	void listen(HighsApi.Listener newListener, int... events) throws SolverException {
		listener = newListener;
		require(api.setCallback(highs, listener, null), "callback");
		for (int event : events) {
			require(api.startCallback(highs, event), "callback");
		}
	}

	/** Solves, from some values if there are any, and returns HiGHS's model status. */
	int run(Optional<double[]> start) throws SolverException {
		pass();
		start.ifPresent(values -> api.setSolution(highs, values, null, null, null));
		api.run(highs);
		return api.getModelStatus(highs);
	}

	Optional<double[]> feasibleValues() {
		int[] status = new int[1];
		api.getIntInfoValue(highs, "primal_solution_status", status);
		if (status[0] != HighsApi.SOLUTION_FEASIBLE) {
			return Optional.empty();
		}
		double[] values = new double[program.variables().size()];
		api.getSolution(highs, values, null, null, null);
		return Optional.of(values);
	}

	double mipBound() {
		double[] bound = { Double.NaN };
		api.getDoubleInfoValue(highs, "mip_dual_bound", bound);
		return bound[0];
	}

	@Override
	public void close() {
		api.destroy(highs);
		// Each calling thread has a scheduler of its own, which would otherwise outlive it.
		api.resetGlobalScheduler(1);
	}

	void pass() throws SolverException {
		List<Variable> columns = program.variables();
		List<Row> rows = program.rows();
		int entries = rows.stream().mapToInt(row -> row.terms().size()).sum();
		int[] starts = new int[rows.size()];
		int[] indices = new int[entries];
		double[] coefficients = new double[entries];
		int entry = 0;
		for (int i = 0; i < starts.length; i++) {
			starts[i] = entry;
			Terms terms = rows.get(i).terms();
			for (int term = 0; term < terms.size(); term++) {
				indices[entry] = terms.variable(term);
				coefficients[entry++] = terms.coefficient(term);
			}
		}
		require(api.passMip(highs, columns.size(), rows.size(), entries, HighsApi.ROW_WISE, program.sense().sign(),
				program.constant(), program.objective().dense(columns.size()),
				columns.stream().mapToDouble(Variable::lower).toArray(),
				columns.stream().mapToDouble(Variable::upper).toArray(),
				rows.stream().mapToDouble(Row::lower).toArray(), rows.stream().mapToDouble(Row::upper).toArray(),
				starts, indices, coefficients, columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray()),
				"model");
	}

	static void require(int status, String subject) throws SolverException {
		if (status == HighsApi.ERROR) {
			throw new SolverException(Messages.text("rejected", subject));
		}
	}
}
