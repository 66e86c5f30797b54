package org.caudal.cli;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__BALANCE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Joining;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code caudal join}. */
@Command(name = "join")
final class JoinCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument argument;

	@Option(names = "--out", paramLabel = "TO", required = true, descriptionKey = "importTarget")
	private Path target;

	@Option(names = "--count", paramLabel = "COUNT", descriptionKey = "joinCount")
	private int count = Joining.USUAL_COUNT;

	@Option(names = "--seed", paramLabel = "N", descriptionKey = "studySeed")
	private Integer seed;

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		Study study = argument.readValid(JoinCommand::problems);
		Optional<ScenarioSet> joined = new Joining(count, seed == null ? study.getSettings().getSeed() : seed)
				.of(study);
		joined.ifPresent(made -> made.applyTo(study));
		StudyArgument.write(study, target);
		ScenariosCommand.print(
				joined.orElseGet(
						() -> new ScenarioSet(Map.of(), Map.of(), List.of(), Messages.text("join.already"), List.of())),
				target, spec);
		return ExitCode.DONE;
	}

	/** All but those that new scenarios may mend: a table is lacking, is not joined, or has too many scenarios. */
	static List<Problem> problems(Study study) {
		return StudyValidator.problems(study).stream().filter(problem -> problem.spot().feature() != SETTINGS__BALANCE
				&& ScenarioEntry.TABLES.stream().noneMatch(table -> table == problem.spot().feature())).toList();
	}
}
