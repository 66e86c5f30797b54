package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.Names;
import org.caudal.tests.Project;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a user of Eclipse expects of the window. */
@ExtendWith(RunningWorkbench.class)
class HabitsTest {
	@Test
	void undoNamesADeletionFromTheOutlineAndShowsWhatComesBack() {
		Pilot pilot = Pilot.open(Project.study("least-cost"));
		Element plant = pilot.element("B");
		pilot.page("Settings");
		Ui.waitFor(() -> !isInSight("properties") && !isInSight("problems"));
		Ui.run(() -> pilot.session().select(List.of(plant)));
		Ui.key(Ui.get(() -> Ui.find(Tree.class, any -> true)), SWT.DEL);
		assertEquals(List.of("A", "C"), Names.of(pilot.study().getThermalPlants()));
		Ui.waitFor(() -> Ui.visible(Ui.window().getShell(), ToolBar.class).flatMap(bar -> Stream.of(bar.getItems()))
				.anyMatch(item -> Objects.toString(item.getToolTipText()).startsWith("Undo: Delete B")));
		Ui.run(() -> Ui.command("org.caudal.workbench.undo"));
		assertEquals(List.of(plant), pilot.session().selection());
		assertEquals("Plant network", Ui.get(() -> pilot.front().title()));
		Ui.waitFor(() -> isInSight("properties"));
		Ui.run(() -> pilot.session().editOrExplain("", () -> ((ThermalPlant) plant).setMaxMw(-1)));
		Ui.waitFor(() -> isInSight("problems"));
	}

	@Test
	void theKeyboardLeavesATableAndTheTablesOfPlants() {
		Pilot pilot = Pilot.open(Project.study("least-cost"));
		SheetView sheet = ((TablePage) pilot.table("Plants")).sheet();
		assertFalse(lets(sheet, SWT.TRAVERSE_TAB_NEXT));
		assertTrue(lets(sheet, SWT.TRAVERSE_TAB_PREVIOUS));
		Ui.key(sheet, SWT.END);
		assertTrue(lets(sheet, SWT.TRAVERSE_TAB_NEXT));
		Event key = new Event();
		key.doit = true;
		Ui.run(() -> sheet.traverse(SWT.TRAVERSE_PAGE_PREVIOUS, key));
		assertEquals("River basin", Ui.get(() -> pilot.front().title()));
	}

	private static boolean lets(SheetView sheet, int traversal) {
		Event event = new Event();
		event.detail = traversal;
		Ui.run(() -> sheet.notifyListeners(SWT.Traverse, event));
		return event.doit;
	}

	private static boolean isInSight(String view) {
		return Ui.window().getActivePage().findView("org.caudal.workbench.views." + view).getSite()
				.getService(Composite.class).isVisible();
	}
}
