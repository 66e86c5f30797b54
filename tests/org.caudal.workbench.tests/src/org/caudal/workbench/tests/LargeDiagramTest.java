package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.schema.Studies;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Finding one's way about a diagram that is larger than the window, with the keyboard. */
@ExtendWith(RunningWorkbench.class)
class LargeDiagramTest {
	private static Pilot company() {
		Pilot pilot = Pilot.newStudy("USD", 1);
		Ui.run(() -> pilot.session().editOrExplain("", () -> {
			ElementEdits.create(pilot.study(), ElementKind.MARKET);
			IntStream.range(0, 60).forEach(i -> ElementEdits.create(pilot.study(), ElementKind.THERMAL));
			ElementEdits.create(pilot.study(), ElementKind.RENEWABLE).setName("Guajira Eólica");
			// One column, as a stored study may have them.
			List<Element> all = Studies.elements(pilot.study());
			all.forEach(card -> Places.move(card, DiagramKind.NETWORK, new Position(32, 32 + 64 * all.indexOf(card))));
		}));
		pilot.page("Plant network");
		return pilot;
	}

	private static boolean inSight(Pilot pilot, String name) {
		Point centre = pilot.centre(name);
		Composite canvas = (Composite) pilot.viewer().getControl();
		return Ui.get(() -> canvas.getClientArea().contains(centre));
	}

	@Test
	void aCardIsFoundWithoutItsAccentsAndFitShowsThemAll() {
		Pilot pilot = company();
		assertFalse(inSight(pilot, "Guajira Eólica"));
		Ui.run(() -> Ui.find(Text.class, field -> field.getMessage().startsWith("Find (")).setText("EOLI"));
		assertEquals(List.of(pilot.element("Guajira Eólica")), pilot.session().selection());
		assertTrue(inSight(pilot, "Guajira Eólica"));
		assertFalse(inSight(pilot, "Market 1"));

		Control canvas = pilot.viewer().getControl();
		Ui.key(canvas, SWT.ARROW_UP);
		assertEquals(List.of(pilot.element("Thermal plant 60")), pilot.session().selection());
		Ui.key(canvas, SWT.HOME);
		assertTrue(inSight(pilot, "Market 1") && inSight(pilot, "Guajira Eólica"));
		Ui.key(canvas, 'l');
		Ui.key(canvas, SWT.DEL);
		assertNull(((Facility) pilot.element("Thermal plant 60")).getMarket());
	}

	@Test
	void aPlantMadeOnTheBasinIsInSightOnTheNetworkAndItsTipFollowsIt() {
		Pilot pilot = company();
		Ui.run(() -> pilot.session().select(List.of(pilot.element("Guajira Eólica"))));
		pilot.page("River basin");
		pilot.add("Hydro plant", "Falls", 200, 150);
		Ui.run(() -> pilot.session().select(List.of()));
		pilot.page("Plant network");
		assertTrue(inSight(pilot, "Falls"));

		Control canvas = pilot.viewer().getControl();
		Ui.mouse(canvas, SWT.MouseMove, pilot.centre("Falls"), 0, 0);
		Ui.run(() -> pilot.session().editOrExplain("", () -> pilot.element("Falls").setName("Rapids")));
		Ui.waitFor(() -> String.valueOf(canvas.getToolTipText()).contains("Rapids"));
		Ui.run(() -> pilot.session().editOrExplain("",
				() -> ElementEdits.delete(pilot.study(), List.of(pilot.element("Rapids")))));
		Ui.waitFor(() -> !String.valueOf(canvas.getToolTipText()).contains("Rapids"));
	}
}
