package org.caudal.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.Replaceable;
import org.caudal.io.study.StudyForm;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.validation.StudyValidator;
import org.caudal.optimization.Program;
import org.caudal.optimization.Sense;
import org.caudal.optimization.text.LpFormat;
import org.caudal.optimization.text.MpsFormat;
import org.caudal.planning.Planner;
import org.caudal.planning.PlanningException;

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
			export(new Planner(study.readValid(Planner::problems)).program(), extension.equals("mps"));
		} else {
			// A study may name a solver or a method that only another installation has.
			StudyArgument.write(study.readValid(StudyValidator::problems), target);
		}
		spec.commandLine().getErr().println(Messages.text("written", target));
		return ExitCode.DONE;
	}

	private void export(Program program, boolean mps) throws FileException {
		Replaceable.require(target, file -> Replaceable.beginsWith(file, mps ? "NAME caudal " : "imize\n objective:"));
		try {
			AtomicFile.write(target, out -> {
				Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
				if (mps) {
					MpsFormat.write(program, text);
				} else {
					LpFormat.write(program, text);
				}
				text.flush();
			});
		} catch (IOException e) {
			throw FileException.writing(target, e);
		}
		if (mps && program.sense() == Sense.MAXIMIZE) {
			spec.commandLine().getErr().println(Messages.text("mps.negated"));
		}
	}
}
