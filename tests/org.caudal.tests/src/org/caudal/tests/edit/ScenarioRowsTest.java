package org.caudal.tests.edit;

import static org.caudal.model.CaudalPackage.Literals.PLANT__FORCED_OUTAGE_RATE;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.grid.StateGrid;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.ValueException;
import org.caudal.model.storage.StudyResource;
import org.junit.jupiter.api.Test;

/** The rows of inflows, availability and states follow the periods and the elements that they are about. */
class ScenarioRowsTest {
	private final Study study = new NewStudy("", "", LocalDateTime.of(2027, 1, 1, 0, 0), 3, OptionalDouble.of(24))
			.create();
	private final Element reservoir = ElementEdits.createBlank(study, ElementKind.RESERVOIR);
	private final Element plant = ElementEdits.createBlank(study, ElementKind.THERMAL);
	private final EditableGrid inflows = new ScenarioGrid(study, STUDY__INFLOWS);
	private final EditableGrid availability = new ScenarioGrid(study, STUDY__AVAILABILITY);
	private final EditableGrid states = new StateGrid(study);

	ScenarioRowsTest() throws ValueException {
		type(inflows, "10", "20", "30,5");
		type(availability, "1", "50%", "0");
		type(states, "El Niño", "", "El Niño");
	}

	private static void type(EditableGrid grid, String... byPeriod) throws ValueException {
		grid.addRow();
		for (int t = 0; t < byPeriod.length; t++) {
			grid.set(0, grid.columns().size() - byPeriod.length + t, byPeriod[t], NumberReader.TYPED);
		}
	}

	private List<String> rows() {
		return Stream.of(inflows, availability, states).map(grid -> IntStream.range(0, grid.columns().size())
				.mapToObj(column -> grid.text(0, column)).collect(Collectors.joining("|"))).toList();
	}

	@Test
	void theyFollowThePeriodsThereAndBack() throws Exception {
		List<String> before = rows();
		EditHistory history = new EditHistory(study);
		history.execute("", () -> {
			PeriodEdits.remove(study, Set.of(0));
			PeriodEdits.append(study);
			PeriodEdits.append(study);
		});
		assertEquals(List.of("s1|Reservoir 1||20|30.5||", "s1|Thermal plant 1||0.5|0||", "s1||El Niño||"), rows());
		ByteArrayOutputStream saved = new ByteArrayOutputStream();
		StudyResource.write(study, saved);
		assertEquals(List.of("", "El Niño", "", ""),
				StudyResource.read(new ByteArrayInputStream(saved.toByteArray())).getStates().get(0).getLabels());
		history.stack().undo();
		assertEquals(before, rows());
	}

	@Test
	void theyGoWithTheirElements() {
		ElementEdits.delete(study, List.of(reservoir, plant));
		assertEquals(List.of(0, 0, 1), Stream.of(inflows, availability, states).map(Grid::rowCount).toList());
	}

	@Test
	void inflowsReplaceTheInflowOfTheirReservoirAlone() {
		Column inflow = Column.of(RESERVOIR__INFLOW_M3S);
		Replacement replacement = Replacement.of(reservoir, inflow).orElseThrow();
		assertEquals("Replaced by \"Inflows\": 10 to 30.5 m³/s.", replacement.cause());
		assertEquals("not used", Replacement.of(plant, Column.of(PLANT__FORCED_OUTAGE_RATE)).orElseThrow().brief());
		assertEquals(Optional.empty(), Replacement.of(ElementEdits.createBlank(study, ElementKind.RESERVOIR), inflow));
		replacement.remove();
		assertEquals(List.of(), study.getInflows());
	}
}
