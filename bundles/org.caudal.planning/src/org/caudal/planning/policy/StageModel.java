package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.multistage.Decision;
import org.caudal.multistage.Rounding;
import org.caudal.multistage.StageProgram;
import org.caudal.multistage.TrialPoint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.MarginalValue;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.Futures;

/** One stage in one scenario: the plan's own formulation, with the policy's objective. */
final class StageModel {
	private final Formulation formulation;
	private final Terms profit;
	private final double fixedProfit;
	private final Terms penalty;
	private final StageProgram program;
	private final Rounding rounding;

	/** Takes how the stage finds the thermal plants; with none, it finds them as it likes. */
	StageModel(Study study, Span span, Futures futures, Map<ThermalPlant, PlantState> plants, Aim aim) {
		formulation = Formulation.ofStage(study, span.window(study), futures, plants);
		ModelBuilder model = formulation.model();
		profit = formulation.program().objective().times(-Aim.sign(study));
		fixedProfit = -Aim.sign(study) * formulation.program().constant();
		Sum missed = new Sum();
		model.slacks().all().forEach(slack -> missed.plus(aim.penalties().of(slack, model), slack.amount()));
		penalty = missed.terms();
		double weight = aim.riskWeight() - 1;
		Sum cost = missed.plus(profit.times(weight)).plus(weight * fixedProfit);
		boolean last = model.window().endsHorizon(span.size() - 1);
		List<Variable> incoming = inOrder(model.stocks().opening());
		List<Variable> outgoing = inOrder(last ? Map.of() : model.stocks().closing());
		ProgramBuilder builder = new ProgramBuilder(formulation.program());
		if (aim.weighsRisk()) {
			Variable before = builder.continuous("opening distance", 0, 0);
			Variable after = builder.continuous("distance", last ? 0 : Double.NEGATIVE_INFINITY,
					Double.POSITIVE_INFINITY);
			builder.between("distance",
					Sum.of(after).minus(before).plus(profit.times(1 / aim.unit())).plus(fixedProfit / aim.unit()), 0,
					last ? Double.POSITIVE_INFINITY : 0);
			incoming.add(before);
			if (last) {
				cost.plus(aim.riskWeight() * aim.unit() / aim.tail(), after);
			} else {
				outgoing.add(after);
			}
		}
		program = new StageProgram(builder.build(Sense.MINIMIZE, cost), indices(incoming), indices(outgoing),
				indices(study.getReservoirs().stream()
						.flatMap(reservoir -> Stream.of(model.schedule().variables(Quantity.SPILL_M3S, reservoir)))
						.toList()));
		rounding = new Rounding(program.program());
	}

	/** Stocks in the order in which stages hand them on. */
	static List<Stocks.Stock> order(Map<Stocks.Stock, Variable> stocks) {
		return stocks.keySet().stream().sorted(Comparator.comparing(Stocks.Stock::name)
				.thenComparing(stock -> stock.element().getName())).toList();
	}

	private static List<Variable> inOrder(Map<Stocks.Stock, Variable> stocks) {
		return new ArrayList<>(order(stocks).stream().map(stocks::get).toList());
	}

	private static int[] indices(List<Variable> variables) {
		return variables.stream().mapToInt(Variable::index).toArray();
	}

	StageProgram program() {
		return program;
	}

	Rounding rounding() {
		return rounding;
	}

	ModelBuilder model() {
		return formulation.model();
	}

	/** How far the limits of rows move under other inflows. The marginal values of water say which rows those are. */
	Map<Integer, Double> shiftsFor(Futures other) {
		ModelBuilder model = model();
		Map<Integer, Double> shifts = new HashMap<>();
		for (MarginalValue value : model.margins().all()) {
			if (value.quantity() == Quantity.MARGINAL_WATER_VALUE_PER_HM3) {
				for (int t = 0; t < model.window().size(); t++) {
					Reservoir reservoir = (Reservoir) value.element();
					int period = model.window().period(t);
					double hm3 = Waterways.HM3_PER_M3S_HOUR * model.window().hours(t)
							* (other.meanInflowM3s(reservoir, period).orElse(0)
									- model.futures().meanInflowM3s(reservoir, period).orElse(0));
					value.byPeriod().get(t)
							.forEach(shift -> shifts.merge(shift.row(), hm3 * shift.amount(), Double::sum));
				}
			}
		}
		return shifts;
	}

	/** More than the stage can earn or lose. */
	double reachOfProfit() {
		Program own = formulation.program();
		double largest = DoubleStream
				.concat(own.variables().stream().mapToDouble(Variable::upper),
						own.rows().stream().flatMapToDouble(row -> DoubleStream.of(row.lower(), row.upper())))
				.map(Math::abs).filter(Double::isFinite).max().orElse(0);
		return Math.abs(fixedProfit) + IntStream.range(0, profit.size()).mapToDouble(term -> {
			Variable variable = own.variables().get(profit.variable(term));
			double upper = Double.isFinite(variable.upper()) ? variable.upper() : 100 * largest;
			return Math.abs(profit.coefficient(term))
					* Math.max(Math.abs(upper), Double.isFinite(variable.lower()) ? Math.abs(variable.lower()) : 0);
		}).sum();
	}

	/** What a solution stands for. */
	Step read(Decision decision) {
		ModelBuilder model = model();
		double[] values = decision.values().clone();
		for (Variable variable : program.program().variables()) {
			// What comes in is fixed outside its own bounds.
			double value = values[variable.index()];
			double bounded = Math.max(variable.lower(), Math.min(variable.upper(), value));
			values[variable.index()] = (Math.abs(bounded - value) < Step.NOISE ? bounded : value) + 0.0;
		}
		double[] settled = model.settled(values);
		List<MissedLimit> misses = model.slacks().all().stream()
				.filter(slack -> settled[slack.amount().index()] > 0 && !Penalties.isLeftToReliability(slack, model))
				.map(slack -> new MissedLimit(slack.cause(), slack.element(), slack.period(),
						settled[slack.amount().index()]))
				.toList();
		TrialPoint next = decision.next();
		return new Step(model.schedule().read(settled), profit.valueAt(settled) + fixedProfit, penalty.valueAt(settled),
				misses, new TrialPoint(next.stage(), next.state(), program.handedOn(settled)));
	}
}
