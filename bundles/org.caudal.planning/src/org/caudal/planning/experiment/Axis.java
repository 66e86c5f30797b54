package org.caudal.planning.experiment;

import java.util.List;

import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;

/**
 * One thing that an experiment varies.
 *
 * @param name what it is
 * @param values what it is set to, in order
 * @param notes what the planner should know of it
 */
public record Axis(String name, List<Value> values, List<String> notes) {
	/** Changes a copy of the study. */
	@FunctionalInterface
	public interface Edit {
		/** Makes the change. */
		void apply(Study copy) throws ValueException;
	}

	/**
	 * One value of an axis.
	 *
	 * @param label its text
	 * @param edit gives it to a study
	 */
	public record Value(String label, Edit edit) {
	}
}
