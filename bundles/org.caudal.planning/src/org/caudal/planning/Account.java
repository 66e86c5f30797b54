package org.caudal.planning;

import java.util.Locale;

import org.caudal.messages.Messages;

/** A line of the accounts. Each is positive where it is what its name says: a cost paid, or an income earned. */
public enum Account {
	/** Sales less purchases, at spot prices. */
	REVENUE(1),
	/** What contracts add to that. */
	CONTRACTS(1),
	/** The cost of the energy generated, apart from fuels. */
	VARIABLE_COST(-1),
	/** Fuel, whether burnt or only paid for. */
	FUEL_COST(-1),
	/** The cost of the hours that thermal plants are on. */
	FIXED_COST(-1),
	/** The cost of starts. */
	STARTUP_COST(-1),
	/** The cost of stops. */
	SHUTDOWN_COST(-1),
	/** The cost of carrying power between markets. */
	LINE_COST(-1),
	/** The cost of demand that is not met. */
	SHORTFALL_COST(-1),
	/** What is levied on the plants' output. */
	LEVIES(-1),
	/** The worth of the water gained; negative where reservoirs are drawn down. */
	WATER_VALUE(1);

	private final int sign;

	Account(int sign) {
		this.sign = sign;
	}

	/** 1 if it adds to the profit, and -1 if it takes from it. */
	public int sign() {
		return sign;
	}

	/** What users call it. */
	public String label() {
		return Messages.text("account." + id());
	}

	/** Its name in JSON and in tables. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}
}
