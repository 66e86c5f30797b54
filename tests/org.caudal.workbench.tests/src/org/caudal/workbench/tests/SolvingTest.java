package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.caudal.model.CaudalPackage;
import org.caudal.model.schema.Column;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.planning.SolveStatistics;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.results.ResultsPage;
import org.caudal.workbench.sheet.CellRange;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The toolbar, the results, and the way from a problem to its cause. */
@ExtendWith(RunningWorkbench.class)
class SolvingTest {
	@TempDir
	private Path folder;

	private static void choose(String setting, String label) {
		Ui.run(() -> {
			Combo list = Ui.find(Combo.class,
					combo -> combo.getData() == Column.named(CaudalPackage.Literals.SETTINGS, setting).orElseThrow());
			list.select(list.indexOf(label));
			list.notifyListeners(SWT.Selection, new Event());
		});
	}

	@Test
	void theToolbarChoosesTheMethodAndTheSolverAndEveryChartOpens() {
		Pilot pilot = Pilot.open(Project.study("colombia-2013"));
		assertFalse(Ui.get(pilot.editor()::isDirty));
		assertEquals(78_280_695_441.72, pilot.solve().objective(), 0.01);
		choose("method", "Exact (textbook)");
		choose("solver", "ojAlgo");
		SolveStatistics run = pilot.solve().statistics();
		assertEquals("big-m ojalgo", run.method() + " " + run.solver());
		assertEquals(2, Ui.get(pilot.session().runs().history()::all).size());
		PageFolder tabs = ((ResultsPage) pilot.page("Results")).tabs().orElseThrow();
		assertEquals(List.of("Summary", "Power", "Output", "On and off", "Water", "Money", "Profit", "Profit spread",
				"Marginal values", "Tables", "Runs"), Ui.get(() -> Pilot.visit(tabs)));
	}

	@Test
	void stopKeepsTheBestPlanSoFar() {
		Pilot pilot = Pilot.open(Project.study("year-200"));
		choose("method", "big-m");
		Ui.run(() -> Ui.press("Solve"));
		Ui.waitFor(
				() -> Ui.text(Ui.window().getShell()).matches("(?s).*Best plan: [\\d,]+ +Bound: [\\d,]+ +Gap: \\d.*"));
		Ui.run(() -> Ui.press("Stop"));
		Result result = pilot.awaitResult();
		assertEquals(Status.FEASIBLE, result.status());
		assertTrue(result.objective() <= 498_248_414_631.0 && result.bound() >= 498_248_414_630.0);
	}

	@Test
	void solveTakesAValueThatIsStillBeingTyped() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		pilot.click(pilot.centre("G"));
		Ui.run(() -> Pilot.field("variable_cost_per_mwh").setText("2O"));
		Fixtures.assertMentions(Ui.get(() -> Ui.text(Ui.window().getShell())), "not a number");
		Ui.start(() -> Ui.press("Solve"));
		Fixtures.assertMentions(Ui.answer("OK"), "marked in red");
		Ui.run(() -> Pilot.field("variable_cost_per_mwh").setText("20"));
		assertEquals(-1700, pilot.solve().objective(), 1e-6);
	}

	@Test
	void aDoubleClickOnAProblemGoesToItsCell() throws Exception {
		Project.edit(Project.copy("exact-threshold", folder).resolve("demand.csv"), "s3,M,30,80", "s3,M,30,");
		Pilot pilot = Pilot.open(folder);
		Ui.run(() -> {
			Table problems = Ui.find(Table.class, table -> table.getColumnCount() == 2 && table.getItemCount() > 0);
			Event doubleClick = new Event();
			doubleClick.item = problems.getItem(0);
			problems.notifyListeners(SWT.DefaultSelection, doubleClick);
		});
		assertEquals(new CellRange(2, 4, 2, 4), Ui.get(
				() -> ((TablePage) pilot.front()).sheet().range()));
	}

	@Test
	void aSavedPlanOpensWithoutSolving() {
		CommandRun.of("solve", Project.study("water-value"), "--out", folder).expect(0);
		assertEquals(500, Pilot.open(folder.resolve("plan.caudalplan")).awaitResult().objective(), 1e-6);
	}

	@ParameterizedTest
	@ValueSource(strings = { "100", "1", "100 %" })
	void theToolbarSetsTheReliabilityAsAShareOrAPercentage(String typed) {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		Ui.run(() -> Ui.find(Text.class, field -> field.getText().equals("70%")).setText(typed));
		// All ten scenarios need 100 MW twice, at a loss of 20.
		assertEquals(-4000, pilot.solve().objective(), 1e-6);
	}
}
