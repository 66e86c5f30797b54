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
	DEMAND_LEVELS_MW;

	/** Its name in JSON and as a table. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}
}
