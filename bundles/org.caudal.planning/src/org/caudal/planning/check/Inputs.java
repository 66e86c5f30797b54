package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.Arrays;
import java.util.List;

import org.caudal.model.Element;
import org.caudal.model.Objective;
import org.caudal.model.Series;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.planning.scenarios.StudyScenarios;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The study as the checker reads it: its own reading of series, blanks, units and scenarios. */
final class Inputs {
	private final Study study;
	/** The hours from the start of the horizon to the start of each period, and to its end. */
	private final double[] clock;
	private final Outcomes prices;
	private final Outcomes demand;
	private final Outcomes inflows;
	private final Outcomes availability;

	Inputs(StudyScenarios rows) {
		study = rows.study();
		clock = new double[periods() + 1];
		for (int t = 0; t < periods(); t++) {
			clock[t + 1] = clock[t] + hours(t);
		}
		Settings settings = study.getSettings();
		double unitsPerMwh = switch (settings.getPricePer()) {
		case KWH -> 1e3;
		case MWH -> 1;
		case GWH -> 1e-3;
		};
		prices = Outcomes.of(settings.getObjective() == Objective.PROFIT ? rows.rows(STUDY__PRICES) : List.of(),
				t -> unitsPerMwh);
		demand = Outcomes.of(rows.rows(STUDY__DEMAND), t -> switch (settings.getDemandUnit()) {
		case MW -> 1;
		case MWH -> 1 / hours(t);
		case GWH -> 1e3 / hours(t);
		});
		inflows = Outcomes.of(rows.rows(STUDY__INFLOWS), t -> 1);
		availability = Outcomes.of(rows.rows(STUDY__AVAILABILITY), t -> 1);
	}

	int periods() {
		return study.getPeriods().size();
	}

	double hours(int period) {
		return study.getPeriods().get(period).getHours();
	}

	double[] clock() {
		return clock;
	}

	/** Prices for each MWh; none under the cost objective. */
	Outcomes prices() {
		return prices;
	}

	/** Demand in MW. */
	Outcomes demand() {
		return demand;
	}

	/** Inflows in m³/s. */
	Outcomes inflows() {
		return inflows;
	}

	/** The share of each period that plants are available. */
	Outcomes availability() {
		return availability;
	}

	/** An element's own value in a column, or what a blank stands for. */
	static double own(EObject element, EAttribute column, double blank) {
		return element.eIsSet(column) ? (Double) element.eGet(column) : blank;
	}

	/** A column's value in each period: that of the series, or the element's own, or what a blank stands for. */
	double[] byPeriod(Element element, EAttribute column, double blank) {
		double[] values = new double[periods()];
		Arrays.fill(values, own(element, column, blank));
		String name = EcoreUtil.getAnnotation(column, "http://caudal.org/column", "name");
		for (Series series : element.getSeries()) {
			if (series.getColumn().equals(name)) {
				Arrays.setAll(values, t -> series.getValues().isBlank(t) ? values[t] : series.getValues().get(t));
			}
		}
		return values;
	}
}
