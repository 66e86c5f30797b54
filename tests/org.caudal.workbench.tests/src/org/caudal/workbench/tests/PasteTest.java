package org.caudal.workbench.tests;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.table.Hints;
import org.caudal.io.table.TabbedText;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.caudal.workbench.sheet.CellRange;
import org.caudal.workbench.sheet.Paste;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Blocks of cells from a spreadsheet. */
class PasteTest {
	private Study study;
	private EditHistory history;

	@BeforeEach
	void open() throws FileException {
		study = Fixtures.named("least-cost");
		Places.complete(study);
		history = new EditHistory(study);
	}

	private void paste(EditableGrid grid, int row, int column, String text) throws ValueException {
		history.execute("",
				() -> new Paste(new EditableView(grid), TabbedText.parse(text), new CellRange(row, column, row, column))
						.apply(Hints.NONE));
	}

	@Test
	void headingsPlaceColumnsAndRowsAreAdded() throws ValueException {
		paste(new ElementGrid(study, ElementKind.THERMAL), 3, 0,
				"Maximum power\tname\n1.200\tD\n80,5\t=E\n");
		assertEquals(List.of("A", "B", "C", "D", "=E"), Names.of(study.getThermalPlants()));
		assertEquals(List.of(1200.0, 80.5),
				study.getThermalPlants().stream().skip(3).map(ThermalPlant::getMaxMw).toList());
	}

	@Test
	void oneBadCellPastesNothing() {
		Study before = EcoreUtil.copy(study);
		Fixtures.assertMentions(
				assertThrows(ValueException.class,
						() -> paste(new ScenarioGrid(study, STUDY__DEMAND), 0, 3, "1\t2\n3\tx")).getMessage(),
				"Row 2, t2 = \"x\"");
		assertThrows(AmbiguousNumberException.class,
				() -> paste(new ScenarioGrid(study, STUDY__DEMAND), 0, 3, "1.234\t2"));
		assertTrue(EcoreUtil.equals(before, study));
		assertFalse(history.stack().canUndo());
	}

	@Test
	void datesAndLabelsAreReadAsInFiles() throws ValueException {
		paste(new PeriodGrid(study), 0, 0, "2013-07\t1\t3/04/2013\n2013-08\t1\t25/04/2013\n");
		assertEquals(LocalDateTime.of(2013, 4, 3, 0, 0), study.getPeriods().get(0).getStart());
		assertThrows(AmbiguousDateException.class, () -> paste(new PeriodGrid(study), 0, 2, "3/04/2013\n4/04/2013"));
		paste(new ScenarioGrid(study, STUDY__DEMAND), 0, 0, "ago-13\tjul-13\n8\t7\n");
		assertArrayEquals(new double[] { 7, 8 }, study.getDemand().get(0).getValues().stream().limit(2).toArray());
	}
}
