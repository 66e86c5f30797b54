package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Severity;
import org.caudal.model.validation.StudyValidator;
import org.caudal.planning.Account;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.ScenarioProfit;
import org.caudal.planning.experiment.Axes;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contracts, against the formulas worked by hand, and the warnings that go with them. */
class ContractTest {
	/** A plant that gives 100 MW for two hours, at prices of 40 and 100, with demand of 30 and 90. */
	private static Study study(String market, String contract) throws Exception {
		return Fixtures.parse("""
				[study]
				setting,value
				reliability,0
				risk_level,0.5
				[periods]
				period,hours
				t1,2
				[markets]
				name,scarcity_price_per_mwh,levy_per_mwh
				M,%s
				[renewables]
				name,market,max_mw
				R,M,100
				[contracts]
				name,market,kind,side,mw,price_per_mwh,strike_per_mwh,share,plant,optional
				C,M,%s
				[prices]
				scenario,market,t1
				low,M,40
				high,M,100
				[demand]
				scenario,market,t1
				high,M,90
				low,M,30""".formatted(market, contract));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			,|fixed,sell,10,50,,,,|200|-1000
			70,|fixed,sell,10,50,,,,|200|-400
			70,|fixed,buy,10,50,,,,|-200|400
			70,|as_generated,sell,,50,,0.5,R,|1000|-2000
			70,|as_demanded,sell,,50,,0.5,,|300|-1800
			70,|as_demanded,sell,20,50,,0.5,,|300|-800
			70,|firm_energy,sell,10,5,,,,|100|-500
			70,|firm_energy,sell,10,5,90,,,|100|-100
			,|firm_energy,buy,10,5,90,,,|-100|100
			""")
	void earnsItsFormulaInEachScenario(String market, String contract, double low, double high) throws Exception {
		Plan plan = Fixtures.solve(study(market, contract)).plan().orElseThrow();
		assertArrayEquals(new double[] { 8000 + low, 20_000 + high },
				plan.profits().stream().mapToDouble(ScenarioProfit::profit).toArray(), 1e-6);
		assertEquals((low + high) / 2, plan.accounts().total(Account.CONTRACTS), 1e-6);
	}

	@Test
	void demandThatIsNotJoinedCountsAtItsMean() throws Exception {
		Study study = study(",", "as_demanded,sell,20,50,,0.5,,");
		study.getDemand().get(0).setScenario("other");
		Result result = Fixtures.solve(study);
		// The mean of min(20, 15) and min(20, 45), for two hours, at 50 less the mean price of 70.
		assertEquals(17.5 * 2 * -20, result.plan().orElseThrow().accounts().total(Account.CONTRACTS), 1e-6);
		Fixtures.assertMentions(result.messages().toString(), "CVaR leaves out its spread");
	}

	@Test
	void aSweepOfPlantsDropsTheSaleOfOneThatIsLeftOut() throws Exception {
		Study study = Fixtures.named("mixed-contracts");
		new Axes(study).of("plants", "T0").values().get(0).edit().apply(study);
		assertFalse(Names.of(study.getContracts()).contains("C3"));
		assertTrue(StudyValidator.problems(study).stream().noneMatch(Problem::isError));
	}

	@Test
	void theLevyFallsOnOutput() throws Exception {
		assertEquals(600, Fixtures.solve(study(",3", "fixed,sell,10,50,,,,")).plan().orElseThrow().accounts()
				.total(Account.LEVIES), 1e-6);
	}

	@Test
	void theHedgeSellsForwardWhatThePlantMakes() throws Exception {
		Result result = Fixtures.solve(Fixtures.named("hedge"));
		assertEquals(0.4, Fixtures.values(result, Quantity.SIGNED, "Forward")[0], 1e-9);
		assertEquals(0, Fixtures.values(result, Quantity.SPOT_EXPOSURE_MW, "M")[0], 1e-6);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			,|fixed,sell,,50,,,,|ERROR|needs its power
			,|as_generated,sell,,50,,,,|ERROR|Name the plant
			,|as_generated,sell,,50,,,R,yes|ERROR|cannot be optional
			,3|firm_energy,sell,10,5,,,,|ERROR|needs a strike
			,|fixed,sell,10,50,70,,,|WARNING|Only a firm_energy contract has a strike
			,|fixed,sell,10,50,,,,yes|WARNING|risk_weight of 0
			70,|firm_energy,sell,10,5,,,,|WARNING|counts the charge twice
			70,3|firm_energy,sell,10,5,,,,|WARNING|Use shorter periods
			,|fixed,sell,10,0.05,,,,|WARNING|per kWh
			0.07,|fixed,sell,10,50,,,,|WARNING|per kWh
			,3|firm_energy,sell,10,5,0.09,,,|WARNING|per kWh
			""")
	void whatMakesNoSenseIsSaid(String market, String contract, Severity severity, String complaint) throws Exception {
		List<Problem> problems = StudyValidator.problems(study(market, contract));
		assertTrue(
				problems.stream().anyMatch(each -> each.severity() == severity && each.message().contains(complaint)),
				problems::toString);
	}

	@Test
	void aSoundContractGetsNoWarning() throws Exception {
		assertEquals(List.of(), StudyValidator.problems(study(",3", "fixed,sell,10,50,,,,")));
	}

	@Test
	void contractsNeedTheProfitObjective() throws Exception {
		Study study = study(",", "fixed,sell,10,50,,,,");
		study.getSettings().setObjective(Objective.COST);
		assertThrows(PlanningException.class, () -> Fixtures.solve(study));
	}
}
