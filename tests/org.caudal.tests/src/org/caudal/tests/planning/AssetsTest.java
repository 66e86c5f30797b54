package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.experiment.Axes;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;

/** Lines, fuels, pumps, shortfalls and discounting, against figures worked by hand. */
class AssetsTest {
	private static Result solve(String name, String... assignments) throws Exception {
		LoadedStudy loaded = StudyFiles.read(Project.study(name));
		for (String assignment : assignments) {
			loaded.assign("test", assignment.split("=")[0], assignment.split("=", -1)[1]);
		}
		assertTrue(loaded.isWhole());
		return Fixtures.solve(loaded.study());
	}

	private static String said(Result result) {
		return String.join("\n", result.messages());
	}

	@Test
	void aFullLineLeavesDemandToTheShortfallCost() throws Exception {
		// South needs 70 and 130. The line brings 60, Dear 10 and 50, and 20 MW go short at 500.
		Result result = solve("two-markets");
		assertArrayEquals(new double[] { 0, 20 }, Fixtures.values(result, Quantity.SHORTFALL_MW, "South"), 1e-6);
		assertEquals(10_000, result.plan().orElseThrow().accounts().total(Account.SHORTFALL_COST), 1e-6);
		assertArrayEquals(new double[] { 80, 500 }, Fixtures.values(result, Quantity.MARGINAL_COST_PER_MWH, "South"),
				1e-6);
		assertArrayEquals(new double[] { 80 - 21, 500 - 21 },
				Fixtures.values(result, Quantity.MARGINAL_LINE_VALUE_PER_MWH, "Tie"), 1e-6);
		Fixtures.assertMentions(said(result), "20.00 MWh of the demand of South");
	}

	@Test
	void aShortfallIsBlamedOnTheMarketBehindTheFullLine() throws Exception {
		Result result = solve("two-markets", "South.shortfall_cost_per_mwh=");
		assertEquals(Status.INFEASIBLE, result.status());
		Fixtures.assertMentions(said(result), "Market South is 20 MW short in t2", "The line Tie is full in t2");
	}

	@Test
	void aMarketWithNoDemandGivesNothingAway() throws Exception {
		Study study = Fixtures.named("two-markets");
		study.getDemand().remove(0);
		// Cheap must make the 60 MW that the line carries, at 20 + 1.
		assertEquals(2 * 60 * 21 + (10 + 50) * 80 + 20 * 500, Fixtures.solve(study).objective(), 1e-6);
	}

	@Test
	void fuelThatIsPaidForIsBurntEvenAtALowPrice() throws Exception {
		// Day 1 burns the 9,600 MMBtu that are paid for anyway. Day 2 burns the daily 14,400 and all the diesel.
		Result result = solve("take-or-pay");
		assertArrayEquals(new double[] { 9600, 14_400 }, Fixtures.values(result, Quantity.FUEL_MMBTU, "Gas"), 1e-4);
		assertArrayEquals(new double[] { 0, 10 }, Fixtures.values(result, Quantity.OUTPUT_BY_FUEL_MW, "T: Diesel"),
				1e-6);
		assertArrayEquals(new double[] { 18 / 8.0, 198 / 8.0 },
				Fixtures.values(result, Quantity.MARGINAL_FUEL_VALUE_PER_MMBTU, "Gas"), 1e-6);
	}

	@Test
	void aHeatRateCanBeSetAndSwept() throws Exception {
		// At 10 MMBtu a MWh, the gas gives 960 MWh on day 1 and 1,440 on day 2, beside the diesel's 240.
		double profit = 960 * 18 + 1680 * 198 - 24_000 * 5 - 2400 * 15;
		assertEquals(profit, solve("take-or-pay", "T.gas.mmbtu_per_mwh=10").objective(), 1e-4);
		Study study = Fixtures.named("take-or-pay");
		new Axes(study).of("T.Gas.mmbtu_per_mwh", "10").values().get(0).edit().apply(study);
		assertEquals(profit, Fixtures.solve(study).objective(), 1e-4);
	}

	@Test
	void fuelThatIsNotBurntIsChargedToTheFuel() throws Exception {
		Result result = solve("take-or-pay", "T.variable_cost_per_mwh=30");
		assertEquals(9600 * 5,
				result.plan().orElseThrow().accounts().total(Account.FUEL_COST, result.study().getFuels().get(0)),
				1e-4);
	}

	@Test
	void aPlantThatMustRunWithoutFuelIsDiagnosed() throws Exception {
		// 100 MW need 800 MMBtu an hour of gas, which has 600, and the diesel lasts for 10 of the 48 × 25 MWh left.
		Result result = solve("take-or-pay", "T.must_run=yes", "T.min_mw=100");
		assertEquals(Set.of("fuel_limit"),
				result.diagnosis().shortfalls().stream().map(each -> each.cause().id()).collect(Collectors.toSet()));
	}

	@Test
	void waterIsValuedAtTheEndOfTheHorizon() throws Exception {
		// A year's water is sold at once for 613,200, and would have been worth 788,400 × 0.8².
		Accounts accounts = solve("discounted-water").plan().orElseThrow().accounts();
		assertEquals(613_200, accounts.total(Account.REVENUE), 1e-4);
		assertEquals(-504_576, accounts.total(Account.WATER_VALUE), 1e-4);
	}

	@Test
	void pumpingOnlyToWasteEnergyIsSaid() throws Exception {
		Fixtures.assertMentions(said(solve("pump-and-generate")), "pumps while", "reversible_with");
		Fixtures.assertMentions(said(solve("pump-and-spill")), "then spills");
		assertFalse(said(solve("river-basin")).contains("wastes energy"));
	}

	@Test
	void aReversiblePumpRestsWhileItsPlantRuns() throws Exception {
		Study study = Fixtures.named("pump-and-generate");
		study.getPumps().get(0).setReversibleWith(study.getHydroPlants().get(0));
		assertEquals(0, Fixtures.solve(study).objective(), 1e-6);
	}

	@Test
	void aPerpetualPumpIsWarnedOfInTheResult() throws Exception {
		Fixtures.assertMentions(said(solve("pump-perpetual")), "133%");
	}
}
