package org.caudal.planning;

import org.caudal.optimization.Program;

/**
 * The size of the program that the solver was given.
 *
 * @param variables all variables
 * @param integers those that must be whole
 * @param rows the constraints
 * @param nonzeros the coefficients in them
 */
public record ModelSize(int variables, int integers, int rows, int nonzeros) {

	/** Stands for a program that was never finished. */
	public static final ModelSize NONE = new ModelSize(0, 0, 0, 0);

	/** The size of a program. */
	public static ModelSize of(Program program) {
		return new ModelSize(program.variables().size(), program.integerCount(), program.rows().size(),
				program.rows().stream().mapToInt(row -> row.terms().size()).sum());
	}
}
