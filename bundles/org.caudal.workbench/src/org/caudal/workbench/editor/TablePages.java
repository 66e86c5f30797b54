package org.caudal.workbench.editor;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__HYDRO_PLANTS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__MARKETS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PUMPS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__RENEWABLE_PLANTS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__RESERVOIRS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__THERMAL_PLANTS;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__COST_CURVE;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COSTS;

import java.util.List;
import java.util.function.Function;

import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.PlantRowGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.workbench.history.ScenarioPage;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The pages of the study editor that are tables. */
public final class TablePages {
	private TablePages() {
	}

	/** New pages, in the order of their tabs. */
	public static List<StudyPage> all() {

		return List.of(
				new PageGroup(Messages.text("page.plants"),
						List.of(elements(STUDY__THERMAL_PLANTS, ElementKind.THERMAL, Study::getThermalPlants),
								elements(STUDY__HYDRO_PLANTS, ElementKind.HYDRO, Study::getHydroPlants),
								elements(STUDY__RENEWABLE_PLANTS, ElementKind.RENEWABLE, Study::getRenewablePlants),
								elements(STUDY__PUMPS, ElementKind.PUMP, Study::getPumps),
								elements(STUDY__MARKETS, ElementKind.MARKET, Study::getMarkets),
								ofPlants(THERMAL_PLANT__COST_CURVE), ofPlants(THERMAL_PLANT__STARTUP_COSTS))),
				elements(STUDY__RESERVOIRS, ElementKind.RESERVOIR, Study::getReservoirs),
				new TablePage(new StudyTable(STUDY__PERIODS).label(), Messages.text("page.periodHint"), PeriodGrid::new,
						spot -> isIn(STUDY__PERIODS, spot) || spot.owner() instanceof Series),
				scenarios(STUDY__PRICES, DataKind.PRICES), scenarios(STUDY__DEMAND, DataKind.DEMAND));
	}

	private static StudyPage scenarios(EReference table, DataKind kind) {
		return new PageGroup(new StudyTable(table).label(),
				List.of(new TablePage(Messages.text("page.table"), Messages.text("page.scenarioHint"),
						study -> new ScenarioGrid(study, ScenarioTable.rows(study, kind)), spot -> isIn(table, spot)),
						ScenarioPage.band(kind), ScenarioPage.fit(kind)));
	}

	private static <E extends Element> TablePage elements(EReference table, ElementKind kind,
			Function<Study, List<E>> list) {
		return page(table, Messages.text("page.elementHint"),
				study -> new ElementGrid<>(study, list.apply(study), kind));
	}

	private static TablePage ofPlants(EReference table) {
		return page(table, EcoreUtil.getDocumentation(table), study -> new PlantRowGrid(study, new StudyTable(table)));
	}

	private static TablePage page(EReference table, String hint, Function<Study, EditableGrid> content) {
		return new TablePage(new StudyTable(table).label(), hint, content, spot -> isIn(table, spot));
	}

	private static boolean isIn(EReference table, Spot spot) {
		return spot.feature() == table || spot.owner().eContainmentFeature() == table;
	}

}
