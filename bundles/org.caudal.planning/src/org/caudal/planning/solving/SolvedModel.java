package org.caudal.planning.solving;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.Status;
import org.caudal.planning.ModelSize;
import org.caudal.planning.formulation.Formulation;

/**
 * What came of solving one formulation.
 *
 * @param formulation what was solved
 * @param solution its values are for the formulation's variables
 * @param levels what they were planned to reach, for each component of its chance constraint; none if not known
 * @param size the size of the program, with the method's rows
 * @param notes what the method had to say
 */
record SolvedModel(Formulation formulation, Solution solution, double[] levels, ModelSize size, List<String> notes) {
	Status status() {
		return solution.status();
	}

	/** The values, with those that only keep accounts at their best. */
	double[] values() {
		return formulation.model().settled(solution.values());
	}

	/** NaN if there are no values. */
	double objective() {
		return status().hasValues() ? formulation.program().objectiveAt(values()) : Double.NaN;
	}

	/** The program with those levels as rows. Supply may be under a level by the tolerance, and then stands for it. */
	Program holdingLevels(double[] values) {
		return formulation.holding(IntStream.range(0, levels.length).mapToDouble(j -> Math.min(levels[j],
				formulation.chance().orElseThrow().components().get(j).supply().valueAt(values))).toArray());
	}
}
