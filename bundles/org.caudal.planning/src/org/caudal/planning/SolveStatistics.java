package org.caudal.planning;

/**
 * How a result was reached.
 *
 * @param method the id of the reformulation
 * @param solver the id of the solver
 * @param size the size of the program
 * @param seconds the time from the loaded study to the checked plan
 */
public record SolveStatistics(String method, String solver, ModelSize size, double seconds) {
}
