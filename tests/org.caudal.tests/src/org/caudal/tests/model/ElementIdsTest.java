package org.caudal.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.model.storage.StudyResource;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sirius's diagrams know elements by their ids in the file, so these must last. */
class ElementIdsTest {
	private Study study;
	private EditHistory history;

	@BeforeEach
	void open() throws Exception {
		study = Fixtures.named("water-value");
		history = new EditHistory(study);
	}

	private static String text(Study study) throws IOException {
		ByteArrayOutputStream file = new ByteArrayOutputStream();
		StudyResource.write(study, file);
		return file.toString(StandardCharsets.UTF_8);
	}

	private void delete(Element element) throws ValueException {
		history.execute("", () -> ElementEdits.delete(study, List.of(element)));
	}

	@Test
	void deletingAnyElementAndUndoingGivesTheSameFile() throws Exception {
		Places.complete(study);
		String before = text(study);
		for (Element element : List.copyOf(Studies.elements(study))) {
			delete(element);
			history.stack().undo();
			assertEquals(before, text(study));
		}
	}

	@Test
	void aNewElementTakesNoDeletedOnesIdAndACopyKeepsThemAll() throws Exception {
		Element plant = study.getHydroPlants().get(0);
		String id = StudyResource.holding(study).getURIFragment(plant);
		delete(plant);
		history.execute("", () -> ElementEdits.createBlank(study, ElementKind.HYDRO));
		assertFalse(text(study).contains('"' + id + '"'));
		assertEquals(text(study), text(StudyResource.copy(study)));
	}
}
