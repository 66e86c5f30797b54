package org.caudal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.report.policy.PolicyFile;
import org.caudal.report.policy.PolicyJson;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code caudal policy}. */
@Command(name = "policy")
final class PolicyCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument study;

	@Mixin
	private PolicyLimits limits;

	@Option(names = "--from", paramLabel = "POLICY", descriptionKey = "policyFrom")
	private Path from;

	@Option(names = "--out", paramLabel = "FOLDER", descriptionKey = "policyOut")
	private Path out;

	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException, PlanningException {
		Commands commands = RootCommand.commands(spec);
		PolicyOptions options = limits.options();
		Optional<ResultFolder> folder = out == null ? Optional.empty() : Optional.of(new ResultFolder(out));
		PolicyResult result;
		try (PolicyProgress progress = new PolicyProgress(commands)) {
			result = isSaved(study.path()) ? fromSaved(options, progress) : fromStudy(options, progress);
		}
		PolicyResult forScripts = result.withMessages(study.warnings().stream().map(Finding::toString).toList());
		commands.print(json, () -> PolicyJson.of(forScripts), () -> new PolicyReport(result).text());
		if (folder.isPresent()) {
			folder.get().write(forScripts);
		}
		return ExitCode.of(result.status());
	}

	private static boolean isSaved(Path path) {
		return StudyForm.extension(ResultFolder.savedIn(path)).equals(PolicyFile.EXTENSION);
	}

	/** Reads a policy's file, or the folder of results that holds one. */
	static PolicyResult read(Path path) throws BadInputException, FileException {
		if (Files.exists(path) && !isSaved(path)) {
			throw new BadInputException(Messages.text("policy.notOne", path));
		}
		return PolicyFile.read(ResultFolder.savedIn(path));
	}

	private PolicyResult fromStudy(PolicyOptions options, PolicyMonitor monitor)
			throws BadInputException, FileException, PlanningException {
		PolicyPlanner planner = PolicyPlanner.ofValidated(study.readValid(PolicyPlanner::problems));
		return from == null ? planner.train(options, monitor) : planner.trainFurther(read(from), options, monitor);
	}

	/** A saved policy is shown as it is, unless an option asks for more of it. */
	private PolicyResult fromSaved(PolicyOptions options, PolicyMonitor monitor)
			throws BadInputException, FileException, PlanningException {
		if (from != null || Stream.of("--set", "--method", "--solver")
				.anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
			throw new BadInputException(Messages.text("policy.saved", study.path()));
		}
		PolicyResult saved = read(study.path());
		if (!limits.asksForTraining() && !limits.asksForResults()) {
			return saved;
		}
		return new PolicyPlanner(saved.study()).trainFurther(saved,
				limits.asksForTraining() ? options : options.withIterations(0), monitor);
	}
}
