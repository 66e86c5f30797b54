package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.caudal.tests.Project;
import org.caudal.workbench.analysis.AnalysisPage;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

import com.google.gson.JsonObject;

/** Validation, comparisons, sweeps and diagnoses in the window; and the tables that belong to plants. */
@ExtendWith(RunningWorkbench.class)
class AnalysisTest {
	@Test
	void validatesComparesAndSweeps() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		pilot.solve();
		assertEquals(10_000, run(pilot, "Validate").getAsJsonObject("reliability").get("scenarios").getAsInt());
		assertEquals(-3400, firstObjective(run(pilot, "Compare")), 1e-6);
		JsonObject sweep = run(pilot, "Sweep");
		assertEquals(6, sweep.getAsJsonArray("runs").size());
		assertTrue(firstObjective(sweep) > -3400);
	}

	@Test
	void drawsTheFrontierWithOnePress() {
		JsonObject safest = run(Pilot.open(Project.study("hedge")), "Frontier").getAsJsonArray("frontier").get(1)
				.getAsJsonObject();
		assertEquals(0.4, safest.getAsJsonObject("signed").get("Forward").getAsDouble(), 1e-9);
	}

	@Test
	void sweepsPolicies() {
		Pilot pilot = Pilot.open(Project.study("three-weeks"));
		JsonObject sweep = run(pilot, "Sweep", () -> {
			Ui.find(Combo.class, list -> list.indexOf("Policies") >= 0).select(1);
			Ui.choose("Lake (Reservoir)");
			Ui.choose("Initial volume (hm³)");
			Ui.find(Text.class, field -> "over".equals(field.getData())).setText("0.72");
		});
		assertEquals(8333.33, firstObjective(sweep), 0.01);
	}

	@Test
	void marksTheMarketThatIsShortUntilTheStudyChanges() {
		Pilot pilot = Pilot.open(Project.study("short-of-capacity"));
		pilot.solve();
		assertEquals("Market M is 20 MW short in t2.",
				Ui.get(() -> pilot.session().problemsByElement().get(pilot.element("M")).get(0).message()));
		Ui.run(() -> pilot.session().editOrExplain("", () -> pilot.study().getThermalPlants().get(0).setMaxMw(999)));
		assertEquals(List.of(), Ui.get(pilot.session()::problems));
	}

	@Test
	void aPastedCostCurveIsSolvedWith() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		PageGroup plants = (PageGroup) pilot.page("Plants");
		Ui.run(() -> plants.folder().pages().stream().filter(page -> page.title().equals("Cost curves"))
				.forEach(plants.folder()::show));
		pilot.paste("Plants", 0, "G\t0\t0\nG\t200\t0\n");
		// With no cost, it sells 200 MW twice at 10.
		assertEquals(4000, pilot.solve().objective(), 1e-6);
	}

	private static JsonObject run(Pilot pilot, String title) {
		return run(pilot, title, () -> {
			// The form stays as it is.
		});
	}

	private static JsonObject run(Pilot pilot, String title, Runnable fillIn) {
		PageFolder tabs = ((PageGroup) pilot.page("Analysis")).folder();
		AnalysisPage page = (AnalysisPage) tabs.pages().stream().filter(each -> each.title().equals(title)).findFirst()
				.orElseThrow();
		Ui.run(() -> {
			tabs.show(page);
			fillIn.run();
			Ui.find(Button.class, button -> button.getText().equals(title)).notifyListeners(SWT.Selection, new Event());
		});
		Ui.waitFor(() -> page.report().isPresent());
		return page.report().orElseThrow().json();
	}

	private static double firstObjective(JsonObject experiment) {
		return experiment.getAsJsonArray("runs").get(0).getAsJsonObject().get("objective").getAsDouble();
	}
}
