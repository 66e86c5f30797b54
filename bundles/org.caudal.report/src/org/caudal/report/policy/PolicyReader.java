package org.caudal.report.policy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.apache.commons.lang3.Validate;
import org.caudal.messages.StoredText;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.Risk;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.FirstDecision;
import org.caudal.planning.policy.Miss;
import org.caudal.planning.policy.Policy;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.Stage;
import org.caudal.planning.policy.Training;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.report.Json;

/** Undoes {@link PolicyJson}. What does not agree with the study ends in a runtime exception. */
final class PolicyReader {
	private PolicyReader() {
	}

	static PolicyResult result(Policy policy, Fields all) {
		Study study = policy.study();
		Fields training = all.part("training");
		Map<String, Double> signed = new LinkedHashMap<>();
		all.part("signed").json().asMap().forEach((name, share) -> signed.put(name, share.getAsDouble()));
		return new PolicyResult(study, all.constant("status", Status.class), Optional.of(policy), all.number("bound"),
				all.optional("value", PolicyReader::estimate),
				new Training(all.text("solver"), training.constant("ending", Training.Ending.class),
						all.number("seconds"), (long) training.number("solves"), (long) training.number("solver_calls"),
						training.list("history",
								each -> new Checkpoint(each.count("iterations"), each.number("seconds"),
										each.number("bound"), each.optional("value", PolicyReader::estimate)))),
				signed,
				all.list("first_stage",
						each -> new FirstDecision(each.texts("scenarios"), each.number("probability"),
								each.text("state"), schedule(each.part("schedule"), policy.stages().get(0).size()))),
				all.list("water_values", each -> curve(each, policy)),
				all.optional("simulation", each -> simulation(each, all, study.getPeriods().size())),
				all.optional("backtest", PolicyReader::backtest),
				all.texts("messages").stream().map(StoredText::shown).toList());
	}

	static List<Stage> stages(Fields all) {
		List<Stage> stages = new ArrayList<>();
		for (Fields stage : all.list("stages", each -> each)) {
			stages.add(new Stage(stage.text("name"), stages.isEmpty() ? 0 : stages.get(stages.size() - 1).last() + 1,
					stage.count("periods"),
					stage.list("states",
							each -> new Stage.State(each.text("name"), each.number("probability"),
									each.texts("scenarios"))),
					stage.list("carried", each -> new Stage.Carried(each.text("element"), each.text("name"),
							each.number("median")))));
		}
		return List.copyOf(stages);
	}

	private static Estimate estimate(Fields estimate) {
		return new Estimate(estimate.number("mean"), estimate.number("low"), estimate.number("high"));
	}

	private static WaterValueCurve curve(Fields curve, Policy policy) {
		Validate.isTrue(curve.numbers("volume_hm3").size() == curve.numbers("per_hm3").size());
		return new WaterValueCurve(curve.text("reservoir"),
				Objects.checkIndex(curve.count("stage_index"), policy.stages().size() - 1), curve.text("state"),
				curve.numbers("volume_hm3"), curve.numbers("per_hm3"), curve.number("mwh_per_hm3"));
	}

	private static Schedule schedule(Fields schedule, int periods) {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		Stream.of(Quantity.values()).forEach(
				quantity -> values.put(quantity, Json.readByName(schedule.json().getAsJsonObject(quantity.id()))));
		values.values().forEach(rows -> rows.values().forEach(row -> Validate.isTrue(row.size() == periods)));
		return new Schedule(values);
	}

	private static Simulation simulation(Fields simulation, Fields all, int periods) {
		Fields risk = simulation.part("risk");
		Fields reliability = all.part("reliability");
		Fields booked = simulation.part("accounts");
		Map<Account, Double> accounts = new EnumMap<>(Account.class);
		Stream.of(Account.values())
				.filter(account -> booked.json().has(account.id()) && booked.number(account.id()) != 0)
				.forEach(account -> accounts.put(account, booked.number(account.id())));
		Function<String, Schedule> band = name -> schedule(all.part("bands").part(name), periods);
		return new Simulation(simulation.count("paths"), simulation.flag("exact"), estimate(simulation),
				new Estimate(simulation.number("objective"), simulation.number("objective_low"),
						simulation.number("objective_high")),
				simulation.numbers("percentiles"),
				new Risk(risk.number("level"), risk.number("expected_profit"), risk.number("var"), risk.number("cvar")),
				accounts,
				new Estimate(reliability.number("achieved"), reliability.number("low"), reliability.number("high")),
				simulation.number("miss_probability"),
				simulation.list("misses",
						miss -> new Miss(miss.text("cause"), miss.text("unit"), miss.text("element"),
								miss.number("probability"), miss.number("mean"), miss.number("largest"))),
				new Bands(band.apply("mean"), band.apply("p5"), band.apply("p25"), band.apply("p50"), band.apply("p75"),
						band.apply("p95")));
	}

	private static Backtest backtest(Fields backtest) {
		return new Backtest(backtest.count("folds"),
				backtest.list("scenarios", each -> new Backtest.Unseen(each.text("name"), each.number("probability"),
						score(each, "policy"), score(each, "rolling"), score(each, "foresight"))));
	}

	private static Backtest.Score score(Fields scenario, String way) {
		return new Backtest.Score(scenario.number(way), scenario.flag(way + "_missed"));
	}
}
