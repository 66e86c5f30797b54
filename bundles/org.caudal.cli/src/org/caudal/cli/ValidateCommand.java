package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.Sampling;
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
		Report report = validate(new Validations(saved.result(), confidence));
		RootCommand.commands(spec).print(json, report::json, report::text);
		return ExitCode.DONE;
	}

	private Report validate(Validations validations)
			throws BadInputException, FileException, ValueException, PlanningException {
		String family = validations.result().study().getSettings().getDistribution();
		if (files.isEmpty()) {
			options.requireNone();
			return validations.onSample(new Sampling(Objects.requireNonNullElse(sample, DEFAULT_SAMPLE), seed, family),
					() -> false);
		} else if (sample != null) {
			throw new BadInputException(Messages.text("validate.both"));
		}
		Optional<Report> ofTable = files.size() == 1 ? validations.onTable(files.get(0), hints.hints())
				: Optional.empty();
		if (ofTable.isPresent()) {
			options.requireNone();
			return ofTable.get();
		}
		Study study = validations.withoutDemand();
		return validations.onHistory(new Importer(study, DataKind.DEMAND).scenarios(
				options.feeds(study, DataKind.DEMAND, files, hints.hints()), options.cutting(), Optional.empty(),
				() -> false));
	}
}
