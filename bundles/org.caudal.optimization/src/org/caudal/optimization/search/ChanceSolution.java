package org.caudal.optimization.search;

import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;

/**
 * The answer to a program with a chance constraint.
 *
 * @param solution its values are for the program's own variables, without those that the method added
 * @param levels what each component was planned to reach; none if there are no values
 * @param reformulated the program with the method's rows
 * @param notes what the method had to say
 */
public record ChanceSolution(Solution solution, double[] levels, Program reformulated, List<String> notes) {
}
