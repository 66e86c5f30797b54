package org.caudal.planning;

import java.util.Locale;

/** What a schedule gives for an element in each period. */
public enum Quantity {
	/** A plant's power. */
	OUTPUT_MW,
	/** The power that a pump uses. */
	PUMPING_MW,
	/** 1 where a thermal plant is on, and 0 where it is off. */
	ON,
	/** The water through a hydro plant or a pump. */
	FLOW_M3S,
	/** A reservoir's volume at the end of the period. */
	VOLUME_HM3,
	/** A reservoir's spill. */
	SPILL_M3S,
	/** A market's output less its pumping. */
	NET_MW,
	/** The demand that a market's supply was planned to cover. */
	DEMAND_LEVELS_MW,
	/** What one more MWh of a market's demand would take from the objective, with the commitments fixed. */
	MARGINAL_COST_PER_MWH,
	/** What one more hm³ flowing into a reservoir would add to it, with the commitments fixed. */
	MARGINAL_WATER_VALUE_PER_HM3;

	/** Its name in JSON and as a table. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}
}
