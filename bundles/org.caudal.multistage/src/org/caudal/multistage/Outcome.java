package org.caudal.multistage;

import java.util.List;

import org.caudal.optimization.Row;

/**
 * One member of a family, as its values at the places where the members differ.
 *
 * @param family the family
 * @param lower the lower bounds of the bounded variables
 * @param upper their upper bounds
 * @param costs the costs of the priced variables
 * @param rowLower the lower limits of the limited rows
 * @param rowUpper their upper limits
 * @param rows the rewritten rows
 * @param constant the constant of the objective
 */
record Outcome(Family family, double[] lower, double[] upper, double[] costs, double[] rowLower, double[] rowUpper,
		List<Row> rows, double constant) {
}
