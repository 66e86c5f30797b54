package org.caudal.planning;

import java.util.List;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.caudal.optimization.Program;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.internal.Messages;
import org.caudal.planning.solving.AssuredLevels;
import org.caudal.planning.solving.Engine;
import org.caudal.planning.solving.Solving;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The one way from a study to a checked plan. It works on a copy, so the study may be edited meanwhile. */
public final class Planner {
	private final Study study;

	/** Copies the study. Call this on the thread that edits it; the other methods may run on any one thread. */
	public Planner(Study study) {
		this.study = EcoreUtil.copy(study);
	}

	/** Everything that is wrong with a study, including what it asks for that this installation cannot do. */
	public static List<Problem> problems(Study study) {
		return Stream.concat(StudyValidator.problems(study).stream(), Capabilities.problems(study).stream()).toList();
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
		requireNoErrors();
		return new Solving(study, new Engine(study.getSettings(), options.gap(), deadline, monitor)).run(withMarginals);
	}

	/** The program that a solve would hand to the solver. */
	public Program program() throws PlanningException {
		requireNoErrors();
		if (AssuredLevels.isAskedOf(study)) {
			throw PlanningException.badInput(Messages.text("confidence.noModel"));
		}
		return Engine.program(Formulation.of(study), study.getSettings());
	}

	private void requireNoErrors() throws PlanningException {
		List<String> errors = problems(study).stream().filter(Problem::isError).limit(20).map(Problem::toString)
				.toList();
		if (!errors.isEmpty()) {
			throw PlanningException.badInput(String.join("\n", errors));
		}
	}

	/** Checks a schedule from elsewhere, such as a file, as a solver's would be checked. */
	public Plan check(Schedule schedule, double claimedObjective) throws PlanningException {
		return new PlanChecker(study).check(schedule, claimedObjective, false);
	}

	/** What this installation offers for the setting method, solver or distribution; none for any other feature. */
	public static List<String> choices(EStructuralFeature setting) {
		return Capabilities.choices(setting);
	}
}
