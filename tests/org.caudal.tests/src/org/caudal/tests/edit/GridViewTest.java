package org.caudal.tests.edit;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__COST_CURVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.edit.grid.Condition;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.PlantRowGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorting and filtering change no study, and edits through them reach the rows that are shown. */
class GridViewTest {
	private final Study study = new NewStudy("", "", LocalDateTime.of(2027, 1, 1, 0, 0), 3, OptionalDouble.of(24))
			.create();
	private final EditableView plants = new EditableView(new ElementGrid(study, ElementKind.THERMAL));
	private final int power = plants.columns().stream().map(GridColumn::name).toList().indexOf("max_mw");
	private final EditHistory history = new EditHistory(study);

	GridViewTest() throws ValueException {
		for (String plant : List.of("T10=90", "Guatapé=1000", "t2=", "Zipa=90", "T1=200.5")) {
			plants.addRow();
			plants.set(plants.rowCount() - 1, 0, plant.split("=")[0], NumberReader.TYPED);
			plants.set(plants.rowCount() - 1, power, plant.split("=", -1)[1], NumberReader.TYPED);
		}
		Places.complete(study);
	}

	private static String column(Grid grid, int column) {
		return IntStream.range(0, grid.rowCount()).mapToObj(row -> grid.text(row, column))
				.collect(Collectors.joining(" "));
	}

	private static void sort(GridView view, int column, boolean descending) {
		view.sort(Optional.of(new GridView.Sort(column, descending)));
	}

	@Test
	void numbersAndNamesSortAsPeopleExpectWithBlanksLast() {
		sort(plants, 0, false);
		assertEquals("Guatapé T1 t2 T10 Zipa", column(plants, 0));
		sort(plants, power, false);
		assertEquals("T10 Zipa T1 Guatapé t2", column(plants, 0));
		sort(plants, power, true);
		assertEquals("Guatapé T1 T10 Zipa t2", column(plants, 0));
		assertEquals("T10 Guatapé t2 Zipa T1", column(plants.source(), 0));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "> 90|Guatapé T1", "<=200,5|T10 Zipa T1", "90|T10 Zipa", "=|t2",
			"<> 90|Guatapé t2 T1" })
	void aConditionKeepsTheRowsThatMeetIt(String typed, String kept) throws ValueException {
		plants.filter(power, Optional.of(Condition.parse(typed, plants.columns().get(power))));
		assertEquals(kept, column(plants, 0));
	}

	@Test
	void wordsIgnoreAccentsAndADoubtfulNumberIsRefused() {
		plants.filter("GUATAPE ");
		assertEquals("Guatapé", column(plants, 0));
		assertThrows(ValueException.class, () -> Condition.parse("> 1.000", plants.columns().get(power)));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "22.333333333333|22.3333", "123456789.5|123456790",
			"0.000123456789|0.000123457", "123,456789|123,46", "1.234|1.234", "-9.99999999|-10",
			"140.00000001 (0 to 5.25)|140 (0 to 5.25)" })
	void numbersAreShortenedButNeverToLookLikeThousands(String exact, String shown) {
		assertEquals(shown, CellText.rounded(exact, 6));
	}

	/** The oracle is a list of the shown plants, and a copy of the hidden ones. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4, 5, 6, 7, 8 })
	void noEditReachesAWrongOrHiddenRow(int seed) throws ValueException {
		Random random = new Random(seed);
		sort(plants, seed % 2 * power, seed > 4);
		plants.filter(0, Optional.of(new Condition(Condition.Relation.LIKE, "t")));
		Study before = EcoreUtil.copy(study);
		String order = column(plants, 0);
		ThermalPlant hidden = study.getThermalPlants().get(3);
		List<Object> shown = new ArrayList<>(identities());
		for (int step = 0; step < 30; step++) {
			int row = random.nextInt(shown.size());
			int action = random.nextInt(shown.size() > 2 ? 4 : 3);
			history.execute("", () -> edit(shown, action, row, random.nextInt(2000)));
			plants.follow();
			assertEquals(shown, identities());
			assertEquals(shown.size() + 1, study.getThermalPlants().size());
			assertTrue(hidden.eContainer() == study && hidden.getMaxMw() == 90);
		}
		while (history.stack().canUndo()) {
			history.stack().undo();
			plants.follow();
		}
		assertTrue(EcoreUtil.equals(before, study));
		assertEquals(order, column(plants, 0));
	}

	private List<Object> identities() {
		return IntStream.range(0, plants.rowCount()).mapToObj(plants::identity).toList();
	}

	private void edit(List<Object> shown, int action, int row, int megawatts) throws ValueException {
		Set<ThermalPlant> old = Set.copyOf(study.getThermalPlants());
		switch (action) {
		case 0 -> {
			plants.set(row, power, Integer.toString(megawatts), NumberReader.TYPED);
			assertEquals(megawatts, ((ThermalPlant) shown.get(row)).getMaxMw());
		}
		case 1 -> plants.addRow();
		case 2 -> plants.insertRow(row);
		default -> {
			plants.removeRows(List.of(row));
			shown.remove(row);
		}
		}
		study.getThermalPlants().stream().filter(plant -> !old.contains(plant))
				.forEach(plant -> shown.add(action == 1 ? shown.size() : row, plant));
	}

	@Test
	void periodsKeepTheirOrderAndTheirValuesUnderASort() throws ValueException {
		ScenarioGrid demand = new ScenarioGrid(study, STUDY__DEMAND);
		demand.addRow();
		EditableView periods = new EditableView(new PeriodGrid(study));
		for (int t = 0; t < 3; t++) {
			periods.set(t, 0, "p" + t, NumberReader.TYPED);
			demand.set(0, 3 + t, Integer.toString(10 + t), NumberReader.TYPED);
		}
		sort(periods, 0, true);
		periods.insertRow(0);
		assertEquals("t4 p2 p1 p0", column(periods, 0));
		assertEquals("p0 p1 t4 p2", column(periods.source(), 0));
		assertEquals("10 11 _ 12", study.getDemand().get(0).getValues().toString());
		periods.removeRows(List.of(1, 2));
		assertEquals("p0 t4", column(periods.source(), 0));
		assertEquals("10 _", study.getDemand().get(0).getValues().toString());
		assertEquals(LocalDateTime.of(2027, 1, 3, 0, 0), study.getPeriods().get(1).getStart());
	}

	@Test
	void aPointOfACurveIsStoredWhereItIsShown() throws ValueException {
		EditableView curves = new EditableView(new PlantRowGrid(study, new StudyTable(THERMAL_PLANT__COST_CURVE)));
		curves.addRow();
		curves.set(0, 1, "90", NumberReader.TYPED);
		history.execute("", () -> {
			curves.insertRow(0);
			curves.set(0, 1, "10", NumberReader.TYPED);
		});
		history.stack().undo();
		curves.follow();
		history.stack().redo();
		curves.follow();
		assertEquals("10 90", column(curves, 1));
		assertEquals("10 90", column(new PlantRowGrid(study, new StudyTable(THERMAL_PLANT__COST_CURVE)), 1));
	}
}
