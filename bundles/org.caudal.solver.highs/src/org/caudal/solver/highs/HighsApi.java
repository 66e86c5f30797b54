package org.caudal.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** The part of HiGHS's C interface, {@code highs_c_api.h}, that Caudal uses. {@code run} is {@code Highs_run}. */
public interface HighsApi extends Library {
	int ERROR = -1;
	int ROW_WISE = 2;
	int SOLUTION_FEASIBLE = 2;

	int SOLVE_ERROR = 4;
	int OPTIMAL = 7;
	int INFEASIBLE = 8;
	int UNBOUNDED_OR_INFEASIBLE = 9;
	int UNBOUNDED = 10;
	int TIME_LIMIT = 13;
	int ITERATION_LIMIT = 14;
	/** Also the status at a node limit. */
	int SOLUTION_LIMIT = 16;
	int INTERRUPTED = 17;

	int ON_SIMPLEX_INTERRUPT = 1;
	int ON_IPM_INTERRUPT = 2;
	int ON_IMPROVING_SOLUTION = 4;
	int ON_MIP_INTERRUPT = 6;

	/** {@code HighsCCallbackType}. The first field of {@code input} is the int that asks for an interrupt. */
	interface Listener extends Callback {
		void invoke(int event, Pointer message, Pointer output, Pointer input, Pointer userData);
	}

	Pointer create();

	void destroy(Pointer highs);

	int getSizeofHighsInt(Pointer highs);

	int passMip(Pointer highs, int columns, int rows, int entries, int format, int sense, double offset, double[] costs,
			double[] columnLower, double[] columnUpper, double[] rowLower, double[] rowUpper, int[] starts,
			int[] indices, double[] coefficients, int[] integrality);

	int setBoolOptionValue(Pointer highs, String option, int value);

	int setIntOptionValue(Pointer highs, String option, int value);

	int setDoubleOptionValue(Pointer highs, String option, double value);

	int setStringOptionValue(Pointer highs, String option, String value);

	int setCallback(Pointer highs, Listener listener, Pointer userData);

	int startCallback(Pointer highs, int event);

	Pointer getCallbackDataOutItem(Pointer output, String item);

	int setSolution(Pointer highs, double[] columnValues, double[] rowValues, double[] columnDuals, double[] rowDuals);

	int run(Pointer highs);

	int getModelStatus(Pointer highs);

	int getIntInfoValue(Pointer highs, String info, int[] value);

	int getDoubleInfoValue(Pointer highs, String info, double[] value);

	int getSolution(Pointer highs, double[] columnValues, double[] columnDuals, double[] rowValues, double[] rowDuals);

	void resetGlobalScheduler(int blocking);
}
