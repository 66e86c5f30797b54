package org.caudal.planning.formulation;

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
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.TailRisk;
import org.caudal.planning.builder.Window;
import org.caudal.planning.elements.Formulations;
import org.caudal.planning.scenarios.Futures;

/** A window of a valid study as a program and a chance constraint, and the way back from a solution to a schedule. */
public final class Formulation {
	private final ModelBuilder model;
	private final Optional<ChanceConstraint> chance;
	private final Program program;

	private Formulation(ModelBuilder model) {
		this.model = model;
		Formulations.addAll(model);
		Obligation obligation = new Obligation(model);
		obligation.addCertain();
		// A stage knows its scenario, and leaves risk to what joins the stages.
		Sum profit = model.window().isStage() ? model.ledger().profit(1) : TailRisk.objective(model);
		chance = obligation.chance();
		Program forProfit = model.program().build(Sense.MAXIMIZE, profit);
		program = model.settings().getObjective() == Objective.PROFIT ? forProfit
				: forProfit.withObjective(Sense.MINIMIZE, forProfit.objective().times(-1), -forProfit.constant());
	}

	/** A plan for a study as it stands. */
	public static Formulation of(Study study) {
		return of(study, Futures.of(study));
	}

	/** A plan for a study under some scenarios. */
	public static Formulation of(Study study, Futures futures) {
		return new Formulation(new ModelBuilder(study, Window.whole(study), futures, Map.of(), false));
	}

	/** One stage, whose {@link ModelBuilder#stocks() stocks} open as variables, and whose limits may be missed. */
	public static Formulation ofStage(Study study, Window stage, Futures futures,
			Map<ThermalPlant, PlantState> plantStates) {
		return new Formulation(new ModelBuilder(study, stage, futures, plantStates, true));
	}

	/** The same plan with limits that may be missed, so that it always has a solution. */
	public Formulation elastic() {
		return new Formulation(new ModelBuilder(model.study(), model.window(), model.futures(), Map.of(), true));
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

	/** The program with a level to reach for each component, in place of the chance constraint. */
	public Program holding(double[] levels) {
		if (chance.isEmpty()) {
			return program;
		}
		ProgramBuilder held = new ProgramBuilder(program);
		for (int j = 0; j < levels.length; j++) {
			held.atLeast("level " + chance.get().components().get(j).name(), chance.get().supply(j), levels[j]);
		}
		return held.buildLike(program);
	}

	/** The schedule that some values stand for, with the demand that it was planned to cover. */
	public Schedule schedule(double[] values, double[] levels) {
		Map<String, Numbers> levelsMw = model.futures().demand().map(demand -> {
			if (model.settings().getBalance() == Balance.EXACT) {
				return demand.byElement(IntStream.range(0, demand.scenarios().dimension())
						.mapToDouble(j -> demand.scenarios().value(0, j)).toArray());
			}
			return chance.isPresent() ? demand.byElement(levels) : null;
		}).orElse(Map.of());
		return model.schedule().read(values).with(Quantity.DEMAND_LEVELS_MW, levelsMw);
	}
}
