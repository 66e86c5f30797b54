package org.caudal.planning.formulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.planning.Schedule;
import org.caudal.planning.Shortfall;
import org.caudal.planning.internal.Messages;

/** A valid study as a program and a chance constraint, and the way back from a solution to a schedule. */
public final class Formulation {
	private final Study study;
	private final Obligation obligation;
	private final Draft draft;

	private final Optional<ChanceConstraint> chance;
	private final Program program;

	private Formulation(Study study, Obligation obligation, boolean lenient) {
		this.study = study;
		this.obligation = obligation;
		draft = new Draft(study, lenient);
		study.getThermalPlants().forEach(plant -> ThermalFormulation.add(plant, study.getSettings(), draft));
		study.getHydroPlants().forEach(plant -> HydroFormulation.add(plant, draft));
		study.getRenewablePlants().forEach(plant -> RenewableFormulation.add(plant, draft));
		study.getPumps().forEach(pump -> PumpFormulation.add(pump, draft));
		ReservoirFormulation.addAll(study.getReservoirs(), draft);
		MarketFormulation.addAll(study, draft);
		chance = obligation.addTo(draft);
		Program forProfit = draft.program().build(Sense.MAXIMIZE, draft.profit());
		program = study.getSettings().getObjective() == Objective.PROFIT ? forProfit
				: forProfit.withObjective(Sense.MINIMIZE, forProfit.objective().times(-1), -forProfit.constant());
	}

	/** A study as it stands. */
	public static Formulation of(Study study) {
		return new Formulation(study, Obligation.of(study, MarketScenarios.demandMw(study)), false);
	}

	/** A study with other demand scenarios. */
	public static Formulation on(Study study, MarketScenarios demand) {
		return new Formulation(study, Obligation.of(study, Optional.of(demand)), false);
	}

	/** A study with certain demand, by market, in place of its scenarios. Its variables are the same. */
	public static Formulation covering(Study study, Map<String, Numbers> levelsMw) {
		return new Formulation(study, new Obligation.Certain(study, levelsMw), false);
	}

	/** The same with limits that may be missed, so that it always has a solution. */
	public Formulation lenient() {
		return new Formulation(study, obligation, true);
	}

	/** The same limits, which may be missed, with no demand. */
	public Formulation lenientWithoutDemand() {
		return new Formulation(study, new Obligation.Certain(study, Map.of()), true);
	}

	/** All but the chance constraint. Its objective is the study's: profit to maximise, or cost to minimise. */
	public Program program() {
		return program;
	}

	/** The duty to cover uncertain demand, if there is one. */
	public Optional<ChanceConstraint> chance() {
		return chance;
	}

	/** The demand that is certain, by market. */
	public Map<String, Numbers> fixedLevelsMw() {
		return obligation instanceof Obligation.Certain certain ? certain.levelsMw() : Map.of();
	}

	/** Splits a level for each component of the chance constraint into the markets' rows. */
	public Map<String, Numbers> byMarket(double[] levels) {
		return ((Obligation.Uncertain) obligation).demand().byMarket(levels);
	}

	/** The rows of certain demand, and of water. */
	public List<Margin> margins() {
		return draft.margins();
	}

	/** A lenient program that minimises what the markets miss, or else what plants and reservoirs do. */
	public Program leastMiss(boolean ofMarkets) {
		return draft.leeway().leastMiss(program, ofMarkets);
	}

	/** What a solution of that program misses. */
	public List<Shortfall> shortfalls(Solution solution, boolean ofMarkets) {
		return draft.leeway().shortfalls(solution, ofMarkets);
	}

	/** The same schedule, with the variables that only keep its accounts at their best. A solver may stop short. */
	public double[] settled(double[] values) {
		double[] settled = values.clone();
		draft.settle(settled);
		return settled;
	}

	/** Values as good as the given ones that do not spill what could be stored; or those, with a notice. */
	public double[] withLeastSpill(double[] values, CheckedSolver solver, Consumer<String> notices) {
		Optional<double[]> reduced;
		try {
			reduced = new SpillReduction(program, draft).apply(values, solver);
		} catch (SolverException e) {
			reduced = Optional.empty();
		}
		if (reduced.isEmpty()) {
			notices.accept(Messages.text("spill.kept"));
		}
		return reduced.orElse(values);
	}

	/** The schedule that values stand for. */
	public Schedule schedule(double[] values) {
		return draft.readout().read(values);
	}
}
