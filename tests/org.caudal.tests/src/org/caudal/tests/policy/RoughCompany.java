package org.caudal.tests.policy;

import java.io.IOException;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.tests.Fixtures;

/** Small seeded studies in which nearly every limit can be out of reach, so that paths must miss some. */
final class RoughCompany {
	private static final int PERIODS = 5;
	private static final int SCENARIOS = 3;

	private final Random random;
	private final StringBuilder tables = new StringBuilder();

	private RoughCompany(long seed) {
		random = new Random(new SplittableRandom(seed).nextLong());
	}

	static Study of(long seed) throws IOException, FileException {
		RoughCompany company = new RoughCompany(seed);
		company.frame();
		company.assets();
		company.scenarios("prices", "market", "A", "-10", "20", "45", "110");
		company.scenarios("demand", "market", "A", "0", "30", "70", "160");
		company.scenarios("inflows", "reservoir", "Up", "-3", "0", "20", "60");
		company.scenarios("availability", "plant", company.any("T", "H", "W", "U"), "1", "1", "0.5", "0");
		return Fixtures.parse(company.tables.toString());
	}

	private void frame() {
		boolean profit = random.nextBoolean();
		table("study", "setting,value", "objective," + (profit ? "profit" : "cost"),
				"balance," + any("exact", "exact", "at_least"), "reliability,0",
				"risk_weight," + (profit ? any("0", "0.5", "1") : "0"), "risk_level,0.6", "states," + any("1", "2"),
				"reserve_rule," + any("capacity", "ramp"), "discount_rate," + any("0", "0.3"));
		String stages = any("abcde", "aabbc", "abbbc", "aabcc");
		table("periods", "period,hours,stage",
				IntStream.range(0, PERIODS).mapToObj(t -> "t" + t + "," + any("1", "6", "24") + "," + stages.charAt(t))
						.collect(Collectors.joining("\n")));
		table("markets", "name,shortfall_cost_per_mwh,reserve_mw", "A," + any("", "300") + "," + any("", "25"));
	}

	private void assets() {
		table("thermal",
				"name,market,min_mw,max_mw,variable_cost_per_mwh,startup_cost,min_up_h,min_down_h,"
						+ "ramp_up_mw_per_h,ramp_down_mw_per_h,must_run,fixed_cost_per_h",
				"T,A," + any("0", "15") + ",80,20," + any("0", "900") + "," + any("0", "30") + "," + any("0", "10")
						+ "," + any("", "4") + "," + any("", "3") + "," + any("no", "no", "yes") + ",0",
				"U,A," + any("0", "10") + ",50,60,0,0,0,,,yes," + any("0", "40"));
		if (random.nextInt(3) == 0) {
			table("startup_costs", "plant,after_off_h,cost", "T,0,300", "T,20,1500");
			table("cost_curves", "plant,mw,cost_per_h", "T,0,100", "T,40,900", "T,80,2500");
		}
		table("renewables", "name,market,min_mw,max_mw", "W,A," + any("0", "10") + ",20");
		table("fuels", "name,price_per_mmbtu,max_mmbtu_per_day,paid_mmbtu_per_day,stock_mmbtu",
				"Gas," + any("0", "2") + "," + any("", "2000") + "," + any("", "1000") + "," + any("", "3000"),
				"Oil,4,,," + any("", "1000"));
		table("burns", "plant,fuel,mmbtu_per_mwh", "T,Gas,7", "T,Oil,8", "U,Gas,9");
		table("batteries", "name,market,max_mw,max_mwh,initial_mwh,final_mwh,charge_efficiency",
				"S,A,5,400,100," + any("", "390") + "," + any("1", "0.9"));
		table("reservoirs",
				"name,min_hm3,max_hm3,initial_hm3,final_hm3,water_value_per_hm3,min_spill_m3s,spills_to,delay_h",
				"Up,0.5,4,1," + any("", "3") + "," + any("", "9000") + "," + any("", "6") + ",Down," + any("0", "18"),
				"Down,0," + any("0", "2") + ",0,,," + any("", "2") + ",,");
		table("hydro", "name,market,from,to,min_mw,max_mw,mw_per_m3s,delay_h,must_run",
				"H,A,Up,Down," + any("0", "8") + ",40,1," + any("0", "6") + "," + any("no", "yes"),
				"G,A,Down,,0,30,0.6,0,no");
		table("pumps", "name,market,from,to,max_mw,m3s_per_mw,reversible_with", "P,A,Down,Up,10,0.7," + any("", "H"));
	}

	private void scenarios(String table, String kind, String element, String... values) {
		table(table, "scenario," + kind + columns(t -> "t" + t), IntStream.range(0, SCENARIOS)
				.mapToObj(k -> "s" + k + "," + element + columns(t -> any(values))).collect(Collectors.joining("\n")));
	}

	private static String columns(IntFunction<String> cell) {
		return IntStream.range(0, PERIODS).mapToObj(t -> "," + cell.apply(t)).collect(Collectors.joining());
	}

	private void table(String name, String... lines) {
		tables.append("[" + name + "]\n" + String.join("\n", lines) + "\n");
	}

	private String any(String... choices) {
		return choices[random.nextInt(choices.length)];
	}
}
