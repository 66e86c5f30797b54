package org.caudal.workbench.sheet;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__HYDRO_PLANTS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__MARKETS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PUMPS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__RENEWABLE_PLANTS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__RESERVOIRS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__THERMAL_PLANTS;

import java.util.List;
import java.util.function.Function;

import org.caudal.model.Element;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.edit.grid.ScenarioGrid;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.workbench.Messages;
import org.caudal.workbench.editor.PageFolder;
import org.caudal.workbench.editor.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The pages of the study editor that are tables. */
public final class TablePages {
	private TablePages() {
	}

	/** New pages, in the order of their tabs. */
	public static List<StudyPage> all() {
		String scenarios = Messages.text("page.scenarioHint");
		return List.of(
				new Plants(List.of(elements(STUDY__THERMAL_PLANTS, ElementKind.THERMAL, Study::getThermalPlants),
						elements(STUDY__HYDRO_PLANTS, ElementKind.HYDRO, Study::getHydroPlants),
						elements(STUDY__RENEWABLE_PLANTS, ElementKind.RENEWABLE, Study::getRenewablePlants),
						elements(STUDY__PUMPS, ElementKind.PUMP, Study::getPumps),
						elements(STUDY__MARKETS, ElementKind.MARKET, Study::getMarkets))),
				elements(STUDY__RESERVOIRS, ElementKind.RESERVOIR, Study::getReservoirs),
				new TablePage(new StudyTable(STUDY__PERIODS).label(), Messages.text("page.periodHint"),
						PeriodGrid::new, spot -> isIn(STUDY__PERIODS, spot) || spot.owner() instanceof Series),
				page(STUDY__PRICES, scenarios, study -> new ScenarioGrid(study, study.getPrices())),
				page(STUDY__DEMAND, scenarios, study -> new ScenarioGrid(study, study.getDemand())));
	}

	private static <E extends Element> TablePage elements(EReference table, ElementKind kind,
			Function<Study, List<E>> list) {
		return page(table, Messages.text("page.elementHint"),
				study -> new ElementGrid<>(study, list.apply(study), kind));
	}

	private static TablePage page(EReference table, String hint, Function<Study, EditableGrid> content) {
		return new TablePage(new StudyTable(table).label(), hint, content, spot -> isIn(table, spot));
	}

	private static boolean isIn(EReference table, Spot spot) {
		return spot.feature() == table || spot.owner().eContainmentFeature() == table;
	}

	/** Each kind of plant has columns of its own, and so a tab of its own. */
	private static final class Plants implements StudyPage {
		private final List<TablePage> kinds;
		private PageFolder folder;

		Plants(List<TablePage> kinds) {
			this.kinds = kinds;
		}

		@Override
		public String title() {
			return Messages.text("page.plants");
		}

		@Override
		public Control create(Composite parent, StudySession session) {
			folder = new PageFolder(parent, SWT.BOTTOM, session, kinds);
			return folder.control();
		}

		@Override
		public boolean shows(Spot spot) {
			return kinds.stream().anyMatch(kind -> kind.shows(spot));
		}

		@Override
		public void reveal(Spot spot) {
			folder.reveal(spot);
		}
	}
}
