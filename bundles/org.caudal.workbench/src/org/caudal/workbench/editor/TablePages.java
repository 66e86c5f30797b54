package org.caudal.workbench.editor;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__BURNS;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__COST_CURVE;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COSTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.TableGroup;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.PlantRowGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.edit.grid.StateGrid;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.workbench.history.ScenarioPage;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.emf.ecore.EReference;

/** The pages of the study editor that are tables. */
public final class TablePages {
	private TablePages() {
	}

	/** New pages, in the order of their tabs. */
	public static List<StudyPage> all() {
		List<StudyPage> pages = new ArrayList<>();
		for (TableGroup group : TableGroup.values()) {
			pages.add(new PageGroup(group.label(), Stream.concat(elements(group), others(group)).toList()));
		}
		pages.addAll(List.of(periods(), scenarios(DataKind.PRICES, Messages.text("page.scenarioHint")),
				scenarios(DataKind.DEMAND, Messages.text("page.scenarioHint"))));
		return pages;
	}

	/** A table for each class of element, which goes by the first of its kinds. */
	private static Stream<StudyPage> elements(TableGroup group) {
		Map<StudyTable, ElementKind> tables = new LinkedHashMap<>();
		Arrays.stream(ElementKind.values()).filter(kind -> kind.group() == group)
				.forEach(kind -> tables.putIfAbsent(kind.table(), kind));
		return tables.values().stream().map(kind -> page(kind.table().feature(), Messages.text("page.elementHint"),
				study -> new ElementGrid(study, kind)));
	}

	/** The tables of a tab whose rows are no elements. */
	private static Stream<StudyPage> others(TableGroup group) {
		return switch (group) {
		case PLANTS -> Stream.of(ofPlants(THERMAL_PLANT__COST_CURVE), ofPlants(THERMAL_PLANT__STARTUP_COSTS),
				scenarios(STUDY__AVAILABILITY, Messages.text("page.availabilityHint"), Stream.empty()));
		case RESERVOIRS -> Stream.of(scenarios(DataKind.INFLOW, Messages.text("page.inflowHint")));
		case MARKETS -> Stream.of(ofPlants(THERMAL_PLANT__BURNS));
		};
	}

	private static StudyPage periods() {
		String title = new StudyTable(STUDY__PERIODS).label();
		return new PageGroup(title, List.of(
				new TablePage(title, Messages.text("page.periodHint"), PeriodGrid::new,
						spot -> isIn(STUDY__PERIODS, spot) || spot.owner() instanceof Series),
				page(STUDY__STATES, Messages.text("page.stateHint"), StateGrid::new)));
	}

	private static StudyPage scenarios(DataKind kind, String hint) {
		return scenarios(ScenarioTable.table(kind), hint, Stream.of(ScenarioPage.fit(kind)));
	}

	private static StudyPage scenarios(EReference table, String hint, Stream<StudyPage> more) {
		StudyPage rows = new TablePage(Messages.text("page.table"), hint, study -> new ScenarioGrid(study, table),
				spot -> isIn(table, spot));
		return new PageGroup(new StudyTable(table).label(),
				Stream.concat(Stream.of(rows, ScenarioPage.band(table)), more).toList());
	}

	private static TablePage ofPlants(EReference table) {
		return page(table, Vocabulary.help(table), study -> new PlantRowGrid(study, new StudyTable(table)));
	}

	private static TablePage page(EReference table, String hint, Function<Study, EditableGrid> content) {
		return new TablePage(new StudyTable(table).label(), hint, content, spot -> isIn(table, spot));
	}

	private static boolean isIn(EReference table, Spot spot) {
		return spot.feature() == table || spot.owner().eContainmentFeature() == table;
	}

}
