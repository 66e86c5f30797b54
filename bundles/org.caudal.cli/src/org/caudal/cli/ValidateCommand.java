package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.PastYears;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.PlanningException;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ReportFile;
import org.caudal.report.analysis.Validations;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal validate}. */
@Command(name = "validate")
final class ValidateCommand implements Callable<Integer> {
	private static final int DEFAULT_SAMPLE = 10_000;

	@Spec
	private CommandSpec spec;
	@Parameters(index = "0", paramLabel = "PLAN", descriptionKey = "plan")
	private Path plan;
	@Parameters(index = "1..*", paramLabel = "FILE", descriptionKey = "validateFiles")
	private List<Path> files = new ArrayList<>();
	@Option(names = "--sample", paramLabel = "COUNT", descriptionKey = "validateSample")
	private Integer sample;
	@Option(names = "--outages", descriptionKey = "validateOutages")
	private boolean outages;
	@Option(names = "--reservoir", paramLabel = "NAME[=RIVER[+RIVER]|FILE]", descriptionKey = "validateReservoir")
	private List<String> reservoirs = new ArrayList<>();
	@Option(names = "--seed", paramLabel = "N")
	private int seed = 1;
	@Option(names = "--confidence", paramLabel = "FRACTION")
	private double confidence = 0.95;
	@Mixin
	private FeedOptions options;
	@Mixin
	private HintOptions hints;
	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException, ValueException, PlanningException {
		if (!(ReportFile.read(plan) instanceof PlanReport saved)) {
			throw new FileException(plan, Messages.text("validate.runs"));
		}
		Report report = validate(new Validations(saved.result(), seed, confidence));
		RootCommand.commands(spec).print(json, report::json, report::text);
		return ExitCode.DONE;
	}

	private Report validate(Validations validations)
			throws BadInputException, FileException, ValueException, PlanningException {
		if (sample != null && !files.isEmpty()) {
			throw new BadInputException(Messages.text("validate.both"));
		} else if (outages && (sample != null || !files.isEmpty())) {
			throw new BadInputException(Messages.text("validate.outages"));
		}
		List<Path> histories = validations.takeTables(files, hints.hints());
		if (histories.isEmpty()) {
			options.requireNone();
		}
		if (!reservoirs.isEmpty() && (histories.isEmpty() || !options.isDefault())) {
			throw new BadInputException(Messages.text("validate.reservoir"));
		} else if (files.isEmpty()) {
			return outages ? validations.onOutages()
					: validations.onSample(Objects.requireNonNullElse(sample, DEFAULT_SAMPLE), () -> false);
		} else if (!histories.isEmpty()) {
			takeHistories(validations, histories);
		}
		return validations.onTaken();
	}

	private void takeHistories(Validations validations, List<Path> histories)
			throws FileException, ValueException {
		if (reservoirs.isEmpty()) {
			Study study = validations.withoutDemand();
			validations.takeDemand(new Importer(study, DataKind.DEMAND).scenarios(
					options.feeds(study, DataKind.DEMAND, histories, hints.hints()), options.cutting(),
					Optional.empty(), () -> false));
		} else {
			Study study = validations.withoutScenarios();
			validations.takeInflows(new PastYears(options.rivers(study, reservoirs, histories, hints.hints()),
					List.of(), Optional.empty(), Optional.empty(), Optional.empty()).scenarios(study, () -> false));
		}
	}
}
