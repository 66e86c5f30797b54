package org.caudal.solver.highs;

import com.sun.jna.Pointer;

/**
 * The functions of HiGHS that a loaded program calls thousands of times a second. Unlike those of {@link HighsApi},
 * they are mapped directly, so a call uses no reflection and allocates nothing. {@link HighsLibrary} binds them.
 */
final class HighsCalls {
	private HighsCalls() {
	}

	static native int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

	static native int changeColsCostBySet(Pointer highs, int count, int[] columns, double[] costs);

	static native int changeRowsBoundsBySet(Pointer highs, int count, int[] rows, double[] lower, double[] upper);

	static native int addRow(Pointer highs, double lower, double upper, int count, int[] columns,
			double[] coefficients);

	static native int deleteRowsBySet(Pointer highs, int count, int[] ascendingRows);

	static native int clearSolver(Pointer highs);

	static native int run(Pointer highs);

	static native int getModelStatus(Pointer highs);

	static native int getNumRow(Pointer highs);

	static native double getObjectiveValue(Pointer highs);

	static native int getSolution(Pointer highs, double[] columnValues, double[] columnDuals, double[] rowValues,
			double[] rowDuals);
}
