package org.caudal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.validation.StudyValidator;
import org.caudal.planning.PlanningException;
import org.caudal.planning.solving.Planner;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal convert}. */
@Command(name = "convert")
final class ConvertCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument study;

	@Parameters(index = "1", paramLabel = "TO", descriptionKey = "target")
	private Path target;

	@Override
	public Integer call() throws BadInputException, FileException, PlanningException {
		String extension = Files.isDirectory(target) ? "" : StudyForm.extension(target);
		if (extension.equals("mps") || extension.equals("lp")) {
			new ModelExport(RootCommand.commands(spec), target, extension.equals("mps"))
					.write(new Planner(study.readValid(Planner::problems)));
		} else {
			// A study may name a solver or a method that only another installation has.
			StudyArgument.write(study.readValid(StudyValidator::problems), target);
		}
		spec.commandLine().getErr().println(Messages.text("written", target));
		return ExitCode.DONE;
	}
}
