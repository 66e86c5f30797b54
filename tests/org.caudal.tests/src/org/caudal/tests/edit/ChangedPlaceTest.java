package org.caudal.tests.edit;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.caudal.io.FileException;
import org.caudal.model.Element;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Undo and redo know the place that they change, and asking for it does not disturb them. */
class ChangedPlaceTest {
	private final Study study;
	private final EditHistory history;

	ChangedPlaceTest() throws FileException {
		study = Fixtures.named("least-cost");
		Places.complete(study);
		history = new EditHistory(study);
	}

	private Spot placeOf(Change change) throws ValueException {
		Study before = EcoreUtil.copy(study);
		history.execute("", change);
		Spot undone = EditHistory.placeOf(history.stack().getUndoCommand()).orElseThrow();
		history.stack().undo();
		assertEquals(Optional.of(undone), EditHistory.placeOf(history.stack().getRedoCommand()));
		assertTrue(EcoreUtil.equals(before, study));
		return undone;
	}

	@Test
	void aValueInARowOfNumbers() throws ValueException {
		ScenarioGrid demand = new ScenarioGrid(study, STUDY__DEMAND);
		assertEquals(new ScenarioEntry(study.getDemand().get(0)).spot(2),
				placeOf(() -> demand.set(0, 5, "7", NumberReader.TYPED)));
	}

	@Test
	void aDeletedElementAndNotWhatWentWithIt() throws ValueException {
		Element market = study.getMarkets().get(0);
		assertEquals(Spot.of(market, ELEMENT__NAME), placeOf(() -> ElementEdits.delete(study, List.of(market))));
	}

	@Test
	void aPeriodAndNotTheScenariosThatFollowIt() throws ValueException {
		Period second = study.getPeriods().get(1);
		assertEquals(second, placeOf(() -> PeriodEdits.remove(study, Set.of(1))).owner());
	}
}
