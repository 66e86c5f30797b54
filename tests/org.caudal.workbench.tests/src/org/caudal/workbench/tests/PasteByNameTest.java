package org.caudal.workbench.tests;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

import org.caudal.io.table.Hints;
import org.caudal.io.table.TabbedText;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.caudal.workbench.sheet.CellRange;
import org.caudal.workbench.sheet.CellSearch;
import org.caudal.workbench.sheet.Paste;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pasting, filling and finding in tables whose rows are in another order, or partly hidden. */
class PasteByNameTest {
	private final Study study = new NewStudy("", "", LocalDateTime.of(2027, 1, 1, 0, 0), 3, OptionalDouble.empty())
			.create();
	private final EditableView plants = new EditableView(new ElementGrid(study, ElementKind.THERMAL));
	private final int power = plants.columns().stream().map(GridColumn::name).toList().indexOf("max_mw");
	private final EditHistory history = new EditHistory(study);

	PasteByNameTest() throws ValueException {
		ElementEdits.createBlank(study, ElementKind.MARKET).setName("M");
		paste(plants, 0, "name,max_mw/Gas 1,1/Coal,2/Gas 2,3");
		history.stack().flush();
	}

	/** Takes commas for tabs, and slashes between rows. */
	private void paste(EditableView view, int column, String text) throws ValueException {
		Paste paste = new Paste(view, TabbedText.parse(text.replace(',', '\t').replace('/', '\n')),
				CellRange.of(0, column));
		history.execute("", () -> paste.apply(Hints.NONE));
		view.follow();
	}

	private String powers() {
		return study.getThermalPlants().stream().map(plant -> plant.getName() + "=" + Numbers.text(plant.getMaxMw()))
				.collect(Collectors.joining(" "));
	}

	@ParameterizedTest
	@ValueSource(strings = { "name,max_mw/Gas 2,30/Gas 1,10/Coal,20",
			"Maximum power (MW),Name/20,coal/30,GAS 2//10,Gas 1", "Coal,20/Gas 2,30/Gas 1,10" })
	void theSamePlantsInAnotherOrderKeepTheirOwnValues(String text) throws ValueException {
		plants.sort(Optional.of(new GridView.Sort(power, true)));
		paste(plants, power, text);
		assertEquals("Gas 1=10 Coal=20 Gas 2=30", powers());
		history.stack().undo();
		assertEquals("Gas 1=1 Coal=2 Gas 2=3", powers());
	}

	@Test
	void wholeRowsNeedNoHeadingsAndAnUnknownNameIsAdded() throws ValueException {
		String market = ",M" + ",".repeat(power - 1);
		paste(plants, 0, "Oil" + market + "40/Gas 2" + market + "30");
		assertEquals("Gas 1=1 Coal=2 Gas 2=30 Oil=40", powers());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "Gas 1,5/Coal,6|hidden by the filter", "5/6/7|the filter shows 2",
			"Gas 1,5/gas 1,6|comes twice", "name,max_mw/Gas 1,5/,6|row 2 has none",
			"name,max_mw,owner/Gas 1,5,me|\"owner\"", "name,max_mw,Maximum power/Gas 1,5,6|two columns",
			"Gas 2,x/Gas 1,6|Row 3" })
	void whatCouldGoAstrayIsRefused(String text, String reason) {
		plants.filter("gas");
		Fixtures.assertMentions(assertThrows(ValueException.class, () -> paste(plants, power, text)).getMessage(),
				reason);
		assertEquals("Gas 1=1 Coal=2 Gas 2=3", powers());
		assertFalse(history.stack().canUndo());
	}

	@Test
	void pastingAndFillingSkipHiddenRows() throws ValueException {
		plants.filter("gas");
		paste(plants, power, "1.2340/8");
		assertEquals("Gas 1=1.234 Coal=2 Gas 2=8", powers());
		Paste.fillingDown(plants, new CellRange(0, power, 2, power)).apply(Hints.NONE);
		assertEquals("Gas 1=1.234 Coal=2 Gas 2=1.234", powers());
		assertThrows(ValueException.class, () -> Paste.fillingDown(plants, CellRange.of(0, power)));
	}

	@Test
	void scenariosGoByTheirNamesAndMarkets() throws ValueException {
		ElementEdits.createBlank(study, ElementKind.MARKET).setName("N");
		EditableView demand = new EditableView(new ScenarioGrid(study, STUDY__DEMAND));
		paste(demand, 0, "wet,M,,1/wet,N,,2/dry,M,,3");
		paste(demand, 0, "dry,M,,30/wet,N,,20");
		assertEquals(List.of(1.0, 20.0, 30.0), study.getDemand().stream().map(row -> row.getValues().get(0)).toList());
		Fixtures.assertMentions(
				assertThrows(ValueException.class, () -> paste(demand, 0, "scenario,2027-01/wet,5")).getMessage(),
				"any of 2 rows");
	}

	@Test
	void periodsGoByTheirLabelsAsASpreadsheetRewritesThem() throws ValueException {
		EditableView periods = new EditableView(new PeriodGrid(study));
		paste(periods, 0, "mar-27,3/ene-27,1/2027-04,4");
		assertEquals(List.of("2027-01=1.0", "2027-02=672.0", "2027-03=3.0", "2027-04=4.0"),
				study.getPeriods().stream().map(period -> period.getName() + "=" + period.getHours()).toList());
		Fixtures.assertMentions(
				assertThrows(ValueException.class, () -> paste(periods, 0, "2026-12,9/2027-01,9")).getMessage(),
				"no period \"2026-12\"");
	}

	@Test
	void aRowMayReferToOneBelowIt() throws ValueException {
		paste(new EditableView(new ElementGrid(study, ElementKind.RESERVOIR)), 0, "name,spills_to/Upper,Lower/Lower,");
		assertEquals(study.getReservoirs().get(1), study.getReservoirs().get(0).getSpillsTo());
	}

	@Test
	void findingGoesRoundTheEndInBothDirections() {
		CellSearch search = new CellSearch(plants, "GÁS");
		assertEquals(Optional.of(CellRange.of(2, 0)), search.from(CellRange.of(0, 0), false));
		assertEquals(Optional.of(CellRange.of(0, 0)), search.from(CellRange.of(2, 0), false));
		assertEquals(Optional.of(CellRange.of(0, 0)), search.from(CellRange.of(1, 0), true));
		plants.filter("gas");
		assertEquals(Optional.empty(), new CellSearch(plants, "coal").from(CellRange.of(0, 0), false));
	}
}
