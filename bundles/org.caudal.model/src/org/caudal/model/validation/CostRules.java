package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.COST_POINT__COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.COST_POINT__MW;
import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.STARTUP_STEP__AFTER_OFF_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.caudal.messages.Messages;
import org.caudal.model.CostPoint;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Spot;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Cost curves and start-up costs by time off that could not be used as they stand. */
record CostRules(Study study, Problems problems) {
	/** Points are often rounded, so a curve may end or bend the wrong way by this share of its size. */
	private static final double ROUNDING = 1e-8;

	void check() {
		for (ThermalPlant plant : study.getThermalPlants()) {
			if (!plant.getCostCurve().isEmpty()) {
				warnOfUnused(plant, Messages.text("curve.replaces"), THERMAL_PLANT__FIXED_COST_PER_H,
						PLANT__VARIABLE_COST_PER_MWH);
				checkCurve(plant);
			}
			if (!plant.getStartupCosts().isEmpty()) {
				warnOfUnused(plant, Messages.text("startups.replace"), THERMAL_PLANT__STARTUP_COST);
				requireDistinct(plant.getStartupCosts(), STARTUP_STEP__AFTER_OFF_H);
			}
		}
	}

	private void checkCurve(ThermalPlant plant) {
		requireDistinct(plant.getCostCurve(), COST_POINT__MW);
		List<CostPoint> points = plant.getCostCurve().stream().sorted(Comparator.comparingDouble(CostPoint::getMw))
				.toList();
		if (points.stream().anyMatch(point -> problems.hasError(Spot.of(point, COST_POINT__MW))
				|| problems.hasError(Spot.of(point, COST_POINT__COST_PER_H)))) {
			return;
		}
		for (int i = 1; i + 1 < points.size(); i++) {
			CostPoint left = points.get(i - 1);
			CostPoint right = points.get(i + 1);
			double chord = left.getCostPerH() + (right.getCostPerH() - left.getCostPerH())
					* (points.get(i).getMw() - left.getMw()) / (right.getMw() - left.getMw());
			if (points.get(i).getCostPerH() > chord + ROUNDING * Math.abs(chord)) {
				problems.error(points.get(i), COST_POINT__COST_PER_H,
						Messages.text("curve.concave", LocalText.of(chord)));
			}
		}
		ByPeriod min = ByPeriod.of(plant, PLANT__MIN_MW);
		ByPeriod max = ByPeriod.of(plant, FACILITY__MAX_MW);
		CostPoint first = points.get(0);
		CostPoint last = points.get(points.size() - 1);
		for (int t = 0; t < study.getPeriods().size(); t++) {
			boolean below = min.at(t) < first.getMw() * (1 - ROUNDING);
			if (max.at(t) > 0 && (below || max.at(t) > last.getMw() * (1 + ROUNDING))) {
				problems.error(below ? first : last, COST_POINT__MW,
						Messages.text("curve.short", LocalText.of(min.at(t)), LocalText.of(max.at(t))));
			}
		}
	}

	private void requireDistinct(List<? extends EObject> rows, EAttribute column) {
		Set<Object> seen = new HashSet<>();
		rows.stream().filter(row -> !seen.add(row.eGet(column)))
				.forEach(row -> problems.error(row, column, Messages.text("steps.twice")));
	}

	private void warnOfUnused(ThermalPlant plant, String message, EAttribute... columns) {
		Arrays.stream(columns).filter(column -> ByPeriod.of(plant, column).all().anyMatch(value -> value != 0))
				.forEach(column -> problems.warning(plant, column, message));
	}
}
