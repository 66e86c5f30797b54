package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.sirius.ColumnServices;
import org.caudal.sirius.SharedStudy;
import org.caudal.sirius.SiriusFields;
import org.caudal.sirius.TypingFirst;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Text that has not been entered, in stand-ins for Sirius's fields, which hand it over on losing the focus. */
@ExtendWith(RunningWorkbench.class)
class SiriusTypingTest {
	private static final String DRAFT = "eef.widget.text.memento";

	private final ColumnServices columns = new ColumnServices();
	private Study study;
	private StudySession session;
	private ThermalPlant coal;
	private Shell fields;

	@BeforeEach
	void watch() {
		study = EcoreUtil.copy(Pilot.open(Project.study("river-basin")).session().study());
		coal = study.getThermalPlants().get(0);
		session = SharedStudy.sessionOf(study);
		fields = Ui.get(Shell::new);
		Ui.run(() -> {
			SiriusFields.watch(session, fields, control -> control.getParent() == fields);
			TypingFirst.install(session, fields, Ui.window().getActivePage(), () -> true);
		});
	}

	@AfterEach
	void stopWatching() {
		Ui.run(fields::dispose);
	}

	private Text type(Element owner, String column, String text) {
		return Ui.get(() -> {
			Text field = new Text(fields, SWT.NONE);
			field.addListener(SWT.FocusOut, event -> columns.enter(owner, column, field.getText()));
			field.setText(text);
			return field;
		});
	}

	/** Presses a button of the dialog that finishing opens, and returns whether a command would then go on. */
	private boolean finishWith(String button, String... mentions) {
		CompletableFuture<Boolean> finished = CompletableFuture.supplyAsync(session::finishTyping, Ui::start);
		Fixtures.assertMentions(Ui.answer(button), mentions);
		boolean goesOn = finished.orTimeout(1, TimeUnit.MINUTES).join();
		assertFalse(Ui.get(session::isTyping));
		return goesOn;
	}

	@Test
	void solveTakesWhatIsBeingTyped() {
		type(coal, "max_mw", "171");
		assertTrue(Ui.get(session::isTyping));
		assertEquals(170, coal.getMaxMw());
		Ui.run(() -> session.runs().solve());
		assertEquals(171, coal.getMaxMw());
		Ui.waitFor(() -> session.runs().shown().isPresent());
	}

	@Test
	void saveTakesItThoughTheEditorHasNothingToSave() {
		type(coal, "max_mw", "171,5");
		Ui.run(() -> Ui.command(IWorkbenchCommandConstants.FILE_SAVE));
		assertEquals(171.5, coal.getMaxMw());
	}

	@Test
	void aRefusedValueIsQuotedAndStopsTheCommand() {
		type(coal, "name", "gas");
		Ui.start(() -> Ui.command(IWorkbenchCommandConstants.FILE_CLOSE));
		Fixtures.assertMentions(Ui.answer("OK"), "Coal", "\"gas\"", "is taken");
		assertTrue(Ui.get(() -> StudyEditor.activeIn(Ui.window()).isPresent()));
		type(coal, "name", "Lignite");
		Ui.run(() -> Ui.command(IWorkbenchCommandConstants.FILE_CLOSE));
		assertEquals("Lignite", coal.getName());
		assertTrue(Ui.get(() -> StudyEditor.activeIn(Ui.window()).isEmpty()));
	}

	@Test
	void aNumberThatCouldBeTwoIsAskedAboutBeforeTheCommandGoesOn() {
		type(coal, "variable_cost_per_mwh", "350.000");
		assertFalse(finishWith("Cancel", "350.000"));
		assertEquals(190_000, coal.getVariableCostPerMwh());
		type(coal, "variable_cost_per_mwh", "350.000");
		assertTrue(finishWith("Thousands: 350000", "350.000"));
		assertEquals(350_000, coal.getVariableCostPerMwh());
	}

	@Test
	void aValueThatASeriesOverridesShowsTheRangeAndAsks() {
		Element wind = study.getRenewablePlants().get(0);
		assertEquals("by period: 6 to 37", columns.cellLabel(wind, "max_mw"));
		Fixtures.assertMentions(columns.columnLabel(wind, "max_mw"), "6 to 37 MW");
		Fixtures.assertMentions(columns.columnHelp(wind, "max_mw"), "does not change the plan");
		type(wind, "max_mw", "by period: 6 to 37");
		assertTrue(Ui.get(session::finishTyping));
		assertEquals("40", columns.cellText(wind, "max_mw"));
		type(wind, "max_mw", "33");
		assertTrue(finishWith("Use 33 Instead", "6 to 37 MW"));
		assertEquals("33", columns.cellLabel(wind, "max_mw"));
		assertTrue(wind.getSeries().isEmpty());
	}

	@Test
	void typingEndsWithItsFieldAndIsNotThatOfOtherFields() {
		Ui.run(type(coal, "max_mw", "171")::dispose);
		Ui.run(() -> new Text(new Shell(fields), SWT.NONE).setText("172"));
		assertFalse(Ui.get(session::isTyping));
		assertEquals(170, coal.getMaxMw());
	}

	@Test
	void aPropertyIsBeingTypedFromAKeyUntilEnter() {
		Ui.run(() -> {
			StyledText property = new StyledText(fields, SWT.SINGLE);
			property.setText("60");
			assertFalse(session.isTyping(), "The study's own value");
			property.invokeAction(ST.DELETE_NEXT);
			assertTrue(session.isTyping());
			property.setData(DRAFT, "0");
			property.notifyListeners(SWT.KeyUp, key(SWT.CR));
			assertNull(property.getData(DRAFT));
			assertFalse(session.isTyping());
			property.notifyListeners(SWT.KeyDown, key('7'));
			assertEquals("70", property.getText());
			assertTrue(session.isTyping());
		});
	}

	private static Event key(char character) {
		Event event = new Event();
		event.character = character;
		return event;
	}
}
