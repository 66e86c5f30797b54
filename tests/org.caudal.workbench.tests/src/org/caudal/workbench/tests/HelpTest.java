package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;

import org.caudal.tests.Project;
import org.caudal.workbench.help.ManualWindow;
import org.caudal.workbench.help.Place;
import org.caudal.workbench.help.Topics;
import org.caudal.workbench.history.ImportWizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What F1 opens. */
@ExtendWith(RunningWorkbench.class)
class HelpTest {
	private static String topic(Shell front) {
		return Ui.get(() -> Topics.onScreen(front, Ui.window()));
	}

	@Test
	void opensThePageForATableAndForAWizard() {
		Pilot pilot = Pilot.open(Project.study("start-up-limit"));
		Shell window = Ui.get(() -> Ui.window().getShell());
		pilot.page("Periods");
		assertEquals("model.html#time-and-units", topic(window));

		Ui.start(() -> ImportWizard.open(window, pilot.session(),
				List.of(Project.study("start-up-limit").resolve("prices.csv"))));
		Ui.waitFor(() -> !Ui.dialogs().isEmpty());
		assertEquals("import.html", topic(Ui.get(() -> Ui.dialogs().get(0))));
		Ui.answer("Cancel");
		Ui.waitFor(() -> Ui.dialogs().isEmpty());
	}

	@Test
	void goesFromPageToPageAndBack() {
		Shell window = Ui.get(() -> Ui.window().getShell());
		Ui.run(() -> ManualWindow.open(window, "formats.html#thermal"));
		Ui.run(() -> ManualWindow.open(window, "tutorial.html"));
		ManualWindow manual = Ui.get(() -> ManualWindow.of(window).orElseThrow());
		assertEquals("tutorial.html", Ui.get(manual::shown).file().getFileName().toString());

		Shell shell = Ui.get(() -> Arrays.stream(window.getShells())
				.filter(each -> each.getText().equals("Caudal Manual")).findFirst().orElseThrow());
		Ui.run(() -> Ui.visible(shell, Button.class).findFirst().orElseThrow().notifyListeners(SWT.Selection, null));
		Place first = Ui.get(manual::shown);
		assertEquals("formats.html#thermal", first.file().getFileName() + "#" + first.anchor());
		Ui.run(shell::close);
	}
}
