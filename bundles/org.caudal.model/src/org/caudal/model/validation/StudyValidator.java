package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.model.schema.Limits;

/** Finds everything that is wrong with a study, in one pass. */
public final class StudyValidator {
	private StudyValidator() {
	}

	/** Every error and warning. A study with no error can be formulated. */
	public static List<Problem> problems(Study study) {
		Problems problems = new Problems();
		Optional<String> excess = Limits.objection(study);
		if (excess.isPresent()) {
			problems.error(study, STUDY__SETTINGS, excess.get());
			return problems.list();
		}
		new ColumnRules(study, problems).check();
		new BoundRules(study, problems).check();
		new StructureRules(study, problems).check();
		new CalendarRules(study, problems).check();
		new PlantRules(study, problems).check();
		new CostRules(study, problems).check();
		new WaterRules(study, problems).check();
		new FuelRules(study, problems).check();
		new MarketRules(study, problems).check();
		new ContractRules(study, problems).check();
		new ScenarioRules(study, problems).check();
		new ScaleRules(study, problems).check();
		return problems.list();
	}
}
