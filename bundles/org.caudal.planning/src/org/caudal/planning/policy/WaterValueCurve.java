package org.caudal.planning.policy;

import org.caudal.model.Numbers;

/**
 * What one more hm³ in a reservoir is worth at the end of a stage, in the money of that moment. All else that is
 * carried stands at its median.
 *
 * @param reservoir the reservoir's name
 * @param stage the index of the stage, which is never the last
 * @param state the name of the state
 * @param volumesHm3 volumes from the least to the greatest
 * @param perHm3 the value at each
 * @param mwhPerHm3 the energy of a hm³ in all the plants that it can pass; 0 if there are none
 */
public record WaterValueCurve(String reservoir, int stage, String state, Numbers volumesHm3, Numbers perHm3,
		double mwhPerHm3) {
	/** The value for each MWh; blank if the water passes no plant. */
	public Numbers perMwh() {
		return Numbers.generate(perHm3.size(), i -> mwhPerHm3 > 0 ? perHm3.get(i) / mwhPerHm3 : Double.NaN);
	}
}
