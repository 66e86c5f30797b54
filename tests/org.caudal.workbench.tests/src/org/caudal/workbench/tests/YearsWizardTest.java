package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.tests.Project;
import org.caudal.workbench.history.ScenarioActions;
import org.caudal.workbench.history.YearsWizard;
import org.caudal.workbench.pages.PageGroup;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios from history, joining and sampling, in the window. */
@ExtendWith(RunningWorkbench.class)
class YearsWizardTest {
	@TempDir
	private Path folder;

	private static <C extends Control> C field(Class<C> type, String label) {
		return Ui.visible(Ui.dialogs().get(0), type).filter(control -> label.equals(control.getData()))
				.reduce((first, last) -> last).orElseThrow();
	}

	private static void choose(String label, String item) {
		Ui.run(() -> {
			field(Combo.class, label).setText(item);
			field(Combo.class, label).notifyListeners(SWT.Selection, null);
		});
	}

	private static void awaitText(String text) {
		Ui.waitFor(() -> Ui.dialogs().stream().anyMatch(dialog -> Ui.text(dialog).contains(text)));
	}

	private List<Path> monthly(String name, String headings, String cells) throws IOException {
		return List.of(Files.writeString(folder.resolve(name),
				"date," + headings + "\n"
						+ IntStream.range(0, 48)
								.mapToObj(m -> LocalDate.of(2010, 1, 1).plusMonths(m) + "," + cells + "\n")
								.collect(Collectors.joining())));
	}

	@Test
	void riversPricesAndStatesGoInAsOneStep() throws Exception {
		Iterator<List<Path>> files = List.of(monthly("rivers.csv", "A m3/s,B m3/s", "3,4"),
				monthly("prices.csv", "Price", "100"), monthly("oni.csv", "value,anomaly", "27,-1")).iterator();
		Path study = Project.copy("nare-chain", folder.resolve("study"));
		Files.delete(study.resolve("inflows.csv"));
		Pilot pilot = Pilot.open(study);
		Study before = Ui.get(() -> EcoreUtil.copy(pilot.study()));
		Ui.start(() -> YearsWizard.open(Ui.window().getShell(), pilot.session(), shell -> files.next()));
		Ui.answer("Choose…");
		awaitText("Punchiná");
		choose("Peñol", "A m3/s");
		Ui.run(() -> Ui.visible(Ui.dialogs().get(0), Button.class).filter(button -> button.getText().equals("+"))
				.findFirst().orElseThrow().notifyListeners(SWT.Selection, null));
		choose("Peñol", "B m3/s");
		awaitText("each of 3 year(s)");
		Ui.answer("Next >");
		awaitText("Files of prices");
		Ui.answer("Choose…");
		awaitText("Give it with “Price unit”");
		choose("Bring to one date", "By a yearly rate");
		Ui.run(() -> {
			field(Text.class, "Price unit").setText("COP/kWh");
			field(Text.class, "Percent a year").setText("10");
			field(Text.class, "Price date").setText("2012-05");
		});
		awaitText("at 10.00% a year");
		Ui.answer("Next >");
		awaitText("File of the index");
		Ui.answer("Choose…");
		awaitText("La Niña 100%");
		Ui.answer("Finish");
		Ui.waitFor(() -> pilot.study().getStates().size() == 3);
		assertEquals(7, pilot.study().getInflows().get(0).getValues().get(0));
		assertEquals(121, pilot.study().getPrices().get(0).getValues().get(0));
		Ui.run(() -> pilot.session().stack().undo());
		assertTrue(EcoreUtil.equals(before, pilot.study()));
	}

	@Test
	void joiningAndSamplingCanBeUndone() throws Exception {
		Path study = Project.copy("nare-chain", folder.resolve("study"));
		Project.edit(study.resolve("prices.csv"), "2000/2001", "another");
		Pilot pilot = Pilot.open(study);
		Study before = Ui.get(() -> EcoreUtil.copy(pilot.study()));
		Ui.start(() -> ScenarioActions.join(Ui.window().getShell(), pilot.session()));
		awaitText("361 joined scenarios");
		Ui.answer("OK");
		Ui.waitFor(() -> pilot.study().getStates().size() == 361);

		PageGroup reservoirs = (PageGroup) pilot.page("Reservoirs");
		PageGroup inflows = (PageGroup) reservoirs.folder().pages().get(1);
		Ui.run(() -> {
			reservoirs.folder().show(inflows);
			inflows.folder().show(inflows.folder().pages().get(1));
		});
		Event enter = new Event();
		enter.character = SWT.CR;
		Ui.start(() -> Ui.find(Hyperlink.class, link -> link.getText().contains("one sample"))
				.notifyListeners(SWT.KeyDown, enter));
		awaitText("How many scenarios?");
		Ui.run(() -> Ui.visible(Ui.dialogs().get(0), Text.class).findFirst().orElseThrow().setText("1.200"));
		Ui.answer("OK");
		awaitText("1200");
		Ui.answer(Ui.get(() -> Ui.visible(Ui.dialogs().get(0), Button.class).map(Button::getText)
				.filter(text -> text.contains("1200")).findFirst().orElseThrow()));
		awaitText("states is dropped");
		Ui.answer("OK");
		Ui.waitFor(() -> pilot.study().getPrices().size() == 1200);
		Ui.run(() -> IntStream.range(0, 2).forEach(step -> pilot.session().stack().undo()));
		assertTrue(EcoreUtil.equals(before, pilot.study()));
	}
}
