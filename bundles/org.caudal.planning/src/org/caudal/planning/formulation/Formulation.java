package org.caudal.planning.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.builder.MarginalValue;
import org.caudal.planning.builder.Margins;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.TailRisk;
import org.caudal.planning.builder.Window;
import org.caudal.planning.elements.Formulations;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** A window of a valid study as a program and a chance constraint, and the way back from a solution to a schedule. */
public final class Formulation {
	private final ModelBuilder model;
	private final Obligation obligation;
	private final Program program;
	private final List<Need> needs;
	private final Optional<ChanceConstraint> chance;

	private Formulation(ModelBuilder model) {
		this.model = model;
		Formulations.addAll(model);
		model.futures().endValue().ifPresent(value -> EndWorth.add(value, model));
		obligation = new Obligation(model);
		// A stage knows its scenario, and leaves risk to what joins the stages.
		Sum profit = model.window().isStage() ? model.ledger().profit(1) : TailRisk.objective(model);
		Program forProfit = model.program().build(Sense.MAXIMIZE, profit);
		program = model.settings().getObjective() == Objective.PROFIT ? forProfit
				: forProfit.withObjective(Sense.MINIMIZE, forProfit.objective().times(-1), -forProfit.constant());
		needs = List.of();
		chance = Optional.empty();
	}

	private Formulation(Formulation base, List<Need> needs, Optional<Scenarios> asked) {
		model = base.model;
		obligation = base.obligation;
		program = base.program;
		this.needs = needs;
		chance = asked.map(scenarios -> new ChanceConstraint(
				needs.stream().map(need -> need.component(obligation, model)).toList(), scenarios,
				model.settings().getReliability()));
	}

	/** A plan for a study as it stands. */
	public static Formulation of(Study study) throws PlanningException {
		return of(study, Futures.of(study), false);
	}

	/**
	 * A plan for a study under some scenarios.
	 *
	 * @param forUnseen whether its components must be those of any scenarios, and suffice for them all
	 */
	public static Formulation of(Study study, Futures futures, boolean forUnseen) throws PlanningException {
		return new Formulation(new ModelBuilder(study, Window.whole(study), futures, Map.of(), false))
				.withNeeds(forUnseen);
	}

	/** One stage, whose {@link ModelBuilder#stocks() stocks} open as variables, and whose limits may be missed. */
	public static Formulation ofStage(Study study, Window stage, Futures futures,
			Map<ThermalPlant, PlantState> plantStates) {
		return new Formulation(new ModelBuilder(study, stage, futures, plantStates, true));
	}

	/** The same program, with the chance constraint for any scenarios, or else that for its own. */
	public Formulation withNeeds(boolean forUnseen) throws PlanningException {
		Optional<Needs> found = Needs.of(obligation, model, program, forUnseen);
		return new Formulation(this, found.map(Needs::all).orElse(List.of()), found.map(Needs::toScenarios));
	}

	/** The same plan with limits that may be missed, so that it always has a solution. */
	public Formulation elastic() {
		return new Formulation(
				new Formulation(new ModelBuilder(model.study(), model.window(), model.futures(), Map.of(), true)),
				needs, chance.map(ChanceConstraint::scenarios));
	}

	/** What the program was written with, which says what its variables and rows stand for. Not to be added to. */
	public ModelBuilder model() {
		return model;
	}

	/** All but the chance constraint. Its objective is the study's: profit to maximise, or cost to minimise. */
	public Program program() {
		return program;
	}

	/** What must hold with the study's reliability, if anything must. */
	public Optional<ChanceConstraint> chance() {
		return chance;
	}

	/**
	 * Whether some components hold only for the scenarios that have their outages, so that no fit can describe them.
	 */
	public boolean dependsOnOutages() {
		return needs.stream().anyMatch(need -> need instanceof Need.Demand demand && Double.isFinite(demand.leastMw()));
	}

	/** The program with a level to reach for each component, in place of the chance constraint. */
	public Program holding(double[] levels) {
		if (chance.isEmpty()) {
			return program;
		}
		ProgramBuilder held = new ProgramBuilder(program);
		for (int j = 0; j < levels.length; j++) {
			boolean waived = needs.get(j) instanceof Need.Demand demand && levels[j] <= demand.leastMw();
			held.atLeast("level " + chance.get().components().get(j).name(), chance.get().supply(j),
					waived ? Double.NEGATIVE_INFINITY : levels[j]);
		}
		return held.buildLike(program);
	}

	/** The marginal values of the program that is {@link #holding} some levels. */
	public List<MarginalValue> marginalValues() {
		Margins margins = model.margins().copy();
		for (int j = 0; j < needs.size(); j++) {
			if (needs.get(j) instanceof Need.Demand demand) {
				margins.demandMoves(demand.market(), demand.t(), program.rows().size() + j,
						1 / model.window().hours(demand.t()));
			}
		}
		return margins.all();
	}

	/** The schedule that some values stand for, with the demand that it was planned to cover. */
	public Schedule schedule(double[] values, double[] levels) {
		Map<String, Numbers> levelsMw = model.futures().demand().map(demand -> {
			if (model.settings().getBalance() == Balance.EXACT) {
				return demand.byElement(IntStream.range(0, demand.scenarios().dimension())
						.mapToDouble(j -> demand.scenarios().value(0, j)).toArray());
			}
			return chance.isPresent() ? demand.byElement(highestLevels(demand, levels)) : null;
		}).orElse(Map.of());
		return model.schedule().read(values).with(Quantity.DEMAND_LEVELS_MW, levelsMw);
	}

	private double[] highestLevels(ScenarioMatrix demand, double[] levels) {
		double[] highest = new double[demand.scenarios().dimension()];
		Arrays.fill(highest, Double.NEGATIVE_INFINITY);
		for (int j = 0; j < levels.length; j++) {
			if (needs.get(j) instanceof Need.Demand need && demand.has(need.market())) {
				int component = demand.component(need.market(), need.t());
				highest[component] = Math.max(highest[component], levels[j]);
			}
		}
		return highest;
	}
}
