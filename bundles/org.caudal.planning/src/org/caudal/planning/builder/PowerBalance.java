package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/** What each element gives to a market or takes from it, and the reserve that each market has. */
public final class PowerBalance {
	private final int periods;
	private final Map<Market, List<Supply>> supplies = new HashMap<>();
	private final Map<Market, Sum[]> reserveMw = new HashMap<>();

	/**
	 * One part of a market's net supply.
	 *
	 * @param element whose it is
	 * @param sign 1 for power given, and -1 for power taken
	 * @param mw the power, by period; never below 0
	 */
	public record Supply(Element element, int sign, Variable[] mw) {
	}

	PowerBalance(int periods) {
		this.periods = periods;
	}

	/** Counts power as given to a market. */
	public void give(Element element, Market market, Variable[] mw) {
		supplies(market).add(new Supply(element, 1, mw));
	}

	/** Counts power as taken from a market, which is paid for at its price. */
	public void take(Element element, Market market, Variable[] mw) {
		supplies(market).add(new Supply(element, -1, mw));
	}

	/** The parts of a market's net supply. */
	public List<Supply> supplies(Market market) {
		return supplies.computeIfAbsent(market, any -> new ArrayList<>());
	}

	/** The headroom of a market's running thermal plants, which each adds to. */
	public Sum reserveMw(Market market, int t) {
		return reserveMw.computeIfAbsent(market,
				any -> Stream.generate(Sum::new).limit(periods).toArray(Sum[]::new))[t];
	}
}
