package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rivers small enough to work out by hand. One m³/s for one hour is 0.0036 hm³. */
class WaterTest {
	private static final String THREE_HOURS = "[periods]\nperiod,hours\na,1\nb,1\nc,1\n[markets]\nname\nM\n";

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void delayedWaterIsSharedAmongPeriodsAndTheRestIsLost(String solver) throws Exception {
		// 12 m³/s over hours 0-2 arrive over 1.5-3.5: half an hour in a (2 h), 1 h in b, and the rest after the end.
		Result result = Fixtures.solve(Fixtures.parse("""
				[periods]
				period,hours
				a,2
				b,1
				[markets]
				name
				M
				[reservoirs]
				name,inflow_m3s,spills_to,delay_h
				Up,12,Down,1.5
				Down,,,
				[hydro]
				name,market,from,max_mw,head_m,turbine_efficiency,generator_efficiency
				H,M,Down,100,100,0.5,0.8
				[prices]
				scenario,market,a,b
				s,M,10,10
				"""), "mixing", solver);
		assertArrayEquals(new double[] { 3, 12 }, Fixtures.values(result, Quantity.FLOW_M3S, "H"), 1e-7);
		assertEquals(10 * 0.3924 * (3 * 2 + 12), result.objective(), 1e-6);
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void spillsOnlyWhatItCannotStore(String solver) throws Exception {
		// The turbine takes 2 of 12 m³/s, and there is room for an hour and a half of the rest.
		Result result = Fixtures.solve(Fixtures.parse(THREE_HOURS + """
				[reservoirs]
				name,max_hm3,inflow_m3s
				R,0.054,12
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,2,1
				[prices]
				scenario,market,a,b,c
				s,M,10,10,10
				"""), "mixing", solver);
		assertEquals(60, result.objective(), 1e-9);
		assertArrayEquals(new double[] { 0, 5, 10 }, Fixtures.values(result, Quantity.SPILL_M3S, "R"), 1e-7);
	}

	@Test
	void aPumpBuysCheapAndTheTurbineSellsDear() throws Exception {
		// 10 MW at 5 lift 8 m³/s, which give 8 MW at 50.
		Result result = Fixtures.solve(Fixtures.parse(THREE_HOURS + """
				[reservoirs]
				name,max_hm3,initial_hm3
				Up,1,0
				Down,1,0.5
				[hydro]
				name,market,from,to,max_mw,mw_per_m3s
				H,M,Up,Down,20,1
				[pumps]
				name,market,from,to,max_mw,m3s_per_mw
				P,M,Down,Up,10,0.8
				[prices]
				scenario,market,a,b,c
				s,M,5,45,50
				"""));
		assertEquals(350, result.objective(), 1e-6);
		assertArrayEquals(new double[] { -10, 0, 8 }, Fixtures.values(result, Quantity.NET_MW, "M"), 1e-7);
	}

	@Test
	void maintenanceOverridesMinimumsAndMustRun() throws Exception {
		Result result = Fixtures.solve(Fixtures.parse(THREE_HOURS + """
				[reservoirs]
				name,inflow_m3s
				R,50
				[hydro]
				name,market,from,max_mw,min_flow_m3s,mw_per_m3s,must_run
				H,M,R,20,4,2,yes
				[renewables]
				name,market,min_mw,max_mw
				W,M,3,9
				[series]
				period,H.max_mw,W.max_mw
				a,,0
				b,0,
				c,,
				[prices]
				scenario,market,a,b,c
				s,M,-1,-1,-1
				"""));
		assertArrayEquals(new double[] { 8, 3, 11 }, Fixtures.values(result, Quantity.NET_MW, "M"), 1e-7);
	}

	@Test
	void aFinalVolumeHoldsBesideAWaterValue() throws Exception {
		// Of 100 m³/s·h, 40 must stay. The other 60 sell at 30, and each was worth 3.6.
		Result result = Fixtures.solve(Fixtures.parse(THREE_HOURS + """
				[reservoirs]
				name,max_hm3,initial_hm3,final_hm3,water_value_per_hm3
				R,1,0.36,0.144,1000
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,500,1
				[prices]
				scenario,market,a,b,c
				s,M,10,30,20
				"""));
		assertEquals(60 * (30 - 3.6), result.objective(), 1e-6);
		assertEquals(-216, result.plan().orElseThrow().accounts().total(Account.WATER_VALUE), 1e-6);
	}
}
