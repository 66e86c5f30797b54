package org.caudal.tests.planning;

import java.io.IOException;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.tests.Fixtures;

/** Small seeded studies that mix every kind of element with uncertain prices, demand, inflows and outages. */
final class RandomCompany {
	private static final int PERIODS = 4;
	private static final int SCENARIOS = 5;

	private final Random random;
	private final StringBuilder tables = new StringBuilder();
	private final boolean profit;
	private final boolean exact;

	private RandomCompany(long seed) {
		random = new Random(new SplittableRandom(seed).nextLong());
		profit = random.nextInt(4) > 0;
		exact = random.nextInt(4) == 0;
	}

	static Study of(long seed) throws IOException, FileException {
		RandomCompany company = new RandomCompany(seed);
		company.frame();
		company.plants();
		company.water();
		company.scenarios();
		if (company.profit) {
			company.contracts();
		}
		return Fixtures.parse(company.tables.toString());
	}

	private void frame() {
		table("study", "setting,value", "objective," + (profit ? "profit" : "cost"),
				"balance," + (exact ? "exact" : "at_least"), "reliability," + any("0", "0.6", "0.8", "1"),
				"risk_weight," + (profit ? any("0", "0.5", "1") : "0"), "risk_level,0.6",
				"discount_rate," + any("0", "0.3"));
		table("periods", "period,hours", rows(PERIODS, t -> "t" + t + "," + any("12", "24", "168")));
		table("markets", "name,shortfall_cost_per_mwh,scarcity_price_per_mwh,levy_per_mwh",
				"A," + any("", "70", "300") + "," + any("", "60") + "," + any("", "3"), "B,,,");
		table("lines", "name,from,to,max_mw,cost_per_mwh", "AB,A,B," + whole(0, 30) + ",1",
				"BA,B,A," + whole(0, 30) + ",0.5");
	}

	private void plants() {
		table("thermal", "name,market,min_mw,max_mw,variable_cost_per_mwh,startup_cost,min_up_h",
				"T,A," + any("0", "15") + "," + whole(60, 120) + "," + whole(5, 40) + "," + any("0", "900") + ",30",
				"U,B,0,50," + whole(20, 70) + ",0,0");
		table("fuels", "name,price_per_mmbtu,max_mmbtu_per_day,paid_mmbtu_per_day,stock_mmbtu",
				"Gas,2," + any("", "9000") + "," + any("", "4000") + ",", "Oil,4,,," + any("", "60000"));
		table("burns", "plant,fuel,mmbtu_per_mwh", "T,Gas,7", "T,Oil,8", "U,Gas,9");
		table("batteries", "name,market,max_mw,max_mwh,initial_mwh,charge_efficiency,discharge_efficiency",
				"S," + any("A", "B") + ",20,400," + whole(0, 400) + "," + any("1", "0.9") + "," + any("1", "0.8"));
	}

	private void water() {
		table("reservoirs", "name,max_hm3,initial_hm3,final_hm3,water_value_per_hm3,inflow_m3s,spills_to,delay_h",
				"Up," + any("4", "9", "40") + ",3," + any("", "1") + "," + any("", "9000") + ",,Down," + any("0", "18"),
				"Down," + any("0", "2") + ",0,,," + whole(0, 9) + ",,");
		table("hydro", "name,market,from,to,min_mw,max_mw,mw_per_m3s,delay_h",
				"H,A,Up,Down," + any("0", "8") + "," + whole(10, 50) + ",1," + any("0", "6"), "G,B,Down,,0,30,0.6,0");
		table("pumps", "name,market,from,to,max_mw,m3s_per_mw,reversible_with", "P,A,Down,Up,10,0.7," + any("", "H"));
	}

	private void scenarios() {
		String periods = String.join(",", rows(PERIODS, t -> "t" + t));
		String priced = any("s", "p");
		table("prices", "scenario,market," + periods, rows(2 * SCENARIOS,
				i -> priced + i / 2 + "," + (i % 2 == 0 ? "A," : "B,") + values(() -> whole(-10, 110))));
		table("demand", "scenario,market," + periods, rows(exact || random.nextInt(4) == 0 ? 1 : SCENARIOS,
				k -> "s" + k + ",A," + values(() -> whole(10, 70))));
		// In another order, since tables are joined by name.
		table("inflows", "scenario,reservoir," + periods,
				rows(SCENARIOS, k -> "s" + (SCENARIOS - 1 - k) + ",Up," + values(() -> whole(0, 60))));
		if (!exact && random.nextBoolean()) {
			table("availability", "scenario,plant," + periods, rows(2 * SCENARIOS,
					i -> "s" + i / 2 + (i % 2 == 0 ? ",T," : ",H,") + values(() -> any("1", "1", "1", "0.5", "0"))));
		}
	}

	private void contracts() {
		table("contracts", "name,market,kind,side,mw,price_per_mwh,strike_per_mwh,share,plant,optional",
				"F,A,fixed," + any("sell", "buy") + ",80," + whole(35, 60) + ",,,," + any("yes", "no"),
				"V,B,as_generated,sell,," + whole(35, 60) + ",,0.5," + any("H", "T") + ",",
				"D,A,as_demanded,sell," + any("", "25") + "," + whole(35, 60) + ",,0.6,," + any("yes", "no"),
				"E,A,firm_energy,sell,30,9,70,,," + any("yes", "no"));
	}

	private void table(String name, String header, String... rows) {
		tables.append("[" + name + "]\n" + header + "\n" + String.join("\n", rows) + "\n");
	}

	private static String[] rows(int count, IntFunction<String> row) {
		return IntStream.range(0, count).mapToObj(row).toArray(String[]::new);
	}

	private static String values(Supplier<String> value) {
		return String.join(",", rows(PERIODS, t -> value.get()));
	}

	private String any(String... choices) {
		return choices[random.nextInt(choices.length)];
	}

	private String whole(int least, int most) {
		return Integer.toString(least + random.nextInt(most - least + 1));
	}
}
