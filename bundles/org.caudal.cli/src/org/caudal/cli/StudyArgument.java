package org.caudal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.io.FileException;
import org.caudal.io.Replaceable;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.io.study.StudyForm;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Study;
import org.caudal.model.validation.Problem;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The study that a command works on, with the options that say how to read it and what to change. */
final class StudyArgument {
	/** More than this and the first ones scroll out of sight; {@code check} lists them all. */
	private static final int FINDINGS_SHOWN = 100;

	@Spec(Spec.Target.MIXEE)
	private CommandSpec spec;

	@Parameters(index = "0", paramLabel = "STUDY", descriptionKey = "study")
	private Path path;

	@Option(names = "--set", paramLabel = "NAME=VALUE")
	private List<String> assignments = new ArrayList<>();

	@Option(names = "--method", paramLabel = "ID")
	private String method;

	@Option(names = "--solver", paramLabel = "ID")
	private String solver;

	@Mixin
	private HintOptions hints;

	private List<Finding> warnings = List.of();

	Path path() {
		return path;
	}

	boolean namesSolver() {
		return solver != null;
	}

	Hints hints() {
		return hints.hints();
	}

	/** The study with the changes made, whatever its problems. */
	LoadedStudy read() throws FileException, BadInputException {
		LoadedStudy loaded = StudyFiles.read(path, hints());
		for (String assignment : assignments) {
			int equals = assignment.indexOf('=', 1);
			if (equals < 0) {
				throw new BadInputException(Messages.text("set.form", assignment));
			}
			loaded.assign("--set " + assignment, assignment.substring(0, equals), assignment.substring(equals + 1));
		}
		if (method != null) {
			loaded.assign("--method " + method, "method", method);
		}
		if (solver != null) {
			loaded.assign("--solver " + solver, "solver", solver);
		}
		return loaded;
	}

	/** The study, if it has no error under the given rules. Warnings go to standard error. */
	Study readValid(Function<Study, List<Problem>> rules) throws FileException, BadInputException {
		LoadedStudy loaded = read();
		List<Finding> findings = loaded.findings(rules.apply(loaded.study()));
		requireNoErrors(path, findings, spec.commandLine().getErr());
		warnings = findings;
		return loaded.study();
	}

	/** Prints a study's findings, and ends the command if any is an error. */
	static void requireNoErrors(Path path, List<Finding> findings, PrintWriter err) throws BadInputException {
		findings.stream().limit(FINDINGS_SHOWN).forEach(err::println);
		if (findings.stream().anyMatch(Finding::isError)) {
			throw new BadInputException(tally(path, findings)
					+ (findings.size() > FINDINGS_SHOWN ? " " + Messages.text("findings.more") : ""));
		}
	}

	/** Writes a study, over nothing but another study. */
	static void write(Study study, Path target) throws FileException {
		if (StudyForm.of(target).equals(Optional.of(StudyForm.CAUDAL))) {
			Replaceable.require(target, file -> Replaceable.beginsWith(file, CaudalPackage.eNS_URI));
		}
		StudyFiles.write(study, target);
	}

	/** What {@link #readValid} warned of. */
	List<Finding> warnings() {
		return warnings;
	}

	static String tally(Path path, List<Finding> findings) {
		long errors = findings.stream().filter(Finding::isError).count();
		return findings.isEmpty() ? Messages.text("findings.none", path)
				: Messages.text("findings.count", path, errors, findings.size() - errors);
	}
}
