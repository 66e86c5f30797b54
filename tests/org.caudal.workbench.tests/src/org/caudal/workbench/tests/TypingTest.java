package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Reservoir;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.Column;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.workbench.analysis.AnalysisPage;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Typed values that could be misread, would not be used, or have not been entered. */
@ExtendWith(RunningWorkbench.class)
class TypingTest {
	private static final String COST = "variable_cost_per_mwh";

	@TempDir
	private Path folder;

	@Test
	void aCellAsksWhichNumberIsMeant() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		ThermalPlant plant = (ThermalPlant) pilot.element("G");
		Text cell = pilot.type("Plants", 0, COST, "350.000");
		enter(cell);
		Ui.answer("Cancel");
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).contains("could mean 350000 or 350"));
		assertEquals(30, plant.getVariableCostPerMwh());
		enter(cell);
		Ui.answer("Thousands: 350000");
		Ui.waitFor(() -> plant.getVariableCostPerMwh() == 350_000);

		enter(pilot.type("Prices", 0, "t2", "1,125"));
		Ui.answer("Decimals: 1.1250");
		Ui.waitFor(() -> pilot.study().getPrices().get(0).getValues().get(1) == 1.125);
		// What the cell showed is not asked about again.
		pilot.type("Prices", 0, "t2", "1.125");
		assertTrue(Ui.get(pilot.session()::finishTyping));
	}

	@Test
	void formsTheToolbarAndSweepsAskToo() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		pilot.set("G");
		enter(Ui.get(() -> Pilot.field("max_mw")), "1.200");
		Fixtures.assertMentions(Ui.answer("Thousands: 1200"), "1.200");
		Ui.waitFor(() -> pilot.study().getThermalPlants().get(0).getMaxMw() == 1200);

		enter(Ui.get(TypingTest::reliability), "69,125");
		Ui.answer("Decimals: 69.1250");
		Ui.waitFor(() -> pilot.study().getSettings().getReliability() == 0.69125);

		PageFolder tabs = ((PageGroup) pilot.page("Analysis")).folder();
		AnalysisPage sweep = (AnalysisPage) tabs.pages().get(2);
		Ui.start(() -> {
			tabs.show(sweep);
			Ui.choose("G (Thermal plant)");
			Ui.choose("Variable cost (%s)".formatted(Column.named(pilot.element("G").eClass(), COST).orElseThrow()
					.unit(pilot.study().getSettings().getCurrency())));
			Ui.find(Text.class, text -> "over".equals(text.getData())).setText("1.010, 2.010");
			Ui.find(Button.class, button -> button.getText().equals("Sweep")).notifyListeners(SWT.Selection, null);
		});
		Ui.answer("Thousands: 1010");
		Ui.waitFor(() -> sweep.report().isPresent());
		// Seven scenarios in ten take 170 MWh, each at a loss of 2000.
		assertEquals(-340_000, sweep.report().orElseThrow().json().getAsJsonArray("runs").get(1).getAsJsonObject()
				.get("objective").getAsDouble(), 1e-3);
	}

	@Test
	void aValueUnderASeriesIsShownAsUnusedAndCanTakeItsPlace() {
		Pilot pilot = Pilot.open(Project.study("low-river"));
		Reservoir river = (Reservoir) pilot.element("R");
		Text cell = pilot.type("Reservoirs", 0, "inflow_m3s", "100");
		Fixtures.assertMentions(Ui.get(() -> Ui.text(Ui.window().getShell())), "3 to 8 m³/s", "does not change");
		assertEquals("varies", Ui.get(() -> Pilot.field("inflow_m3s").getMessage()));
		enter(cell);
		Ui.answer("Store It Unused");
		Ui.waitFor(() -> river.getInflowM3s() == 100);
		assertEquals(1, river.getSeries().size());

		enter(Ui.get(() -> Pilot.field("inflow_m3s")), "15");
		Fixtures.assertMentions(Ui.answer("Use 15 Instead"), "3 to 8");
		Ui.waitFor(() -> river.getInflowM3s() == 15);
		// 15 MW twice, at 10.
		assertEquals(300, pilot.solve().objective(), 1e-6);
		Ui.run(() -> pilot.session().stack().undo());
		assertEquals(100, river.getInflowM3s());
		assertEquals(1, river.getSeries().size());
	}

	@Test
	void aPasteUnderASeriesSaysThatItIsUnused() {
		Pilot pilot = Pilot.open(Project.study("low-river"));
		CompletableFuture<Void> pasted = CompletableFuture
				.runAsync(() -> pilot.paste("Reservoirs", 0, "name\tinflow_m3s\nR\t100\n"));
		Fixtures.assertMentions(Ui.answer("OK"), "will not change the plan", "R › Inflow", "3 to 8");
		pasted.join();
	}

	@Test
	void solveSaveAndCloseTakeWhatHasNotBeenEntered() throws FileException {
		Path file = folder.resolve("study.caudal");
		StudyFiles.write(Fixtures.named("exact-threshold"), file);
		Pilot pilot = Pilot.open(file);
		pilot.type("Plants", 0, COST, "0");
		// With no cost, it sells 200 MW twice at 10.
		assertEquals(4000, pilot.solve().objective(), 1e-6);

		// Properties gave way to the results.
		Ui.run(() -> Ui.command("org.caudal.application.properties"));
		Ui.run(() -> Pilot.field("max_mw").setText("321"));
		assertTrue(Ui.get(pilot.editor().store()::save));
		assertEquals(321, Fixtures.read(file).getThermalPlants().get(0).getMaxMw());

		pilot.type("Plants", 0, COST, "350.000");
		Ui.start(() -> Ui.window().getActivePage().closeEditor(pilot.editor(), true));
		Ui.answer("Save");
		Ui.answer("Thousands: 350000");
		Ui.waitFor(() -> StudyEditor.activeIn(Ui.window()).isEmpty());
		assertEquals(350_000, Fixtures.read(file).getThermalPlants().get(0).getVariableCostPerMwh());
	}

	@Test
	void anExportStopsAtWhatCannotBeEntered() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		pilot.solve();
		pilot.type("Plants", 0, COST, "much");
		Ui.start(() -> Ui.command("org.caudal.workbench.savePlan"));
		Fixtures.assertMentions(Ui.answer("OK"), "marked in red");
	}

	@Test
	void theToolbarHasTheKeyboardOnlyWhenTheUserGoesThere() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		SheetView sheet = ((TablePage) pilot.table("Plants")).sheet();
		Ui.run(() -> {
			sheet.getShell().forceActive();
			sheet.forceFocus();
		});
		Ui.waitFor(sheet::isFocusControl);
		Ui.key(sheet, SWT.ARROW_RIGHT);
		// This is what SWT does when a window that was busy is enabled again.
		assertTrue(Ui.get(() -> reliability().forceFocus()));
		Ui.waitFor(sheet::isFocusControl);

		Text field = Ui.get(TypingTest::reliability);
		Ui.mouse(field, SWT.MouseDown, new Point(5, 5), 1, 0);
		Ui.run(field::forceFocus);
		assertTrue(Ui.get(field::isFocusControl));
	}

	private static Text reliability() {
		return Ui.find(Text.class, text -> "Reliability".equals(text.getData()));
	}

	private static void enter(Text cell) {
		Event key = new Event();
		key.detail = SWT.TRAVERSE_RETURN;
		Ui.start(() -> cell.notifyListeners(SWT.Traverse, key));
	}

	private static void enter(Text field, String text) {
		Ui.start(() -> {
			field.setText(text);
			field.notifyListeners(SWT.DefaultSelection, new Event());
		});
	}
}
