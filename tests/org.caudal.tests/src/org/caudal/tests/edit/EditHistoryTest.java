package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.model.storage.StudyResource;
import org.caudal.model.validation.StudyValidator;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random edits keep a study consistent, and can all be undone and redone. */
class EditHistoryTest {
	private Study study;
	private Random random;

	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 })
	void anySequenceCanBeUndoneAndRedone(int seed) throws Exception {
		random = new Random(seed);
		study = Fixtures.named(List.of("river-basin", "mixed-contracts", "mixed-futures").get(seed % 3));
		Places.complete(study);
		EditHistory history = new EditHistory(study);
		List<Study> states = new ArrayList<>(List.of(EcoreUtil.copy(study)));
		for (int step = 0; step < 60; step++) {
			Object top = history.stack().getUndoCommand();
			try {
				history.execute("", this::change);
			} catch (ValueException refused) {
				assertSame(top, history.stack().getUndoCommand());
			}
			if (history.stack().getUndoCommand() != top) {
				states.add(EcoreUtil.copy(study));
			}
			assertTrue(EcoreUtil.equals(states.get(states.size() - 1), study), "step " + step);
			String problems = StudyValidator.problems(study).toString();
			assertFalse(
					problems.matches("(?s).*(no longer|circle|Duplicate name|values for \\d+ periods|cannot fill).*"),
					problems);
		}
		assertTrue(states.size() > 20, "Only " + states.size() + " states: too many edits were refused");
		for (int state = states.size() - 2; state >= 0; state--) {
			history.stack().undo();
			assertTrue(EcoreUtil.equals(states.get(state), study), "undo to " + state);
		}
		states.stream().skip(1).forEach(state -> history.stack().redo());
		ByteArrayOutputStream saved = new ByteArrayOutputStream();
		StudyResource.write(study, saved);
		Study reread = StudyResource.read(new ByteArrayInputStream(saved.toByteArray()));
		reread.unsetFormatVersion();
		assertTrue(EcoreUtil.equals(states.get(states.size() - 1), reread));
	}

	private void change() throws ValueException {
		if (Studies.elements(study).isEmpty()) {
			ElementEdits.createBlank(study, ElementKind.MARKET);
		}
		Element element = any(Studies.elements(study));
		Element other = any(Studies.elements(study));
		Column column = any(Column.allOf(element.eClass()));
		int period = random.nextInt(study.getPeriods().size());
		switch (random.nextInt(8)) {
		case 0 -> ElementEdits.create(study, any(List.of(ElementKind.values())));
		case 1 -> ElementEdits.delete(study, List.of(element));
		case 2 -> new Clipping(new LinkedHashSet<>(List.of(element, other))).pasteInto(study);
		case 3 -> any(List.of(LinkTool.values())).propose(element, other, Optional.empty()).connect();
		case 4 -> PeriodEdits.append(study);
		case 5 -> PeriodEdits.remove(study, period < study.getPeriods().size() - 1 ? Set.of(period) : Set.of());
		default ->
			ElementEdits.set(element, column, any(List.of("", "0", "7", "yes", other.getName())), NumberReader.TYPED);
		}
	}

	private <T> T any(List<T> items) {
		return items.get(random.nextInt(items.size()));
	}
}
