package org.caudal.planning.formulation;

import java.util.List;

import org.caudal.model.Element;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;

/**
 * The rows that move when an element gets one more unit of something.
 *
 * @param quantity the marginal value that they give
 * @param element the market or reservoir
 * @param byPeriod a row for each period, and how far a MWh or a hm³ moves it
 */
public record Margin(Quantity quantity, Element element, List<ShadowPrices.Shift> byPeriod) {
}
