package org.caudal.optimization.search;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;

/**
 * A program's linear relaxation, solved.
 *
 * @param program the program, perhaps with more rows, which take none of its solutions away
 * @param solution the values and the bound of the relaxation of that
 */
record Relaxation(Program program, Solution solution) {
	double bound() {
		return solution.bound();
	}
}
