package org.caudal.model.validation;

import java.util.List;

import org.caudal.model.Study;

/** Finds everything that is wrong with a study, in one pass. */
public final class StudyValidator {
	private StudyValidator() {
	}

	/** Every error and warning. A study with no error can be formulated. */
	public static List<Problem> problems(Study study) {
		Problems problems = new Problems();
		new ColumnRules(study, problems).check();
		new StructureRules(study, problems).check();
		new PlantRules(study, problems).check();
		new CostRules(study, problems).check();
		new WaterRules(study, problems).check();
		new ScenarioRules(study, problems).check();
		return problems.list();
	}
}
