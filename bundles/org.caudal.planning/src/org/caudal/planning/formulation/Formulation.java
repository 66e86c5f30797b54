package org.caudal.planning.formulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.optimization.Program;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.internal.Messages;

/** A valid study as a mixed-integer program, and the way back from a solution to a schedule. */
public final class Formulation {
	private final Draft draft;
	private final Obligation obligation;
	private final Objective objective;
	private Program program;

	private Formulation(Study study, SolveMonitor monitor) throws ReformulationException, SolverException {
		draft = new Draft(study);
		study.getThermalPlants().forEach(plant -> ThermalFormulation.add(plant, draft));
		study.getHydroPlants().forEach(plant -> HydroFormulation.add(plant, draft));
		study.getRenewablePlants().forEach(plant -> RenewableFormulation.add(plant, draft));
		study.getPumps().forEach(pump -> PumpFormulation.add(pump, draft));
		ReservoirFormulation.addAll(study.getReservoirs(), draft);
		MarketFormulation.addAll(study, draft);
		obligation = Obligation.add(study, draft, monitor);
		objective = study.getSettings().getObjective();
		build();
	}

	private void build() {
		Program forProfit = draft.program().build(Sense.MAXIMIZE, draft.profit());
		program = objective == Objective.PROFIT ? forProfit
				: forProfit.withObjective(Sense.MINIMIZE, forProfit.objective().times(-1), -forProfit.constant());
	}

	/**
	 * Formulates a study with the method that its settings name.
	 *
	 * @throws CancellationException if the monitor is cancelled first
	 */
	public static Formulation of(Study study, SolveMonitor monitor) throws PlanningException {
		try {
			return new Formulation(study, monitor);
		} catch (ReformulationException e) {
			throw PlanningException.badInput(e.getMessage());
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
	}

	/** The program. Its objective is the study's: profit to maximise, or cost to minimise. */
	public Program program() {
		return program;
	}

	/** If a solution misses the reliability, tightens the program against it, and returns true. */
	public boolean ruleOutIfUnreliable(Solution solution) {
		boolean missed = obligation.ruleOutIfMissed().test(solution);
		if (missed) {
			build();
		}
		return missed;
	}

	/** What the reformulation had to say. */
	public List<String> notes() {
		return obligation.notes();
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

	/** The schedule that a solution stands for. */
	public Schedule schedule(Solution solution) {
		return draft.readout().read(solution).with(Quantity.DEMAND_LEVELS_MW, obligation.levelsMw().apply(solution));
	}
}
