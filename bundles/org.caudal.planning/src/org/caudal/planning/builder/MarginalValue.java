package org.caudal.planning.builder;

import java.util.List;

import org.caudal.model.Element;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;

/**
 * What one more unit of something is worth to an element.
 *
 * @param quantity the series of results that it gives
 * @param element the element
 * @param isCost whether it is told as what the objective loses, as opposed to what it gains
 * @param byPeriod for each period, the rows that one unit moves, and how far; none where it changes nothing
 */
public record MarginalValue(Quantity quantity, Element element, boolean isCost,
		List<List<ShadowPrices.Shift>> byPeriod) {
}
