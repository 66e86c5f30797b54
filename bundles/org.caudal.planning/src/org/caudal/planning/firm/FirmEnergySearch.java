package org.caudal.planning.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.CaudalFactory;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DataKind;
import org.caudal.model.HydroPlant;
import org.caudal.model.Market;
import org.caudal.model.Objective;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.search.StagedSearch;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.solving.SolverChoice;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Finds firm energy with the formulation and the checker of a plan. Each scenario is a study of its own, which has only
 * the reservoirs, hydro plants and pumps, all in one market.
 */
public final class FirmEnergySearch {
	/** The probability that the planner is offered. */
	public static final double USUAL_PROBABILITY = 0.95;

	private final Study study;
	private final double probability;
	private final SolveOptions options;

	/** Copies a valid study, so call it on the thread that edits it. The options apply to each scenario. */
	public FirmEnergySearch(Study study, double probability, SolveOptions options) {
		this.study = EcoreUtil.copy(study);
		this.probability = probability;
		this.options = options;
	}

	/** How many scenarios there are to solve. */
	public int scenarios() {
		return Math.max(1, ScenarioNames.of(ScenarioEntry.allOf(study, CaudalPackage.Literals.STUDY__INFLOWS)).count());
	}

	/**
	 * Solves them all, and tells how many have ended so far. If it is cancelled it throws
	 * {@link CancellationException}, since the least of only some would mislead.
	 */
	public FirmEnergy run(BooleanSupplier cancelled, IntConsumer progress) throws PlanningException {
		if (!(probability > 0 && probability <= 1)) {
			throw PlanningException.badInput(Messages.text("firm.probability"));
		} else if (study.getHydroPlants().isEmpty()) {
			throw PlanningException.badInput(Messages.text("firm.noHydro"));
		}
		CheckedSolver solver = SolverChoice.resolve(study.getSettings().getSolver(), any -> {
		}).solver();
		Study hydro = hydroAlone();
		Optional<ScenarioTable> inflows = ScenarioTable.of(hydro, DataKind.INFLOW);
		ScenarioNames names = inflows.isEmpty()
				? new ScenarioNames(List.of(Column.of(CaudalPackage.Literals.RESERVOIR__INFLOW_M3S).name()),
						new double[] { 1 })
				: ScenarioNames.of(ScenarioEntry.allOf(hydro, CaudalPackage.Literals.STUDY__INFLOWS));
		List<FirmEnergy.Output> outputs = new ArrayList<>();
		for (int k = 0; k < names.count(); k++) {
			if (inflows.isPresent()) {
				inflows.get().only(k).replaceIn(hydro, DataKind.INFLOW);
			}
			outputs.add(solve(hydro, names.names().get(k), names.weights()[k], solver, cancelled));
			progress.accept(k + 1);
		}
		return new FirmEnergy(study, outputs, probability);
	}

	private Study hydroAlone() {
		Study hydro = EcoreUtil.copy(study);
		ElementEdits.delete(hydro, Studies.elements(hydro).stream().filter(
				element -> !(element instanceof Reservoir || element instanceof HydroPlant || element instanceof Pump))
				.toList());
		Market all = CaudalFactory.eINSTANCE.createMarket();
		all.setName("all");
		hydro.getMarkets().add(all);
		Studies.facilities(hydro).forEach(facility -> facility.setMarket(all));
		hydro.getAvailability().clear();
		hydro.getHydroPlants().forEach(plant -> plant.setForcedOutageRate(0));
		hydro.getSettings().setObjective(Objective.COST);
		hydro.getSettings().setBalance(Balance.AT_LEAST);
		hydro.getSettings().setReliability(0);
		hydro.getSettings().setRiskWeight(0);
		return hydro;
	}

	private FirmEnergy.Output solve(Study hydro, String scenario, double weight, CheckedSolver solver,
			BooleanSupplier cancelled) throws PlanningException {
		Formulation formulation = Formulation.of(hydro);
		Market all = hydro.getMarkets().get(0);
		ProgramBuilder builder = new ProgramBuilder(formulation.program());
		Variable firm = builder.continuous("firm output", 0, Double.POSITIVE_INFINITY);
		for (Variable net : formulation.model().schedule().variables(Quantity.NET_MW, all)) {
			builder.atLeast("firm " + net.name(), Sum.of(net).minus(firm), 0);
		}
		Program program = builder.build(Sense.MAXIMIZE, Sum.of(firm));
		Solution solution;
		try {
			solution = new StagedSearch(solver, program, VariablePlaces.UNKNOWN, options, cancelled::getAsBoolean)
					.solve(program.variables().size());
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
		if (cancelled.getAsBoolean()) {
			throw new CancellationException();
		} else if (solution.status() == Status.INFEASIBLE) {
			return new FirmEnergy.Output(scenario, weight, Double.NaN, true);
		} else if (!solution.status().hasValues()) {
			throw PlanningException.badInput(Messages.text("firm.timeLimit", scenario));
		}
		double[] values = formulation.model().settled(solution.values());
		Plan checked = new PlanChecker(hydro).check(formulation.schedule(values, new double[0]),
				formulation.program().objectiveAt(values), false);
		double leastMw = checked.schedule().get(Quantity.NET_MW, all).stream().min().orElseThrow();
		return new FirmEnergy.Output(scenario, weight, Math.max(0, leastMw), solution.status() == Status.OPTIMAL);
	}
}
