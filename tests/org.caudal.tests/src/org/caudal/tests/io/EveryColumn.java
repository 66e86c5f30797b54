package org.caudal.tests.io;

import java.time.LocalDateTime;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.model.Series;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study with a row in every table and a value in every column, made from the metamodel. It makes no sense. */
final class EveryColumn {
	private EveryColumn() {
	}

	static Study study() {
		Study study = Studies.empty();
		for (StudyTable table : StudyTable.all()) {
			EClass owner = table.feature().getEContainingClass();
			if (table.feature().isMany()) {
				table.append(owner.isInstance(study) ? study : Studies.elements(study, owner).get(0),
						EcoreUtil.create(table.rowType()));
			}
		}
		for (StudyTable table : StudyTable.all()) {
			table.rows(study).forEach(row -> {
				table.columns().forEach(column -> row.eSet(column.feature(), value(study, table, column)));
				fillPeriods(row, table);
			});
		}
		return study;
	}

	private static Object value(Study study, StudyTable table, Column column) {
		EClassifier type = column.feature().getEType();
		if (type instanceof EClass kind) {
			return Studies.elements(study, kind).get(0);
		} else if (type instanceof EEnum choices) {
			return choices.getELiterals().get(1).getInstance();
		}
		return Map.of(double.class, 0.25, int.class, 3, boolean.class, true, String.class, "a " + table.name(),
				LocalDateTime.class, LocalDateTime.of(2016, 3, 1, 6, 30)).get(type.getInstanceClass());
	}

	private static void fillPeriods(EObject row, StudyTable table) {
		if (row instanceof Series series) {
			series.setColumn(Column.allOf(row.eContainer().eClass()).stream().filter(Column::variesByPeriod).findFirst()
					.orElseThrow().name());
			series.setValues(Numbers.of(7));
		} else if (row instanceof StateRow states) {
			states.getLabels().add("1.50");
		} else if (table.hasColumnsByPeriod()) {
			new ScenarioEntry(row).setValues(Numbers.of(0.5));
		}
	}
}
