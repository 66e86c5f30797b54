package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.caudal.model.Element;
import org.caudal.model.Objective;
import org.caudal.model.Plant;
import org.caudal.model.Series;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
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
	/** On a path of a policy, the availability, which then scales the plants' limits. */
	private final Outcomes limitShares;
	/** The periods after which a path of a policy learns more. */
	private final BitSet stageEnds = new BitSet();
	/** Columns that have been read, which the paths of a policy share. */
	private final Map<List<Object>, double[]> columns;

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
		limitShares = Outcomes.of(List.of(), t -> 1);
		columns = new ConcurrentHashMap<>();
	}

	private Inputs(Inputs all, List<PathChecker.Leg> legs) {
		study = all.study;
		clock = all.clock;
		columns = all.columns;
		List<String> scenarios = new ArrayList<>();
		for (PathChecker.Leg leg : legs) {
			scenarios.addAll(Collections.nCopies(leg.periods(), Names.key(leg.scenario())));
			stageEnds.set(scenarios.size() - 1);
		}
		prices = all.prices.along(scenarios);
		demand = all.demand.along(scenarios);
		inflows = all.inflows.along(scenarios);
		limitShares = all.availability.along(scenarios);
		availability = all.limitShares;
	}

	/** The same with the one scenario that a path of a policy goes through. */
	Inputs along(List<PathChecker.Leg> legs) {
		return new Inputs(this, legs);
	}

	/** Whether a period is decided without knowing the next. */
	boolean endsStage(int period) {
		return stageEnds.get(period);
	}

	/** One of a plant's limits on its output, in each period. */
	double[] outputLimit(Plant plant, EAttribute column, double blank) {
		double[] limits = byPeriod(plant, column, blank);
		for (int t = 0; t < limits.length && limitShares.has(plant); t++) {
			double share = limitShares.value(0, plant, t);
			limits[t] = share == 0 ? 0 : share * limits[t];
		}
		return limits;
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
		return columns.computeIfAbsent(List.of(element, column, blank), any -> read(element, column, blank)).clone();
	}

	private double[] read(Element element, EAttribute column, double blank) {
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
