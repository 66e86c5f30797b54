package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.UserFolder;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.DiagramKind;
import org.caudal.model.Study;
import org.caudal.model.edit.layout.Places;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.workbench.editor.Recovery;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.editor.StudyOpener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Closing, saving, other programs, crashes and broken files. */
@ExtendWith(RunningWorkbench.class)
class NothingIsLostTest {
	@TempDir
	private Path folder;

	private Path file;

	@BeforeEach
	void saveAStudy() throws FileException {
		file = folder.resolve("study.caudal");
		StudyFiles.write(Fixtures.named("exact-threshold"), file);
	}

	@Test
	void closingAsksAndSavingKeepsABackup() throws Exception {
		String original = Files.readString(file);
		Pilot pilot = Pilot.open(file);
		pilot.set("G", "max_mw=321");
		Ui.start(() -> Ui.window().getActivePage().closeEditor(pilot.editor(), true));
		Ui.answer("Save");
		Ui.waitFor(() -> StudyEditor.activeIn(Ui.window()).isEmpty());
		Study saved = Fixtures.read(file);
		assertEquals(321, saved.getThermalPlants().get(0).getMaxMw());
		assertEquals(2, Places.all(saved, DiagramKind.NETWORK).size());
		assertEquals(original, Files.readString(folder.resolve("study.caudal.bak")));
	}

	@Test
	void aChangeOnDiskIsNoticedAndCanBeLoaded() throws Exception {
		Pilot pilot = Pilot.open(file);
		Project.edit(file, "maxMw=\"200.0\"", "maxMw=\"77\"");
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).contains("changed by another program"));
		Event enter = new Event();
		enter.character = '\r';
		Ui.run(() -> Ui.find(Hyperlink.class, link -> link.getText().equals("Reload")).notifyListeners(SWT.KeyDown,
				enter));
		Ui.waitFor(() -> StudyEditor.activeIn(Ui.window()).filter(editor -> editor != pilot.editor()).isPresent());
		assertEquals(77, Pilot.ofNextEditor().study().getThermalPlants().get(0).getMaxMw());
	}

	@Test
	void unsavedWorkIsOfferedBackAfterACrash() throws Exception {
		Pilot pilot = Pilot.open(file);
		pilot.set("G", "max_mw=321");
		File kept = UserFolder.path().resolve("recovery").toFile();
		Ui.waitFor(() -> kept.exists() && kept.list((parent, name) -> name.endsWith(".caudal")).length == 1);
		// A crash leaves the same two files, with no lock held on them.
		for (File each : kept.listFiles()) {
			Files.copy(each.toPath(), kept.toPath().resolve("crashed-" + each.getName()));
		}
		Ui.run(() -> Ui.window().getActivePage().closeAllEditors(false));
		Recovery.flush();
		Pilot asSaved = Pilot.open(file);
		Ui.start(() -> Recovery.offer(Ui.window()));
		Fixtures.assertMentions(Ui.answer("Recover"), "study.caudal");
		Ui.waitFor(() -> StudyEditor.activeIn(Ui.window()).filter(editor -> editor != asSaved.editor()).isPresent());
		Pilot recovered = Pilot.ofNextEditor();
		assertEquals(1, Ui.get(() -> Ui.window().getActivePage().getEditorReferences().length));
		assertEquals(321, recovered.study().getThermalPlants().get(0).getMaxMw());
		assertTrue(Ui.get(recovered.editor()::isDirty));
	}

	@Test
	void eclipseSchedulesNoAutosaveOfItsLayout() {
		// It would write workbench.xmi into the current folder.
		assertEquals(List.of(), Arrays.stream(Job.getJobManager().find(null)).map(Job::getName)
				.filter(name -> name.contains("Auto-Save")).toList());
	}

	@Test
	void aBrokenFileGivesAMessageAndNoEditor() throws Exception {
		Files.writeString(file, Files.readString(file).substring(0, 400));
		Ui.run(() -> new StudyOpener(Ui.window()).open(file));
		Fixtures.assertMentions(Ui.answer("OK"), "study.caudal", "damaged");
		assertTrue(Ui.get(() -> StudyEditor.activeIn(Ui.window()).isEmpty()));
	}
}
