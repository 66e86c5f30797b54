package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.tests.Project;
import org.caudal.workbench.history.ImportWizard;
import org.caudal.workbench.pages.PageGroup;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** From a file of history to a solved study, through the wizard. */
@ExtendWith(RunningWorkbench.class)
class ImportWizardTest {
	@TempDir
	private Path folder;

	private static <C extends Control> C field(Class<C> type, String label) {
		return Ui.visible(Ui.dialogs().get(0), type).filter(control -> label.equals(control.getData())).findFirst()
				.orElseThrow();
	}

	private static void awaitText(String text) {
		Ui.waitFor(() -> !Ui.dialogs().isEmpty() && Ui.text(Ui.dialogs().get(0)).contains(text));
	}

	@Test
	void aDoubtIsSettledInThePreviewAndTheImportCanBeUndone() throws Exception {
		Path file = Files.writeString(folder.resolve("prices.csv"), "Fecha;Precio\n" + IntStream.rangeClosed(1, 8)
				.mapToObj(day -> day + "/03/2013;" + day + ",5\n").collect(Collectors.joining()));
		Pilot pilot = Pilot.open(Project.study("start-up-limit"));
		Study before = Ui.get(() -> EcoreUtil.copy(pilot.study()));
		Ui.start(() -> ImportWizard.open(Ui.window().getShell(), pilot.session(), List.of(file)));
		awaitText("Settle it with “Dates”");
		Ui.run(() -> {
			field(Combo.class, "Dates").select(1);
			field(Text.class, "Unit").setText("¤/MWh");
		});
		awaitText("2013-03-01 to 2013-03-08");
		Ui.answer("Next >");
		awaitText("8 scenario");
		Ui.answer("Finish");
		Ui.waitFor(() -> pilot.study().getPrices().size() == 8);
		assertEquals(2.5, pilot.study().getPrices().get(1).getValues().get(0));
		assertEquals(Status.OPTIMAL, pilot.solve().status());

		PageGroup prices = (PageGroup) pilot.page("Prices");
		Ui.run(() -> prices.folder().show(prices.folder().pages().get(1)));
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).contains("Imported from prices.csv"));
		Ui.run(() -> prices.folder().show(prices.folder().pages().get(2)));
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).contains("8 values, mean 5"));
		Ui.run(() -> pilot.session().stack().undo());
		assertTrue(EcoreUtil.equals(before, pilot.study()));
	}

	@Test
	void theDateColumnAndItsMeaningCanBeChosenAndAShareOfTenIsATenth() throws Exception {
		Path file = Files.writeString(folder.resolve("load.csv"), "HourUTC,HourLocal,MW\n" + IntStream.range(0, 12)
				.mapToObj(hour -> "2024-01-15 %02d:00,2024-01-15 %02d:00,%d\n".formatted(hour, hour + 5, 100 * hour))
				.collect(Collectors.joining()));
		Pilot pilot = Pilot.open(Project.ROOT.resolve("tests/histories/hour-ending-midnight/study"));
		Ui.start(() -> ImportWizard.open(Ui.window().getShell(), pilot.session(), List.of(file)));
		awaitText("dates in \"HourLocal\"");
		Ui.run(() -> {
			field(Combo.class, "Date column").setText("HourUTC");
			field(Combo.class, "Stamps").setText("End of each step");
			field(Combo.class, "Stamps").notifyListeners(SWT.Selection, null);
		});
		awaitText("as the end of its hour");
		Ui.answer("Next >");
		awaitText("1 scenario");
		Ui.run(() -> field(Text.class, "Share").setText("10"));
		awaitText("takes 10% of the history");
		Ui.answer("Finish");
		Ui.waitFor(() -> pilot.study().getDemand().size() == 1);
		assertEquals(Numbers.of(10, 20, 30), pilot.study().getDemand().get(0).getValues());
	}
}
