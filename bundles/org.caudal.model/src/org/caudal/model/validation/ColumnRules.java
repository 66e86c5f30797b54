package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.SERIES__COLUMN;
import static org.caudal.model.CaudalPackage.Literals.SERIES__VALUES;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Range;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the metamodel's annotations say of each value taken alone. */
record ColumnRules(Study study, Problems problems) {
	void check() {
		for (StudyTable table : StudyTable.all()) {
			for (EObject row : table.rows(study)) {
				table.columns().forEach(column -> checkValue(row, column));
			}
		}
		Studies.elements(study).forEach(this::checkSeries);
	}

	private void checkValue(EObject row, Column column) {
		EStructuralFeature feature = column.feature();
		Object value = row.eGet(feature);
		if (!row.eIsSet(feature) || value instanceof String text && text.isBlank()) {
			if (column.isRequired()) {
				problems.error(row, feature, feature instanceof EReference reference
						? Messages.text("required.reference",
								Studies.label(reference.getEReferenceType()).toLowerCase(Locale.ROOT))
						: Messages.text("required.value"));
			}
		} else if (value instanceof Double number) {
			column.range().objection(number).ifPresent(message -> problems.error(row, feature, message));
		} else if (value instanceof Element element && element.eContainer() != study) {
			problems.error(row, feature, Messages.text("reference.dangling"));
		}
	}

	private void checkSeries(Element element) {
		Set<String> seen = new HashSet<>();
		List<String> varying = Column.allOf(element.eClass()).stream().filter(Column::variesByPeriod).map(Column::name)
				.toList();
		for (Series series : element.getSeries()) {
			Numbers values = series.getValues();
			if (series.getColumn() == null || !varying.contains(series.getColumn())) {
				problems.error(series, SERIES__COLUMN, Messages.text("series.fixed", String.join(", ", varying)));
			} else if (!seen.add(series.getColumn())) {
				problems.error(series, SERIES__COLUMN, Messages.text("series.twice"));
			} else if (values == null || values.size() != study.getPeriods().size()) {
				problems.error(series, SERIES__VALUES,
						Messages.text("values.count", values == null ? 0 : values.size(), study.getPeriods().size()));
			} else {
				Range range = Column.named(element.eClass(), series.getColumn()).orElseThrow().range();
				IntStream.range(0, values.size()).filter(t -> !values.isBlank(t))
						.forEach(t -> range.objection(values.get(t))
								.ifPresent(message -> problems.error(new Spot(series, SERIES__VALUES, t), message)));
			}
		}
	}
}
