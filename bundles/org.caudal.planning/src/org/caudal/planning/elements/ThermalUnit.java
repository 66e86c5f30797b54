package org.caudal.planning.elements;

import org.caudal.model.ThermalPlant;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * The variables and limits of one thermal plant, which the parts of its formulation share.
 *
 * @param plant the plant
 * @param limits its limits
 * @param commitment v, y and z
 * @param output p, by period
 * @param reserve r by period, under the ramp rule; otherwise none
 */
record ThermalUnit(ThermalPlant plant, ThermalLimits limits, Commitment commitment, Variable[] output,
		Variable[] reserve) {
	/** {@code p + r}: the output that it must be able to reach. */
	Sum reach(int t) {
		return reserve.length == 0 ? Sum.of(output[t]) : Sum.of(output[t], reserve[t]);
	}
}
