package org.caudal.model.validation;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EAttribute;

/** Columns that the metamodel bounds by another of the same element, with {@code atMost} or {@code atLeast}. */
record BoundRules(Study study, Problems problems) {
	void check() {
		for (Element element : Studies.elements(study)) {
			for (Column column : Column.allOf(element.eClass())) {
				column.atMost().ifPresent(maximum -> {
					if (column.variesByPeriod()) {
						new LimitPair((EAttribute) column.feature(), maximum).check(element, study.getPeriods(),
								t -> true, problems);
					} else {
						requireWithin(element, column, maximum, 1);
					}
				});
				column.atLeast().ifPresent(minimum -> requireWithin(element, column, minimum, -1));
			}
		}
	}

	/** A single value is wrong only if it lies beyond the bound of every period. */
	private void requireWithin(Element element, Column column, EAttribute bound, int sign) {
		double value = (Double) element.eGet(column.feature());
		ByPeriod bounds = ByPeriod.of(element, bound);
		if (!problems.hasError(bounds.spot(0)) && bounds.all().allMatch(each -> sign * value > sign * each)) {
			problems.error(element, column.feature(), Messages.text(sign > 0 ? "bound.above" : "bound.below",
					LocalText.of(value), Column.of(bound).name(), LocalText.of(bounds.at(0))));
		}
	}
}
