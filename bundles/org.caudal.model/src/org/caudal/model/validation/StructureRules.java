package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.PERIOD__NAME;
import static org.caudal.model.CaudalPackage.Literals.STUDY__MARKETS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__THERMAL_PLANTS;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The parts that every study needs, and the names that must differ. */
record StructureRules(Study study, Problems problems) {
	void check() {
		if (study.getPeriods().isEmpty()) {
			problems.error(study, STUDY__PERIODS, Messages.text("periods.none"));
		}
		if (study.getMarkets().isEmpty()) {
			problems.error(study, STUDY__MARKETS, Messages.text("markets.none"));
		}
		if (Studies.facilities(study).isEmpty() && study.getContracts().isEmpty() && study.getLines().isEmpty()) {
			problems.warning(study, STUDY__THERMAL_PLANTS, Messages.text("plants.none"));
		}
		requireDistinct(study.getPeriods(), PERIOD__NAME);
		requireDistinct(study.getMarkets(), ELEMENT__NAME);
		requireDistinct(study.getReservoirs(), ELEMENT__NAME);
		requireDistinct(Studies.rivals(study, CaudalPackage.Literals.FACILITY), ELEMENT__NAME);
		Studies.elements(study).stream()
				.filter(element -> Names.keyword(element.getName()).matches("(sub)?total(es|s)?:?"))
				.forEach(element -> problems.warning(element, ELEMENT__NAME, Messages.text("name.total")));
		for (Period period : study.getPeriods()) {
			if (ScenarioEntry.TABLES.stream()
					.filter(table -> table == STUDY__PRICES || !((List<?>) study.eGet(table)).isEmpty())
					.anyMatch(table -> Column.named(table.getEReferenceType(), period.getName()).isPresent())) {
				problems.error(period, PERIOD__NAME, Messages.text("period.reserved"));
			}
		}
	}

	private void requireDistinct(List<? extends EObject> rows, EAttribute name) {
		Map<String, EObject> firsts = new HashMap<>();
		for (EObject row : rows) {
			EObject first = firsts.putIfAbsent(Names.key((String) row.eGet(name)), row);
			if (first != null) {
				problems.error(row, name, Messages.text("name.duplicate",
						Studies.label(first.eClass()).toLowerCase(Locale.ROOT), first.eGet(name)));
			}
		}
	}
}
