package org.caudal.model.validation;

import java.util.List;
import java.util.function.IntPredicate;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Period;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A minimum and a maximum of one element, which must not cross in any period.
 *
 * @param minimum the attribute of the minimum
 * @param maximum the attribute of the maximum
 */
record LimitPair(EAttribute minimum, EAttribute maximum) {
	/** Checks the periods that the filter lets through. */
	void check(Element element, List<Period> periods, IntPredicate applies, Problems problems) {
		ByPeriod low = ByPeriod.of(element, minimum);
		ByPeriod high = ByPeriod.of(element, maximum);
		String lowName = Column.of(minimum).name();
		String highName = Column.of(maximum).name();
		for (int t = 0; t < periods.size(); t++) {
			if (applies.test(t) && low.at(t) > high.at(t) && !problems.hasError(high.spot(t))) {
				problems.error(high.isOverridden(t) && !low.isOverridden(t) ? high.spot(t) : low.spot(t),
						Messages.text("limits.crossed",
								lowName, LocalText.of(low.at(t)), highName, LocalText.of(high.at(t))));
			}
		}
	}
}
