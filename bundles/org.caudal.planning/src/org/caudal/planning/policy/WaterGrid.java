package org.caudal.planning.policy;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;

import java.util.ArrayList;
import java.util.List;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.schema.ByPeriod;
import org.caudal.multistage.TrialPoint;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.builder.Window;

/** The volumes at which water values are shown, and therefore trained. */
final class WaterGrid {
	private static final int STEPS = 10;
	/** A value is read this share of the range inside its volume, since at a kink or a limit there are two. */
	private static final double INSIDE = 1e-4;

	private final Learner learner;
	private final List<Line> lines = new ArrayList<>();

	/** One curve: the places at which it is read, and which of their amounts is the reservoir's volume. */
	private record Line(Reservoir reservoir, int coordinate, Numbers volumes, List<TrialPoint> points) {
	}

	/** Takes the medians of what is handed on, from before the first stage. */
	WaterGrid(Learner learner, List<double[]> medians) {
		this.learner = learner;
		PolicyModel model = learner.model();
		for (Reservoir reservoir : model.study().getReservoirs()) {
			for (int stage = 0; stage < model.spans().size() - 1; stage++) {
				int period = model.spans().get(stage).last();
				double min = ByPeriod.of(reservoir, RESERVOIR__MIN_HM3).at(period);
				double max = ByPeriod.of(reservoir, RESERVOIR__MAX_HM3).at(period);
				int coordinate = model.handedOn(stage).indexOf(new Stocks.Stock(reservoir, Quantity.VOLUME_HM3.id()));
				Numbers volumes = Numbers.generate(STEPS + 1, i -> i == STEPS ? max : min + (max - min) * i / STEPS);
				for (int state = 0; state < learner.transitions().states().count(stage) && max > min; state++) {
					TrialPoint median = new TrialPoint(stage + 1, state, medians.get(stage + 1));
					lines.add(new Line(reservoir, coordinate, volumes, volumes.stream()
							.mapToObj(volume -> moved(median, coordinate,
									volume + (volume == max ? -INSIDE : INSIDE) * (max - min)))
							.toList()));
				}
			}
		}
	}

	private static TrialPoint moved(TrialPoint point, int coordinate, double amount) {
		double[] amounts = point.amounts().clone();
		amounts[coordinate] = amount;
		return new TrialPoint(point.stage(), point.state(), amounts);
	}

	List<TrialPoint> points() {
		return lines.stream().flatMap(line -> line.points.stream()).toList();
	}

	/** The curves, by the cuts as they now are. */
	List<WaterValueCurve> curves() {
		PolicyModel model = learner.model();
		Cascade cascade = new Cascade(model.study());
		Window horizon = Window.whole(model.study());
		return lines.stream().map(line -> {
			int stage = line.points.get(0).stage() - 1;
			double discount = horizon.discount(model.spans().get(stage).last() + 1);
			return new WaterValueCurve(line.reservoir.getName(), stage,
					learner.transitions().states().names().get(stage).get(line.points.get(0).state()), line.volumes,
					Numbers.of(line.points.stream().map(learner.cuts()::highest).mapToDouble(
							cut -> -cut.slopes()[line.coordinate] / model.aim().weightOfMoney(cut) / discount + 0.0)
							.toArray()),
					cascade.mwhPerHm3(line.reservoir));
		}).toList();
	}
}
