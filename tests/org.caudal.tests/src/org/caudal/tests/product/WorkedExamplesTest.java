package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.caudal.optimization.SolveOptions;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.firm.FirmEnergy;
import org.caudal.planning.firm.FirmEnergySearch;
import org.caudal.statistics.Binomial;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples that the manual works by hand. Profits are in millions of pesos, as there. */
class WorkedExamplesTest {
	private static final double CLOSE = 1e-6;

	/** Solves a study of the market M, with prices per kWh, whose periods a, b and so on last equally long. */
	private static Result solve(String method, String settings, int periods, int hours, String tables)
			throws Exception {
		StringBuilder text = new StringBuilder("[study]\nsetting,value\nprice_per,kWh\n" + settings)
				.append("\n[periods]\nperiod,hours\n");
		for (int t = 0; t < periods; t++) {
			text.append((char) ('a' + t)).append(',').append(hours).append('\n');
		}
		text.append(tables.contains("[markets]") ? "" : "[markets]\nname\nM\n").append(tables);
		return Fixtures.solve(Fixtures.parse(text.toString()), method, "auto");
	}

	private static Result solve(int periods, int hours, String tables) throws Exception {
		return solve("mixing", "reliability,0", periods, hours, tables);
	}

	private static void assertMillions(double expected, double pesos) {
		assertEquals(expected, pesos / 1e6, CLOSE);
	}

	@ParameterizedTest
	@CsvSource({ "0, 5", "2, 4.2" })
	void aStartMustPayForItself(int minUpH, double profit) throws Exception {
		assertMillions(profit, solve(3, 1, """
				[thermal]
				name,market,min_mw,max_mw,variable_cost_per_mwh,startup_cost,min_up_h
				T,M,40,100,200000,5000000,%d
				[prices]
				scenario,market,a,b,c
				s,M,150,300,180""".formatted(minUpH)).objective());
	}

	@ParameterizedTest
	@CsvSource({ "0, 192, 100", "5, 288, 300" })
	void aReservoirKeepsWaterForTheDearDay(int maxHm3, double profit, double waterPerKwh) throws Exception {
		Result result = solve(2, 24, """
				[reservoirs]
				name,max_hm3,inflow_m3s
				R,%d,10
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,100,2
				[prices]
				scenario,market,a,b
				s,M,100,300""".formatted(maxHm3));
		assertMillions(profit, result.objective());
		assertMillions(waterPerKwh * 2 / 3.6, Fixtures.values(result, Quantity.MARGINAL_WATER_VALUE_PER_HM3, "R")[0]);
	}

	@Test
	void gasThatIsPaidForAnywayIsBurnt() throws Exception {
		Result result = solve(1, 24, """
				[thermal]
				name,market,max_mw
				T,M,100
				[fuels]
				name,price_per_mmbtu,paid_mmbtu_per_day
				Gas,30000,9600
				[burns]
				plant,fuel,mmbtu_per_mwh
				T,Gas,8
				[prices]
				scenario,market,a
				s,M,150""");
		assertMillions(180 - 288, result.objective());
		assertEquals(50, Fixtures.values(result, Quantity.OUTPUT_MW, "T")[0], CLOSE);
	}

	@Test
	void aBatterySellsLessThanItBought() throws Exception {
		assertMillions(24.3 - 10, solve(2, 1, """
				[batteries]
				name,market,max_mw,max_mwh,charge_efficiency,discharge_efficiency
				B,M,100,100,0.9,0.9
				[prices]
				scenario,market,a,b
				s,M,100,300""").objective());
	}

	@Test
	void aLineEarnsTheDifferenceOfPrices() throws Exception {
		assertMillions(3.5, solve(1, 1, """
				[markets]
				name
				M
				N
				[thermal]
				name,market,max_mw,variable_cost_per_mwh
				Idle,M,1,900000
				[lines]
				name,from,to,max_mw,cost_per_mwh
				L,M,N,50,10000
				[prices]
				scenario,market,a
				s,M,100
				s,N,180""").objective());
	}

	@ParameterizedTest
	@CsvSource({ "mixing, 1, 120, 140, -8.8, 1", "mixing, 0.8, 110, 140, -8.3, 0.8", "mixing, 0.6, 100, 140, -7.8, 0.6",
			"pattern, 0.6, 100, 140, -7.8, 0.6", "mean, 0.6, 100, 120, -7.4, 0.4" })
	void fiveDaysOfDemand(String method, String reliability, double morningMw, double eveningMw, double profit,
			double achieved) throws Exception {
		Result result = solve(method, "reliability," + reliability, 2, 1, """
				[thermal]
				name,market,max_mw,variable_cost_per_mwh
				T,M,150,200000
				[prices]
				scenario,market,a,b
				s,M,150,180
				[demand]
				scenario,market,a,b
				A,M,80,100
				B,M,90,140
				C,M,100,110
				D,M,110,120
				E,M,120,130""");
		assertArrayEquals(new double[] { morningMw, eveningMw }, Fixtures.values(result, Quantity.OUTPUT_MW, "T"),
				CLOSE);
		assertMillions(profit, result.objective());
		assertEquals(achieved, result.achievedReliability(), CLOSE);
	}

	@Test
	void theCountsBehindAConfidence() {
		assertEquals(87, Binomial.fewestSuccesses(100, 0.8, 0.95));
		assertEquals(14, Binomial.fewestTrials(0.8, 0.95));
		assertEquals(29, Binomial.fewestTrials(0.9, 0.95));
		assertEquals(59, Binomial.fewestTrials(0.95, 0.95));
		assertEquals(0.7647, Binomial.interval(85, 100, 0.95).low(), 1e-4);
		assertEquals(0.9135, Binomial.interval(85, 100, 0.95).high(), 1e-4);
	}

	@ParameterizedTest
	@CsvSource({ "0.1, 25, 15, 20", "0.5, 23, 23, 23" })
	void aSaleIsSignedOnceRiskCounts(String riskWeight, double mean, double cvar, double valueAtRisk)
			throws Exception {
		Result result = solve("mixing", "reliability,0\nrisk_level,0.5\nrisk_weight," + riskWeight, 1, 1, """
				[renewables]
				name,market,max_mw
				P,M,100
				[contracts]
				name,market,mw,price_per_mwh,optional
				Sale,M,100,230000,yes
				[prices]
				scenario,market,a
				w,M,100
				x,M,200
				y,M,300
				z,M,400""");
		assertMillions(mean, result.risk().expectedProfit());
		assertMillions(cvar, result.risk().conditionalValueAtRisk());
		assertMillions(valueAtRisk, result.risk().valueAtRisk());
	}

	@ParameterizedTest
	@CsvSource({ "100, 120, 22", "100, 800, 22", "0, 120, 10", "0, 800, -58" })
	void aSaleAndAnObligation(int outputMw, int spotPerKwh, double profit) throws Exception {
		assertMillions(profit, solve(1, 1, """
				[markets]
				name,scarcity_price_per_mwh
				M,300000
				[renewables]
				name,market,max_mw
				P,M,%d
				[contracts]
				name,market,kind,mw,price_per_mwh
				Sale,M,fixed,100,170000
				OEF,M,firm_energy,100,50000
				[prices]
				scenario,market,a
				s,M,%d""".formatted(outputMw, spotPerKwh)).objective());
	}

	@ParameterizedTest
	@CsvSource({ "0, 192", "0.6, 144", "1, 48" })
	void aRiverOfThreeYears(String reliability, double profit) throws Exception {
		assertMillions(profit, solve("mixing", "reliability," + reliability, 1, 24, """
				[reservoirs]
				name
				R
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,100,1
				[inflows]
				scenario,reservoir,a
				dry,R,10
				normal,R,30
				wet,R,80
				[prices]
				scenario,market,a
				s,M,200""").objective());
	}

	@ParameterizedTest
	@CsvSource({ "0.75, 3.75", "1, -0.25" })
	void aDearPlantBacksOneThatBreaksDown(String reliability, double profit) throws Exception {
		assertMillions(profit, solve("mixing", "reliability," + reliability, 1, 1, """
				[thermal]
				name,market,max_mw,variable_cost_per_mwh
				Coal,M,100,100000
				Gas,M,100,200000
				[availability]
				scenario,plant,a
				w,Coal,1
				x,Coal,1
				y,Coal,1
				z,Coal,0
				[demand]
				scenario,market,a
				s,M,80
				[prices]
				scenario,market,a
				s,M,150""").objective());
	}

	@ParameterizedTest
	@CsvSource({ "0, 10, 40", "100, 20, 50" })
	void storageRaisesFirmOutput(int maxHm3, double dryMw, double wetMw) throws Exception {
		FirmEnergy firm = new FirmEnergySearch(Fixtures.parse("""
				[study]
				setting,value
				reliability,0
				[periods]
				period,hours
				a,720
				b,720
				[markets]
				name
				M
				[reservoirs]
				name,max_hm3
				R,%d
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,100,1
				[inflows]
				scenario,reservoir,a,b
				dry,R,30,10
				wet,R,60,40
				[prices]
				scenario,market,a,b
				s,M,1,1""".formatted(maxHm3)), 0.95, SolveOptions.DEFAULT.withGap(0)).run(() -> false, done -> {
		});
		assertArrayEquals(new double[] { dryMw, wetMw },
				firm.outputs().stream().mapToDouble(FirmEnergy.Output::firmMw).toArray(), CLOSE);
	}
}
