package org.caudal.tests.planning;

import static org.caudal.model.CaudalPackage.Literals.LINE__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiConsumer;

import org.caudal.model.ContractKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Studies;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.search.ChanceSearch;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.Accounts;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.solving.Optimizer;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Properties of random studies with every kind of element. Each plan has also passed the independent checker. */
class RandomCompanyTest {
	private static final int SEEDS = Integer.getInteger("caudal.seeds", 24);
	private static final double PESOS = 4000;

	@Test
	void methodsAndSolversAgreeAndEveryInfeasibilityIsExplained() throws Exception {
		int plans = 0;
		for (int seed = 0; seed < SEEDS; seed++) {
			Result result = Fixtures.solve(RandomCompany.of(seed), "mixing", "highs");
			Result other = Fixtures.solve(RandomCompany.of(seed), "big-m", seed % 4 == 0 ? "ojalgo" : "highs");
			assertEquals(result.status(), other.status(), "seed " + seed);
			if (result.plan().isPresent()) {
				plans++;
				assertEquals(result.objective(), other.objective(), tolerance(result), "seed " + seed);
				Accounts accounts = result.plan().get().accounts();
				assertEquals(accounts.profit(), Studies.elements(result.study()).stream()
						.mapToDouble(element -> accounts.profit(element)).sum(), tolerance(result));
			} else {
				assertFalse(result.diagnosis().shortfalls().isEmpty(), "seed " + seed);
			}
		}
		assertTrue(plans > SEEDS / 2, plans + " plans");
	}

	@Test
	void theCurrencyChangesNothingButTheFigures() throws Exception {
		for (int seed = 0; seed < SEEDS; seed += 2) {
			Result dollars = Fixtures.solve(RandomCompany.of(seed));
			Result pesos = Fixtures.solve(inPesos(RandomCompany.of(seed)), "mixing",
					seed % 4 == 0 ? "ojalgo" : "highs");
			assertEquals(dollars.objective(), pesos.objective() / PESOS,
					Double.isNaN(pesos.objective()) ? 0 : tolerance(dollars), "seed " + seed);
		}
	}

	private static Study inPesos(Study study) {
		for (Element element : Studies.elements(study)) {
			Column.allOf(element.eClass()).stream().filter(column -> column.unit("").contains("¤"))
					.map(Column::feature).filter(element::eIsSet)
					.forEach(feature -> element.eSet(feature, PESOS * (Double) element.eGet(feature)));
		}
		study.getPrices().forEach(
				row -> row.setValues(Numbers.of(row.getValues().stream().map(price -> PESOS * price).toArray())));
		return study;
	}

	@Test
	void theRunsOfWaterThatAreLeftOutNeverMatter() throws Exception {
		int pruned = 0;
		for (int seed = 0; seed < SEEDS; seed++) {
			Study study = RandomCompany.of(seed);
			study.getAvailability().clear();
			Formulation lean = Formulation.of(study);
			Formulation whole = lean.withNeeds(true);
			if (lean.chance().isPresent()
					&& lean.chance().get().components().size() < whole.chance().orElseThrow().components().size()) {
				pruned++;
				assertEquals(optimum(whole), optimum(lean), 1e-2, "seed " + seed);
			}
		}
		assertTrue(pruned > SEEDS / 8, pruned + " studies had runs left out");
	}

	@Test
	void marginalValuesAreWhatALittleMoreBrings() throws Exception {
		int compared = 0;
		for (int seed = 0; seed < SEEDS; seed++) {
			Study study = linear(RandomCompany.of(seed));
			Result base = Fixtures.solve(study);
			int t = seed % study.getPeriods().size();
			double hours = study.getPeriods().get(t).getHours();
			if (base.plan().isPresent()) {
				compared += compare(base, Quantity.MARGINAL_LINE_VALUE_PER_MWH, "AB", t, hours,
						(copy, mw) -> raise(copy.getLines().get(0), LINE__MAX_MW, t, mw));
				compared += compare(base, Quantity.MARGINAL_WATER_VALUE_PER_HM3, "Up", t, 0.0036 * hours,
						(copy, m3s) -> raise(ScenarioEntry.allOf(copy, STUDY__INFLOWS), t, m3s));
				compared += compare(base, Quantity.MARGINAL_COST_PER_MWH, "A", t, -hours,
						(copy, mw) -> raise(ScenarioEntry.allOf(copy, STUDY__DEMAND), t, mw));
			}
		}
		assertTrue(compared > SEEDS, compared + " values");
	}

	/** With no commitments, no scenario to give up, and no contract that follows demand. */
	private static Study linear(Study study) {
		study.getThermalPlants().get(0).setMinMw(0);
		study.getThermalPlants().forEach(plant -> plant.setMustRun(true));
		study.getHydroPlants().get(0).setMinMw(0);
		study.getPumps().get(0).setReversibleWith(null);
		study.getBatteries().forEach(battery -> battery.setChargeMw(0));
		study.getContracts().removeIf(contract -> contract.getKind() == ContractKind.AS_DEMANDED);
		study.getSettings().setReliability(Math.ceil(study.getSettings().getReliability()));
		return study;
	}

	private static int compare(Result base, Quantity quantity, String element, int t, double unitsPerStep,
			BiConsumer<Study, Double> raise) throws Exception {
		Numbers marginal = base.plan().orElseThrow().schedule().all(quantity).get(element);
		if (marginal == null) {
			return 0;
		}
		double step = 1e-3;
		Study more = EcoreUtil.copy(base.study());
		raise.accept(more, step);
		int sign = more.getSettings().getObjective() == Objective.PROFIT ? 1 : -1;
		double expected = sign * (Fixtures.solve(more).objective() - base.objective()) / (step * unitsPerStep);
		assertEquals(expected, marginal.get(t), Double.isNaN(expected) ? 0 : 1e-3 * Math.max(1, Math.abs(expected)),
				quantity + " in " + t);
		return 1;
	}

	private static void raise(Element element, EAttribute column, int t, double step) {
		ByPeriod now = ByPeriod.of(element, column);
		PeriodEdits.setSeries(new ElementColumn(element, Column.of(column)), Numbers
				.generate(((Study) element.eContainer()).getPeriods().size(), s -> now.at(s) + (s == t ? step : 0)));
	}

	private static void raise(List<ScenarioEntry> rows, int t, double step) {
		rows.forEach(row -> row
				.setValues(Numbers.generate(row.values().size(), s -> row.values().get(s) + (s == t ? step : 0))));
	}

	private static double optimum(Formulation formulation) throws Exception {
		Solution solution = new ChanceSearch(Contributions.solver("highs").orElseThrow().solver(),
				VariablePlaces.UNKNOWN, Contributions.reformulation("big-m").orElseThrow(), "", Optimizer.TOLERANCE_MW)
				.solve(formulation.program(), formulation.chance().orElseThrow(), SolveOptions.DEFAULT.withGap(0),
						SolveMonitor.NONE)
				.solution();
		return solution.status().hasValues() ? formulation.program().objectiveAt(solution.values()) : Double.NaN;
	}

	private static double tolerance(Result result) {
		return 1e-7 * Math.max(1e4, Math.abs(result.objective()));
	}
}
