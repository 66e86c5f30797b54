package org.caudal.planning.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.model.validation.Problem;
import org.caudal.optimization.SolverException;
import org.caudal.planning.PlanningException;
import org.caudal.planning.solving.Planner;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The one way from a study to a policy. It works on a copy, so the study may be edited meanwhile. */
public final class PolicyPlanner {
	private static final int PROBLEMS_SHOWN = 20;

	private final Study study;
	private final boolean validated;

	/** Copies the study. Call this on the thread that edits it; the other methods may run on any one thread. */
	public PolicyPlanner(Study study) {
		this(study, false);
	}

	private PolicyPlanner(Study study, boolean validated) {
		this.study = EcoreUtil.copy(study);
		this.validated = validated;
	}

	/** For a study in which the caller has just found no error among its {@link #problems}, and shows the warnings. */
	public static PolicyPlanner ofValidated(Study study) {
		return new PolicyPlanner(study, true);
	}

	/** Everything that stands in the way of a policy for a study, and the warnings that bear on one. */
	public static List<Problem> problems(Study study) {
		List<Problem> general = Planner.problemsOfPolicy(study);
		return general.stream().anyMatch(Problem::isError) ? general
				: Stream.concat(general.stream(), PolicyRules.problems(study).stream()).toList();
	}

	/** Those of them that remain in a study that is fit for some use. They are quick to find. */
	public static List<Problem> objections(Study valid) {
		return PolicyRules.problems(valid);
	}

	/** Trains a policy, and simulates it. */
	public PolicyResult train(PolicyOptions options, PolicyMonitor monitor) throws PlanningException {
		return run(Optional.empty(), options, monitor);
	}

	/** The same from an earlier result, which is refused if its policy does not fit the study. */
	public PolicyResult trainFurther(PolicyResult earlier, PolicyOptions options, PolicyMonitor monitor)
			throws PlanningException {
		Optional<String> objection = earlier.policy().flatMap(policy -> policy.whyUnfitFor(study));
		if (objection.isPresent()) {
			throw PlanningException.badInput(objection.get());
		}
		return run(Optional.of(earlier).filter(result -> result.policy().isPresent()), options, monitor);
	}

	private PolicyResult run(Optional<PolicyResult> earlier, PolicyOptions options, PolicyMonitor monitor)
			throws PlanningException {
		List<Problem> problems = validated ? List.of() : problems(study);
		List<String> errors = texts(problems.stream().filter(Problem::isError));
		if (!errors.isEmpty()) {
			throw PlanningException.badInput(String.join("\n", errors));
		}
		try {
			return new PolicyPipeline(study, earlier, options, monitor).run().withMessages(texts(problems.stream()));
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
	}

	private static List<String> texts(Stream<Problem> problems) {
		return problems.limit(PROBLEMS_SHOWN).map(Problem::toString).toList();
	}
}
