package org.caudal.cli;

import java.util.List;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.planning.solving.Planner;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code caudal check}. The list of problems is its result, so it goes to standard output. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument study;

	@Override
	public Integer call() throws BadInputException, FileException {
		LoadedStudy loaded = study.read();
		List<Finding> findings = loaded.findings(Planner.problemsOfAnyUse(loaded.study()));
		findings.forEach(spec.commandLine().getOut()::println);
		if (findings.stream().anyMatch(Finding::isError)) {
			throw new BadInputException(StudyArgument.tally(study.path(), findings));
		}
		spec.commandLine().getOut().println(StudyArgument.tally(study.path(), findings));
		return ExitCode.DONE;
	}
}
