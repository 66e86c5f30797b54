package org.caudal.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.planning.Quantity;
import org.caudal.planning.policy.Policy;
import org.caudal.planning.policy.Stage;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.report.MoneyScale;
import org.caudal.report.policy.PolicyTables;

/**
 * The charts of what one reservoir's water is worth.
 *
 * @param policy the policy
 * @param curves that reservoir's, by stage and state; at least one
 */
public record WaterValuePlots(Policy policy, List<WaterValueCurve> curves) {
	/** The value against the volume at the end of a stage, in each state: per MWh if it has one, and per hm³. */
	public List<Plot> atEndOf(int stage) {
		List<WaterValueCurve> own = curves.stream().filter(curve -> curve.stage() == stage).toList();
		return units().map(unit -> {
			MoneyScale scale = scale(own.stream().flatMapToDouble(curve -> values(curve, unit).stream()));
			List<String> states = states();
			return new Plot(
					Messages.text("policy.curve", own.get(0).reservoir(), policy.stages().get(stage).name(),
							unit.symbol()),
					Quantity.VOLUME_HM3.title(), label(scale, unit), List.of(),
					own.stream().limit(Trace.COLOURS)
							.map(curve -> line(states, curve.state(), scale.apply(values(curve, unit).stream()))
									.at(curve.volumesHm3()))
							.toList());
		}).toList();
	}

	/** The value when it is half full, from stage to stage, in each state. */
	public Plot throughStages() {
		Quantity.Unit unit = units().findFirst().orElseThrow();
		List<Stage> stages = policy.stages().subList(0, policy.stages().size() - 1);
		List<String> states = states();
		double[][] values = new double[states.size()][stages.size()];
		Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
		curves.forEach(curve -> values[states.indexOf(curve.state())][curve.stage()] = values(curve, unit)
				.get(curve.volumesHm3().size() / 2));
		MoneyScale scale = scale(Arrays.stream(values).flatMapToDouble(Arrays::stream));
		return new Plot(Messages.text("policy.halfFull", curves.get(0).reservoir()), Messages.text("policy.endOf"),
				label(scale, unit), stages.stream().map(Stage::name).toList(),
				states.stream().limit(Trace.COLOURS)
						.map(state -> line(states, state, scale.apply(Arrays.stream(values[states.indexOf(state)]))))
						.toList());
	}

	/** A state keeps its colour in every chart. */
	private static Trace line(List<String> states, String state, Numbers values) {
		return states.size() == 1 ? Trace.of(Trace.Mark.LINE, "", Trace.MAIN, values)
				: Trace.of(Trace.Mark.LINE, PolicyTables.stateLabel(state), Trace.colour(states.indexOf(state)),
						values);
	}

	private List<String> states() {
		return curves.stream().map(WaterValueCurve::state).distinct().toList();
	}

	private Stream<Quantity.Unit> units() {
		return Stream.of(Quantity.Unit.MWH, Quantity.Unit.HM3).skip(curves.get(0).mwhPerHm3() > 0 ? 0 : 1);
	}

	private static Numbers values(WaterValueCurve curve, Quantity.Unit unit) {
		return unit == Quantity.Unit.MWH ? curve.perMwh() : curve.perHm3();
	}

	private MoneyScale scale(DoubleStream amounts) {
		return MoneyScale.of(policy.study(), amounts);
	}

	private static String label(MoneyScale scale, Quantity.Unit unit) {
		return scale.label() + "/" + unit.symbol();
	}
}
