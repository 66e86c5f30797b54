package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.CostPoint;
import org.caudal.model.InitialState;
import org.caudal.model.Numbers;
import org.caudal.model.ReserveRule;
import org.caudal.model.StartupStep;
import org.caudal.model.ThermalPlant;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.eclipse.emf.ecore.EAttribute;

/** Walks a thermal plant through the horizon, as an operator would. */
final class ThermalCheck {
	private static final double NO_LIMIT = Audit.NO_LIMIT;
	/** What blanks stand for, where that is not 0. NaN leaves it to the ramps. */
	private static final Map<EAttribute, Double> BLANKS = Map.of(THERMAL_PLANT__RAMP_UP_MW_PER_H, NO_LIMIT,
			THERMAL_PLANT__RAMP_DOWN_MW_PER_H, NO_LIMIT, THERMAL_PLANT__STARTUP_RAMP_MW, Double.NaN,
			THERMAL_PLANT__SHUTDOWN_RAMP_MW, Double.NaN);
	private static final double CLOCK_TOLERANCE = 1e-9;

	private final ThermalPlant plant;
	private final Audit audit;
	private final Numbers output;
	private final Numbers state;
	private final double[] minMw;
	private final double[] maxMw;
	private final Map<EAttribute, double[]> inputs = new HashMap<>();

	ThermalCheck(ThermalPlant plant, Audit audit) {
		this.plant = plant;
		this.audit = audit;
		output = audit.schedule().get(Quantity.OUTPUT_MW, plant);
		state = audit.schedule().get(Quantity.ON, plant);
		minMw = audit.inputs().outputLimit(plant, PLANT__MIN_MW, 0);
		maxMw = audit.inputs().outputLimit(plant, FACILITY__MAX_MW, 0);
	}

	void run() {
		double hoursInState = plant.isSetInitialH() ? plant.getInitialH() : NO_LIMIT;
		for (int t = 0; t < audit.periods(); t++) {
			checkLimits(t);
			if (isRamped(t)) {
				checkRamp(t);
			}
			if (isOn(t) != isOn(t - 1)) {
				checkSwitch(t, hoursInState);
				hoursInState = 0;
			}
			if (isOn(t)) {
				bookRunning(t);
				audit.totals(plant.getMarket()).headroomMw()[t] += Math.max(0, reachable(t) - output.get(t));
			}
			hoursInState += audit.hours(t);
		}
		audit.generate(plant, plant.getCostCurve().isEmpty() ? audit.input(plant, PLANT__VARIABLE_COST_PER_MWH, 0)
				: new double[audit.periods()]);
		FuelCheck.checkSplit(plant, audit);
	}

	private void checkLimits(int t) {
		double max = maxMw[t];
		boolean on = isOn(t);
		audit.equal(plant, t, "on", state.get(t), max > 0 && (on || plant.isMustRun()) ? 1 : 0);
		audit.between(plant, t, "output_mw", output.get(t), on ? minMw[t] : 0, on ? max : 0);
	}

	private void checkSwitch(int t, double hoursInState) {
		boolean starts = isOn(t);
		double needed = starts ? plant.getMinDownH() : plant.getMinUpH();
		boolean admitted = audit.missed(starts ? Limit.MIN_DOWN : Limit.MIN_UP, plant, t) > 0.5;
		if (hoursInState < needed - 2 * CLOCK_TOLERANCE && !admitted) {
			audit.fault(Messages.text("check.switch", plant.getName(), audit.study().getPeriods().get(t).getName(),
					hoursInState, starts ? "min_down_h" : "min_up_h", needed));
		}
		if (starts) {
			Comparator<StartupStep> colder = Comparator.comparingDouble(StartupStep::getAfterOffH);
			audit.books().book(Account.STARTUP_COST, plant, t,
					plant.getStartupCosts().stream()
							.filter(step -> step.getAfterOffH() <= hoursInState + CLOCK_TOLERANCE).max(colder)
							.or(() -> plant.getStartupCosts().stream().min(colder)).map(StartupStep::getCost)
							.orElse(value(THERMAL_PLANT__STARTUP_COST, t)));
		} else {
			audit.books().book(Account.SHUTDOWN_COST, plant, t, value(THERMAL_PLANT__SHUTDOWN_COST, t));
		}
	}

	private void checkRamp(int t) {
		if (isOn(t - 1) && isOn(t)) {
			audit.between(plant, t, "ramp", output.get(t) - before(t), -fall(t) - missedFall(t),
					rise(t) + missedRise(t));
		} else if (isOn(t)) {
			audit.between(plant, t, "startup_ramp_mw", output.get(t), 0, startupLimit(t) + missedRise(t));
		} else if (isOn(t - 1)) {
			audit.between(plant, t, "shutdown_ramp_mw", before(t), 0, shutdownLimit(t) + missedFall(t));
		}
	}

	/** A convex curve is the highest of the lines through its neighbouring points. */
	private void bookRunning(int t) {
		if (plant.getCostCurve().isEmpty()) {
			audit.books().book(Account.FIXED_COST, plant, t,
					audit.hours(t) * value(THERMAL_PLANT__FIXED_COST_PER_H, t));
			return;
		}
		List<CostPoint> points = plant.getCostCurve().stream().sorted(Comparator.comparingDouble(CostPoint::getMw))
				.toList();
		audit.books().book(Account.VARIABLE_COST, plant, t,
				audit.hours(t) * IntStream.range(1, points.size()).mapToDouble(i -> {
			double along = (output.get(t) - points.get(i - 1).getMw())
					/ (points.get(i).getMw() - points.get(i - 1).getMw());
			return (1 - along) * points.get(i - 1).getCostPerH() + along * points.get(i).getCostPerH();
		}).max().orElse(points.get(0).getCostPerH()));
	}

	/** The output that counts towards reserve, in a period in which the plant is on. */
	private double reachable(int t) {
		double most = maxMw[t];
		if (audit.study().getSettings().getReserveRule() == ReserveRule.CAPACITY) {
			return most;
		}
		if (isRamped(t)) {
			most = Math.min(most, (isOn(t - 1) ? before(t) + rise(t) : startupLimit(t)) + missedRise(t));
		}
		return t + 1 < audit.periods() && !isOn(t + 1) && !audit.inputs().endsStage(t)
				? Math.min(most, shutdownLimit(t + 1) + missedFall(t + 1))
				: most;
	}

	private boolean isOn(int t) {
		return t < 0 ? plant.getInitialState() == InitialState.ON : state.get(t) > 0.5;
	}

	private boolean isRamped(int t) {
		return t > 0 || !isOn(-1) || plant.isSetInitialMw();
	}

	private double before(int t) {
		return t == 0 ? plant.getInitialMw() : output.get(t - 1);
	}

	private double rise(int t) {
		return span(t) * value(THERMAL_PLANT__RAMP_UP_MW_PER_H, t);
	}

	private double fall(int t) {
		return span(t) * value(THERMAL_PLANT__RAMP_DOWN_MW_PER_H, t);
	}

	private double missedRise(int t) {
		return audit.missed(Limit.RAMP_UP, plant, t);
	}

	private double missedFall(int t) {
		return audit.missed(Limit.RAMP_DOWN, plant, t);
	}

	private double span(int t) {
		return (audit.hours(Math.max(0, t - 1)) + audit.hours(t)) / 2;
	}

	private double startupLimit(int t) {
		return given(THERMAL_PLANT__STARTUP_RAMP_MW, t, Math.max(rise(t), minMw[t]));
	}

	private double shutdownLimit(int t) {
		return given(THERMAL_PLANT__SHUTDOWN_RAMP_MW, t,
				Math.max(fall(t), t == 0 ? plant.getMinMw() : value(PLANT__MIN_MW, t - 1)));
	}

	private double given(EAttribute attribute, int t, double otherwise) {
		return Double.isNaN(value(attribute, t)) ? otherwise : value(attribute, t);
	}

	private double value(EAttribute attribute, int t) {
		return inputs.computeIfAbsent(attribute,
				any -> audit.input(plant, attribute, BLANKS.getOrDefault(attribute, 0.0)))[t];
	}
}
