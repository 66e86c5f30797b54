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
	/** What a market's plants and lines give it, less what is taken from it. */
	NET_MW,
	/** The power that a line carries. */
	LINE_FLOW_MW,
	/** What is burnt of a fuel in the period. */
	FUEL_MMBTU,
	/** The part of a plant's output that comes from one fuel. */
	OUTPUT_BY_FUEL_MW,
	/** The mean of a market's demand that is not met, where that has a cost. */
	SHORTFALL_MW,
	/** The share of a contract that is signed, which is the same in every period. */
	SIGNED,
	/** The mean power under a contract; negative where it is bought. */
	CONTRACTED_MW,
	/** What a market's contracts sell at an agreed price, less what they buy. Firm energy is no sale of power. */
	SOLD_FORWARD_MW,
	/** A market's net supply less what is sold forward: the power whose earnings follow the spot price. */
	SPOT_EXPOSURE_MW,
	/** The demand that a market's supply was planned to cover. */
	DEMAND_LEVELS_MW,
	/** What one more MWh of a market's demand would take from the objective, with the commitments fixed. */
	MARGINAL_COST_PER_MWH,
	/** What one more hm³ flowing into a reservoir would add to it, with the commitments fixed. */
	MARGINAL_WATER_VALUE_PER_HM3,
	/** What room for one more MWh on a line would add to it. */
	MARGINAL_LINE_VALUE_PER_MWH,
	/** What one more MMBtu of a fuel, free and beyond its limits, would add to it. */
	MARGINAL_FUEL_VALUE_PER_MMBTU;

	/** Its name in JSON and as a table. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}
}
