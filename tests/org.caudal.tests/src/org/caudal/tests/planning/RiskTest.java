package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CVaR, and the joint classical method, against hand calculation. */
class RiskTest {
	/** Each MW earns -40, 10, 20 or 50: a mean of 10, and -15 over the worse half. */
	private static final String GAMBLE = """
			[periods]
			period,hours
			t,1
			[markets]
			name
			M
			[renewables]
			name,market,max_mw,variable_cost_per_mwh
			G,M,10,50
			[prices]
			scenario,market,t
			a,M,10
			b,M,60
			c,M,70
			d,M,100
			""";

	@ParameterizedTest
	@CsvSource({ "0, 0.5, 100, 100, -150", "0.2, 0.5, 50, 100, -150", "0.5, 0.5, 0, 0, 0", "0.1, 0.75, 50, -400, -400",
			"1, 0, 100, 500, 100", "0, 0.6, 100, 100, -212.5" })
	void weighsTheWorstScenarios(double weight, double level, double objective, double atRisk, double tail)
			throws Exception {
		Study study = Fixtures.parse(GAMBLE);
		study.getSettings().setRiskWeight(weight);
		study.getSettings().setRiskLevel(level);
		for (String solver : Fixtures.SOLVERS) {
			Result result = Fixtures.solve(study, "mixing", solver);
			assertEquals(objective, result.objective(), 1e-6);
			assertEquals(atRisk, result.risk().valueAtRisk(), 1e-6);
			assertEquals(tail, result.risk().conditionalValueAtRisk(), 1e-6);
		}
	}

	/** Two alike periods, normal with mean 100 and deviation 10, share a risk of 0.1 equally. */
	@Test
	void jointMethodSharesTheRisk() throws Exception {
		Result result = joint(1, 0.9);
		assertEquals(2 * (100 + 10 * 1.644854), result.objective(), 0.05);
		assertTrue(result.objective() >= 2 * (100 + 10 * 1.644853));
	}

	@ParameterizedTest
	@CsvSource({ "1, 0.9", "20, 0.9", "20, 0.2", "1000, 0.99" })
	void jointMethodNeverSpendsMoreRiskThanItHas(int dearness, double alpha) throws Exception {
		double[] supply = Fixtures.values(joint(dearness, alpha), Quantity.NET_MW, "M");
		NormalDistribution law = new NormalDistribution(100, 10);
		assertTrue(2 - law.cumulativeProbability(supply[0]) - law.cumulativeProbability(supply[1]) <= 1 - alpha + 1e-9);
		assertTrue(dearness == 1 || supply[1] < supply[0], "The dear period should take more of the risk");
	}

	private static Result joint(int dearness, double alpha) throws Exception {
		return Fixtures.solve(Fixtures.parse("[study]\nsetting,value\nobjective,cost\ndistribution,normal\nreliability,"
				+ alpha + "\n[periods]\nperiod,hours\na,1\nb," + dearness
				+ "\n[markets]\nname\nM\n[renewables]\nname,market,max_mw,variable_cost_per_mwh\nG,M,900,1\n"
				+ "[demand]\nscenario,market,a,b\nx,M,90,110\ny,M,110,90"), "classical-joint", "auto");
	}
}
