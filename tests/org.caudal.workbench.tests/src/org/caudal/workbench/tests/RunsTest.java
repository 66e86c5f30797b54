package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.caudal.report.runs.RunFolder;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.results.ResultsPage;
import org.caudal.workbench.session.Overlay;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.Runs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs outlive their editor, and are never taken for those of other inputs. */
@ExtendWith(RunningWorkbench.class)
class RunsTest {
	@TempDir
	private Path folder;

	private static List<Run> runs(Pilot pilot) {
		return pilot.session().runs().history().all();
	}

	private static Pilot reopen(Path study, int runs) {
		Ui.run(() -> Ui.window().getActivePage().closeAllEditors(false));
		Pilot pilot = Pilot.open(study);
		Ui.waitFor(() -> runs(pilot).size() == runs);
		return pilot;
	}

	private static void awaitText(String text) {
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).contains(text));
	}

	/** Covering all ten scenarios takes 100 MW twice, at a loss of 20. */
	@Test
	void runsSurviveCloseAndSaveAsAndCanBeComparedAndRestored() throws Exception {
		Path study = Project.copy("exact-threshold", folder.resolve("study"));
		Pilot first = Pilot.open(study);
		double base = first.solve().objective();
		Ui.run(() -> first.session().editOrExplain("", () -> first.study().getSettings().setReliability(1)));
		assertEquals(-4000, first.solve().objective(), 1e-6);
		awaitText("Reliability, 0.7 → 1");
		Ui.run(() -> first.session().runs().rename(runs(first).get(1), "Seguro"));

		// The edit was not saved, so the first run is the one for these inputs.
		Pilot pilot = reopen(study, 2);
		Runs runs = pilot.session().runs();
		Ui.waitFor(() -> runs.shown().isPresent());
		assertEquals(base, pilot.awaitResult().objective(), 1e-6);
		assertFalse(Ui.get(pilot.editor()::isDirty));
		Path file = folder.resolve("copy.caudal");
		assertTrue(Ui.get(() -> pilot.editor().store().saveTo(file)));

		Pilot copy = reopen(file, 2);
		Runs copied = copy.session().runs();
		Ui.run(() -> copied.compare(runs(copy)));
		awaitText("lower in Seguro than in Run 1");
		Ui.run(() -> Pilot.visit(((ResultsPage) copy.editor().pages().active()).tabs().orElseThrow()));
		Ui.run(() -> copied.show(runs(copy).get(1)));
		awaitText("Out of date");
		assertFalse(Ui.get(() -> new Overlay(copy.session()).isShown()));
		Ui.run(() -> copied.restore(runs(copy).get(1)));
		Ui.waitFor(() -> new Overlay(copy.session()).isShown());
		Ui.run(copy.session().stack()::undo);
		assertEquals(0.7, copy.study().getSettings().getReliability());
		Ui.run(() -> copied.delete(runs(copy).get(1)));
		Ui.waitFor(() -> runs(copy).size() == 1);
		assertEquals(List.of(1, 2),
				Stream.of(file, study).map(path -> RunFolder.of(path).orElseThrow().list().cards().size()).toList());
	}

	/** A plan for the mean demand covers less than the 70% that the study asks for. */
	@Test
	void methodsAreComparedPlantByPlant() {
		Pilot pilot = Pilot.open(Project.study("exact-threshold"));
		PageGroup analysis = (PageGroup) pilot.page("Analysis");
		Ui.run(() -> {
			analysis.folder().show(analysis.pages().get(1));
			Ui.find(Button.class, button -> button.getText().equals("Compare")).notifyListeners(SWT.Selection,
					new Event());
		});
		Predicate<Hyperlink> isLink = link -> link.getText().contains("plant by plant");
		Ui.waitFor(() -> Ui.visible(Ui.window().getShell(), Hyperlink.class).anyMatch(isLink));
		Ui.key(Ui.get(() -> Ui.find(Hyperlink.class, isLink)), SWT.CR);
		awaitText("It may do better only by missing that.");
		assertTrue(Ui.get(() -> runs(pilot)).stream().map(run -> run.card().name()).toList()
				.containsAll(Fixtures.EXACT_METHODS));
	}

	@Test
	void aRunThatCannotBeKeptIsUnsavedWork() throws Exception {
		Files.writeString(Project.copy("exact-threshold", folder).resolve("caudal.runs"), "in the way");
		Pilot pilot = Pilot.open(folder);
		pilot.solve();
		Ui.waitFor(pilot.editor()::isDirty);
		awaitText("not a folder that can be read");
		Path file = folder.resolve("elsewhere.caudal");
		assertTrue(Ui.get(() -> pilot.editor().store().saveTo(file)));
		assertFalse(Ui.get(pilot.editor()::isDirty));
		assertEquals(1, RunFolder.of(file).orElseThrow().list().cards().size());
	}
}
