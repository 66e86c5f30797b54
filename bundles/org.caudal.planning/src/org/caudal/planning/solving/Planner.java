package org.caudal.planning.solving;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__BALANCE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.caudal.optimization.Program;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.EndValue;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.StudyScenarios;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The one way from a study to a checked plan. It works on a copy, so the study may be edited meanwhile. */
public final class Planner {
	private static final int PROBLEMS_SHOWN = 20;

	private final Study study;
	private final boolean validated;
	private Optional<EndValue> endValue = Optional.empty();

	/** Copies the study. Call this on the thread that edits it; the other methods may run on any one thread. */
	public Planner(Study study) {
		this(study, false);
	}

	private Planner(Study study, boolean validated) {
		this.study = EcoreUtil.copy(study);
		this.validated = validated;
	}

	/** For a study in which the caller has just found no error among its {@link #problems}, and shows the warnings. */
	public static Planner ofValidated(Study study) {
		return new Planner(study, true);
	}

	/** Everything that is wrong with a study, including what it asks for that this installation cannot do. */
	public static List<Problem> problems(Study study) {
		return problems(study, true);
	}

	/** The same, but what only a fixed plan cannot do, and a policy can, is a warning. */
	public static List<Problem> problemsOfAnyUse(Study study) {
		return problems(study, false);
	}

	/** The same without those warnings. */
	public static List<Problem> problemsOfPolicy(Study study) {
		return problems(study, false).stream().filter(
				problem -> problem.isError() || !problem.spot().equals(Spot.of(study.getSettings(), SETTINGS__BALANCE)))
				.toList();
	}

	/** Those of {@link #problems} that remain in a study that is fit for some use. They are quick to find. */
	public static List<Problem> objections(Study valid) {
		return Capabilities.problems(valid, true);
	}

	private static List<Problem> problems(Study study, boolean forPlan) {
		return Stream.concat(StudyValidator.problems(study).stream(), Capabilities.problems(study, forPlan).stream())
				.toList();
	}

	/**
	 * A planner that values what some reservoirs have left by a function. That replaces their own water values, and
	 * like those it lifts the rule for a blank final volume.
	 */
	public Planner valuing(EndValue value) {
		Planner planner = new Planner(study, validated);
		value.reservoirsOf(planner.study).forEach(reservoir -> reservoir.setWaterValuePerHm3(0));
		planner.endValue = Optional.of(value);
		return planner;
	}

	/** Solves the study with the method and the solver that its settings name. */
	public Result solve(SolveOptions options, SolveMonitor monitor) throws PlanningException {
		return solve(options, monitor, true);
	}

	/** The same with no marginal values, for runs of which only the totals are kept. */
	public Result solveForTotals(SolveOptions options, SolveMonitor monitor) throws PlanningException {
		return solve(options, monitor, false);
	}

	private Result solve(SolveOptions options, SolveMonitor monitor, boolean withMarginals) throws PlanningException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		List<String> warnings = validate();
		return new SolvePipeline(study, endValue, new Optimizer(study.getSettings(), options, deadline, monitor))
				.run(withMarginals).withMessages(warnings);
	}

	/** The program that a solve would hand to the solver. */
	public Program program() throws PlanningException {
		validate();
		if (AssuredLevels.isAskedOf(study)) {
			throw PlanningException.badInput(Messages.text("confidence.noModel"));
		}
		return Optimizer.program(Formulation.of(study, Futures.of(new StudyScenarios(study, endValue)), false),
				study.getSettings());
	}

	/** Fails on errors, and returns the warnings, unless the caller has seen to both. */
	private List<String> validate() throws PlanningException {
		List<Problem> problems = validated ? List.of() : problems(study);
		List<String> errors = texts(problems.stream().filter(Problem::isError));
		if (!errors.isEmpty()) {
			throw PlanningException.badInput(String.join("\n", errors));
		}
		return texts(problems.stream());
	}

	private static List<String> texts(Stream<Problem> problems) {
		return problems.limit(PROBLEMS_SHOWN).map(Problem::toString).toList();
	}

	/** Checks a schedule from elsewhere, such as a file, as a solver's would be checked. */
	public Plan check(Schedule schedule, double claimedObjective) throws PlanningException {
		return new PlanChecker(new StudyScenarios(study, endValue)).check(schedule, claimedObjective, false);
	}

	/** What this installation offers for the setting method, solver or distribution; none for any other feature. */
	public static List<String> choices(EStructuralFeature setting) {
		return Capabilities.choices(setting);
	}
}
