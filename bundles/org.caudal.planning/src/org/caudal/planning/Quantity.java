package org.caudal.planning;

import static org.caudal.model.CaudalPackage.Literals.BATTERY;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MAX_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MIN_MWH;
import static org.caudal.model.CaudalPackage.Literals.BURN;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT;
import static org.caudal.model.CaudalPackage.Literals.FACILITY;
import static org.caudal.model.CaudalPackage.Literals.FUEL;
import static org.caudal.model.CaudalPackage.Literals.LINE;
import static org.caudal.model.CaudalPackage.Literals.LINE__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET;
import static org.caudal.model.CaudalPackage.Literals.PLANT;
import static org.caudal.model.CaudalPackage.Literals.PUMP;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT;

import java.util.List;
import java.util.Locale;

import org.caudal.messages.Messages;
import org.eclipse.emf.ecore.EClass;

/**
 * What a schedule gives for an element in each period. A constant here, and its label under {@code quantity.} in
 * {@code messages.properties}, is all that text, JSON, result files, reports and the window need to show a series.
 */
public enum Quantity {
	/** A plant's power. */
	OUTPUT_MW(PLANT, Unit.MW, Listing.ALWAYS, Chart.OUTPUT.bars()),
	/** The mean of that which a plant with outages delivers. */
	DELIVERED_MW(PLANT, Unit.MW, Listing.UNLESS_ZERO),
	/** The power that a pump uses. */
	PUMPING_MW(PUMP, Unit.MW, Listing.UNLESS_ZERO, Chart.OUTPUT.barsBelow()),
	/** 1 where a thermal plant is on, and 0 where it is off. */
	ON(THERMAL_PLANT, Unit.STATE, Listing.FILES_ONLY),
	/** The water through a hydro plant or a pump. */
	FLOW_M3S(FACILITY, Unit.M3S, Listing.FILES_ONLY),
	/** A reservoir's volume at the end of the period. */
	VOLUME_HM3(RESERVOIR, Unit.HM3, Listing.UNLESS_ZERO,
			Chart.WATER.line().limitedBy(RESERVOIR__MIN_HM3, RESERVOIR__MAX_HM3)),
	/** The least of its volumes in the scenarios of inflow. It is below the minimum where some scenario lacks water. */
	VOLUME_LOW_HM3(RESERVOIR, Unit.HM3, Listing.UNLESS_ZERO, Chart.WATER.bandLow()),
	/** The greatest of them. */
	VOLUME_HIGH_HM3(RESERVOIR, Unit.HM3, Listing.FILES_ONLY, Chart.WATER.bandHigh()),
	/** The part of its spill that is released in every scenario of inflow, and counted on below. */
	PLANNED_SPILL_M3S(RESERVOIR, Unit.M3S, Listing.UNLESS_ZERO),
	/** A reservoir's spill. */
	SPILL_M3S(RESERVOIR, Unit.M3S, Listing.UNLESS_ZERO, Chart.WATER.bars().limitedBy(RESERVOIR__MIN_SPILL_M3S)),
	/** The power that a battery takes. */
	CHARGE_MW(BATTERY, Unit.MW, Listing.UNLESS_ZERO, Chart.OUTPUT.barsBelow(), Chart.STORAGE.barsBelow()),
	/** The power that it gives. */
	DISCHARGE_MW(BATTERY, Unit.MW, Listing.UNLESS_ZERO, Chart.OUTPUT.bars(), Chart.STORAGE.bars()),
	/** Its energy at the end of the period. */
	STORED_MWH(BATTERY, Unit.MWH, Listing.ALWAYS, Chart.STORAGE.line().limitedBy(BATTERY__MIN_MWH, BATTERY__MAX_MWH)),
	/** The power that a line carries. */
	LINE_FLOW_MW(LINE, Unit.MW, Listing.ALWAYS, Chart.OUTPUT.bars(), Chart.LINES.bars().limitedBy(LINE__MAX_MW)),
	/** What is burnt of a fuel in the period. */
	FUEL_MMBTU(FUEL, Unit.MMBTU, Listing.ALWAYS, Chart.FUELS.bars()),
	/** The part of a plant's output that comes from one fuel. */
	OUTPUT_BY_FUEL_MW(BURN, Unit.MW, Listing.UNLESS_ZERO, Chart.FUELS.bars()),
	/** The demand that a market's supply was planned to cover. */
	DEMAND_LEVELS_MW(MARKET, Unit.MW, Listing.WITH_MARKETS, Chart.OUTPUT.line()),
	/** What a market's plants and lines give it, less what is taken from it. */
	NET_MW(MARKET, Unit.MW, Listing.WITH_MARKETS, Chart.OUTPUT.total(), Chart.POSITION.line()),
	/** The mean of a market's demand that is not met, where that has a cost. */
	SHORTFALL_MW(MARKET, Unit.MW, Listing.WITH_MARKETS, Chart.OUTPUT.bars()),
	/** The share of a contract that is signed. */
	SIGNED(CONTRACT, Unit.SHARE, Listing.ONE_NUMBER),
	/** The mean power under a contract; negative where it is bought. */
	CONTRACTED_MW(CONTRACT, Unit.MW, Listing.ALWAYS),
	/** What a market's contracts sell at an agreed price, less what they buy. Firm energy is no sale of power. */
	SOLD_FORWARD_MW(MARKET, Unit.MW, Listing.WITH_MARKETS, Chart.POSITION.bars()),
	/** A market's net supply less what is sold forward: the power whose earnings follow the spot price. */
	SPOT_EXPOSURE_MW(MARKET, Unit.MW, Listing.WITH_MARKETS, Chart.POSITION.bars()),
	/** What one more MWh of a market's demand would take from the objective, with the commitments fixed. */
	MARGINAL_COST_PER_MWH(MARKET, Unit.PER_MWH, Listing.UNLESS_ZERO, Chart.MARGINAL.line()),
	/** What one more hm³ flowing into a reservoir would add to it, with the commitments fixed. */
	MARGINAL_WATER_VALUE_PER_HM3(RESERVOIR, Unit.PER_HM3, Listing.UNLESS_ZERO, Chart.MARGINAL.line()),
	/** What one more MWh in a battery would add to it. */
	MARGINAL_STORAGE_VALUE_PER_MWH(BATTERY, Unit.PER_MWH, Listing.UNLESS_ZERO, Chart.MARGINAL.line()),
	/** What room for one more MWh on a line would add to it. */
	MARGINAL_LINE_VALUE_PER_MWH(LINE, Unit.PER_MWH, Listing.UNLESS_ZERO, Chart.MARGINAL.line()),
	/** What one more MMBtu of a fuel, free and beyond its limits, would add to it. */
	MARGINAL_FUEL_VALUE_PER_MMBTU(FUEL, Unit.PER_MMBTU, Listing.UNLESS_ZERO, Chart.MARGINAL.line());

	/** What a series is measured in. */
	public enum Unit {
		MW, MWH, HM3, M3S, MMBTU, PER_MWH, PER_HM3, PER_MMBTU,
		/** From 0 to 1. */
		SHARE,
		/** 1 for on, and 0 for off. */
		STATE;

		/** How it is written; empty where it has no symbol. */
		public String symbol() {
			return Messages.text("unit." + name().toLowerCase(Locale.ROOT));
		}

		/** Whether it is an amount of the study's currency for each of something. */
		public boolean isMoney() {
			return name().startsWith("PER_");
		}
	}

	/** Which table for people lists a series. JSON, result files and the window's tables have every one. */
	public enum Listing {
		/** One of its own. */
		ALWAYS,
		/** One of its own, without the elements for which it is 0 throughout. */
		UNLESS_ZERO,
		/** The table of markets. */
		WITH_MARKETS,
		/** None. */
		FILES_ONLY,
		/** None by period: it is the same in all, so JSON and files hold one number for each element. */
		ONE_NUMBER
	}

	private final EClass owner;
	private final Unit unit;
	private final Listing listing;
	private final List<Drawing> drawings;

	Quantity(EClass owner, Unit unit, Listing listing, Drawing... drawings) {
		this.owner = owner;
		this.unit = unit;
		this.listing = listing;
		this.drawings = List.of(drawings);
	}

	/** Its name in JSON and as a table. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}

	/** What users call it. */
	public String label() {
		return Messages.text("quantity." + id());
	}

	/** Its label with its unit. */
	public String title() {
		return unit.symbol().isEmpty() ? label() : label() + " (" + unit.symbol() + ")";
	}

	/** The class of the things that have it. */
	public EClass owner() {
		return owner;
	}

	/** What it is measured in. */
	public Unit unit() {
		return unit;
	}

	/** Which table lists it. */
	public Listing listing() {
		return listing;
	}

	/** The charts that show it, and how. */
	public List<Drawing> drawings() {
		return drawings;
	}
}
