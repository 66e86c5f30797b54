package org.caudal.tests.planning;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marginal values, against hand calculation and against solving again with a little more. */
class MarginalsTest {
	/** At 50 MW the cheap plant is just full, and at 100 MW both are. */
	@Test
	void demandIsPricedAtTheNextMegawattEvenAtAKink() throws Exception {
		Study study = Fixtures.parse(
				"[study]\nsetting,value\nobjective,cost\nbalance,exact\n[periods]\nperiod,hours\na,2\nb,3\nc,4\nd,5\n"
						+ "e,6\n" + "[markets]\nname\nM\n[renewables]\nname,market,max_mw,variable_cost_per_mwh\n"
						+ "Cheap,M,50,10\nDear,M,50,30\n" + "[demand]\nscenario,market,a,b,c,d,e\ns,M,0,20,50,70,100");
		for (String solver : Fixtures.SOLVERS) {
			assertArrayEquals(new double[] { 10, 10, 30, 30, Double.NaN },
					Fixtures.values(Fixtures.solve(study, "mixing", solver), Quantity.MARGINAL_COST_PER_MWH, "M"), 1e-7,
					solver);
		}
	}

	@Test
	void underProfitTheSaleIsSetAgainstTheCost() throws Exception {
		Study study = Fixtures.parse("[periods]\nperiod,hours\na,2\nb,2\n[markets]\nname\nM\n[renewables]\n"
				+ "name,market,max_mw,variable_cost_per_mwh\nG,M,50,30\n"
				+ "[prices]\nscenario,market,a,b\np,M,18,45\n[demand]\nscenario,market,a,b\ns,M,20,20");
		assertArrayEquals(new double[] { 12, 0 },
				Fixtures.values(Fixtures.solve(study), Quantity.MARGINAL_COST_PER_MWH, "M"), 1e-7);
	}

	/** Round numbers put many of these cascades exactly on a kink. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 })
	void waterIsWorthWhatALittleMoreWouldEarn(int seed) throws Exception {
		Random random = new Random(seed * 7919L);
		Study study = Fixtures.parse(String.format(Locale.ROOT,
				"[periods]\nperiod,hours\na,250\nb,250\nc,250\n[markets]\nname\nM\n"
						+ "[reservoirs]\nname,max_hm3,initial_hm3,inflow_m3s,spills_to\nUp,18,9,%d,Low\nLow,9,0,%d,\n"
						+ "[hydro]\nname,market,from,to,max_mw,mw_per_m3s\nA,M,Up,Low,40,2\nB,M,Low,,30,1\n[prices]\n"
						+ "scenario,market,a,b,c\np,M,%d,%d,%d",
				10 * random.nextInt(3), 10 * random.nextInt(2), random.nextInt(99), random.nextInt(99),
				random.nextInt(99)));
		Result result = Fixtures.solve(study, "mixing", Fixtures.SOLVERS.get(seed % 2));
		for (int r = 0; r < 2; r++) {
			for (int t = 0; t < 3; t++) {
				Study wetter = EcoreUtil.copy(study);
				Reservoir reservoir = wetter.getReservoirs().get(r);
				double[] inflow = { Double.NaN, Double.NaN, Double.NaN };
				inflow[t] = reservoir.getInflowM3s() + 0.01 / (0.0036 * 250);
				PeriodEdits.setSeries(new ElementColumn(reservoir, Column.of(RESERVOIR__INFLOW_M3S)),
						Numbers.of(inflow));
				assertEquals((Fixtures.solve(wetter).objective() - result.objective()) / 0.01,
						Fixtures.values(result, Quantity.MARGINAL_WATER_VALUE_PER_HM3, reservoir.getName())[t], 1e-3);
			}
		}
	}
}
