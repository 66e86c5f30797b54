package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.caudal.diagram.DiagramCanvas;
import org.caudal.diagram.DiagramExport;
import org.caudal.model.DiagramKind;
import org.caudal.model.HydroPlant;
import org.caudal.model.Study;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.caudal.workbench.session.Overlay;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The walk of the tutorial, and what else can be done on a diagram. */
@ExtendWith(RunningWorkbench.class)
class DrawingTest {
	@TempDir
	private Path folder;

	private static Pilot drawTheTutorial() {
		Pilot pilot = Pilot.newStudy("USD", 3);
		pilot.page("Plant network");
		pilot.add("Market", "Grid", 420, 100);
		pilot.add("Thermal plant", "Gas", 120, 100);
		pilot.set("Gas", "max_mw=100", "variable_cost_per_mwh=60");
		pilot.page("River basin");
		pilot.add("Reservoir", "Upper", 200, 50);
		pilot.add("Hydro plant", "Falls", 200, 150);
		pilot.add("Reservoir", "Lower", 200, 250);
		pilot.add("Hydro plant", "Bend", 200, 350);
		pilot.link("Turbined water", "Upper", "Falls");
		pilot.link("Turbined water", "Falls", "Lower");
		pilot.link("Turbined water", "Lower", "Bend");
		pilot.link("Spillway", "Upper", "Lower");
		pilot.set("Upper", "initial_hm3=0,5", "inflow_m3s=10");
		pilot.set("Falls", "max_mw=60", "mw_per_m3s=2");
		pilot.set("Bend", "max_mw=30", "mw_per_m3s=1");
		return pilot;
	}

	@Test
	void aDrawnCompanySolvesAsOnTheCommandLineAndUndoesToNothing() {
		Pilot pilot = drawTheTutorial();
		pilot.paste("Prices", 3, "40\t90\t50\r\n");
		pilot.paste("Demand", 3, "50\t120\t60\n40\t110\t55\n");
		// All 30 m³/s·h give 90 MWh at 90. Gas earns 30 on 100 MWh, and loses 20 on 50 and 10 on 60.
		assertEquals(9500, pilot.solve().objective(), 1e-6);
		Fixtures.assertMentions(Ui.get(() -> Ui.text(Ui.window().getShell())), "Expected profit\n9,500.00 USD");
		Path file = folder.resolve("tutorial.caudal");
		assertTrue(Ui.get(() -> pilot.editor().store().saveTo(file)));
		assertEquals(9500, CommandRun.of("solve", file, "--json").expect(0).json().get("objective").getAsDouble(),
				1e-6);

		Study drawn = Ui.get(() -> EcoreUtil.copy(pilot.study()));
		while (Ui.get(pilot.session().stack()::canUndo)) {
			Ui.run(() -> Ui.command("org.caudal.workbench.undo"));
		}
		assertEquals(List.of(), Studies.elements(pilot.study()));
		assertEquals(List.of(), pilot.study().getDemand());
		// Undo and Redo turn to what they change.
		pilot.page("Results");
		pilot.page("Results");
		Fixtures.assertMentions(Ui.get(() -> Ui.text(Ui.window().getShell())), "Out of date");
		while (Ui.get(pilot.session().stack()::canRedo)) {
			Ui.run(() -> Ui.command("org.caudal.workbench.redo"));
		}
		assertTrue(EcoreUtil.equals(drawn, pilot.study()));
		pilot.page("Results");
		pilot.page("Results");
		assertFalse(Ui.get(() -> pilot.editor().isDirty() || Ui.text(Ui.window().getShell()).contains("Out of date")));
	}

	@Test
	void aFuelALineAndAContractAreDrawnAndShowTheirResults() {
		Pilot pilot = Pilot.newStudy("USD", 1);
		pilot.page("Plant network");
		pilot.add("Market", "North", 420, 50);
		pilot.add("Contract", "Sale", 420, 330);
		pilot.set("Sale", "price_per_mwh=70");
		pilot.add("Market", "South", 120, 330);
		pilot.add("Line", "Tie", 420, 190);
		pilot.add("Thermal plant", "Steam", 120, 50);
		pilot.add("Fuel", "Gas", 120, 190);
		pilot.link("Sells into", "Steam", "North");
		pilot.set("Steam", "max_mw=150");
		pilot.set("Gas", "price_per_mmbtu=5");
		pilot.link("Burnt by", "Gas", "Steam");
		pilot.set("Steam", "mmbtu_per_mwh=8");
		pilot.paste("Prices", 0, "s\tNorth\t\t50\ns\tSouth\t\t90\n");
		// At a cost of 40, 100 MW go south at 90 and 50 MW stay at 50. The contract adds 20 on 10 MW.
		assertEquals(5700, pilot.solve().objective(), 1e-6);
		Overlay overlay = Ui.get(() -> new Overlay(pilot.session()));
		assertEquals(List.of("100 MW", "10 MW", "1\u202F200 MMBtu"),
				Stream.of("Tie", "Sale", "Gas").map(pilot::element).map(overlay::on).toList());
		assertEquals(List.of("150 MW"), overlay.on(Link.rowsAt(pilot.element("Gas")).get(0)));
	}

	@Test
	void aClickThatNoMoveLedToAddsAnElement() {
		Pilot pilot = Pilot.newStudy("USD", 1);
		pilot.page("Plant network");
		pilot.tool("Market");
		Point at = new Point(200, 100);
		Ui.mouse(pilot.viewer().getControl(), SWT.MouseDown, at, 1, 0);
		pilot.release(at);
		assertEquals(1, pilot.study().getMarkets().size());
	}

	@Test
	void aLinkUphillIsRefusedWithTheReason() {
		Pilot pilot = drawTheTutorial();
		pilot.tool("Turbined water");
		pilot.grab(pilot.centre("Bend"));
		pilot.dragTo(pilot.centre("Upper"));
		Fixtures.assertMentions(Ui.get(pilot.viewer()::hintText), "circle");
		pilot.release(pilot.centre("Upper"));
		assertNull(((HydroPlant) pilot.element("Bend")).getTo());
	}

	@Test
	void cardsAndLinksCanBeMovedCopiedAndDeleted() {
		Pilot pilot = drawTheTutorial();
		Point bend = pilot.centre("Bend");
		Point intake = new Point(bend.x, pilot.centre("Lower").y + Places.HEIGHT / 2);
		pilot.click(new Point(bend.x, (bend.y + pilot.centre("Lower").y) / 2));
		pilot.grab(intake);
		pilot.dragTo(pilot.centre("Upper"));
		pilot.release(pilot.centre("Upper"));
		assertSame(pilot.element("Upper"), ((HydroPlant) pilot.element("Bend")).getFrom());

		Position before = Places.of(pilot.element("Bend"), DiagramKind.BASIN).orElseThrow();
		pilot.grab(bend);
		pilot.dragTo(new Point(bend.x + 205, bend.y - 98));
		pilot.release(new Point(bend.x + 205, bend.y - 98));
		assertEquals(before.plus(208, -96), Places.of(pilot.element("Bend"), DiagramKind.BASIN).orElseThrow());

		DiagramCanvas canvas = (DiagramCanvas) pilot.viewer().getControl();
		Ui.run(() -> {
			canvas.selectAll();
			canvas.copy();
			canvas.paste();
		});
		assertSame(pilot.element("Lower 2"), ((HydroPlant) pilot.element("Falls 2")).getTo());
		Ui.key(canvas, SWT.DEL);
		assertEquals(List.of("Falls", "Bend"), Names.of(pilot.study().getHydroPlants()));
	}

	@Test
	void aDiagramIsExported() throws Exception {
		Pilot pilot = Pilot.open(Project.study("river-basin"));
		pilot.page("River basin");
		DiagramExport export = new DiagramExport(pilot.viewer());
		Ui.run(() -> export.write(folder.resolve("basin.png")));
		Ui.run(() -> export.write(folder.resolve("basin.svg")));
		ImageData picture = Ui.get(() -> new ImageData(folder.resolve("basin.png").toString()));
		assertTrue(IntStream.range(0, picture.height).map(y -> picture.getPixel(picture.width / 2, y)).distinct()
				.count() > 10);
		assertEquals(9, DocumentBuilderFactory.newInstance().newDocumentBuilder()
				.parse(folder.resolve("basin.svg").toFile()).getElementsByTagName("polyline").getLength());
	}
}
