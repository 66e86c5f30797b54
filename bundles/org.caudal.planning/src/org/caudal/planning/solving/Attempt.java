package org.caudal.planning.solving;

import java.util.List;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.optimization.Solution;
import org.caudal.optimization.Status;
import org.caudal.planning.ModelSize;
import org.caudal.planning.formulation.Formulation;

/**
 * What came of solving one formulation.
 *
 * @param formulation what was solved
 * @param solution its values are for the formulation's variables
 * @param levelsMw the demand that they were planned to cover, by market
 * @param size the size of the program, with the method's rows
 * @param notes what the method had to say
 */
record Attempt(Formulation formulation, Solution solution, Map<String, Numbers> levelsMw, ModelSize size,
		List<String> notes) {
	Status status() {
		return solution.status();
	}

	/** NaN if there are no values. */
	double objective() {
		return status().hasValues() ? formulation.program().objectiveAt(formulation.settled(solution.values()))
				: Double.NaN;
	}
}
