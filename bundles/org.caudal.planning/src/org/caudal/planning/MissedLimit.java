package org.caudal.planning;

import org.caudal.model.Element;
import org.caudal.model.Study;

/**
 * One thing that an infeasible study cannot meet.
 *
 * @param cause what it is
 * @param element the element that has the limit, in the result's study
 * @param period the index of the period
 * @param amount by how much, in the cause's unit
 */
public record MissedLimit(Limit cause, Element element, int period, double amount) {
	/** The name of its period. */
	public String periodName() {
		return ((Study) element.eContainer()).getPeriods().get(period).getName();
	}
}
