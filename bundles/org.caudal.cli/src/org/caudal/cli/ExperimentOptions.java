package org.caudal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.ExperimentReport;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.report.analysis.ResumableExperiment;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code compare} and {@code sweep} share: the study, the limits of each run, and where the outcome goes. */
final class ExperimentOptions {
	@Spec(Spec.Target.MIXEE)
	private CommandSpec spec;
	@Mixin
	private StudyArgument study;
	@Mixin
	private SolveLimits limits;
	@Option(names = "--methods", paramLabel = "ID", split = ",")
	private List<String> methods = new ArrayList<>();
	@Option(names = "--out", paramLabel = "FOLDER")
	private Path out;
	@Option(names = "--json")
	private boolean json;

	StudyArgument study() {
		return study;
	}

	List<String> methods() {
		return methods;
	}

	/** Runs, prints and saves. Returns the exit code. */
	int run(Study valid, Design design) throws FileException, BadInputException {
		return run(valid, design, Optional.empty());
	}

	/** The same, and saves each run's plan in a folder if one is given. */
	int run(Study valid, Design design, Optional<Path> plansFolder) throws FileException, BadInputException {
		Commands commands = RootCommand.commands(spec);
		Optional<ResultFolder> folder = out == null ? Optional.empty() : Optional.of(new ResultFolder(out));
		ResumableExperiment runs = new ResumableExperiment(valid, design,
				limits.options(design.kind().defaultGap(), design.kind().defaultSeconds()));
		List<ComparisonReport.Named> plans = plansFolder.isPresent() ? runs.keepPlans() : List.of();
		Experiment experiment;
		try (ProgressPrinter progress = new ProgressPrinter(commands)) {
			progress.counted(0, design.mostRuns());
			experiment = runs.run(progress::isCancelled, done -> progress.counted(done, design.mostRuns()));
		}
		Report report = ExperimentReport.of(experiment);
		commands.print(json, report::json, report::text);
		if (folder.isPresent()) {
			folder.get().write(experiment);
		}
		for (ComparisonReport.Named plan : plans) {
			save(plan, plansFolder.orElseThrow());
		}
		if (experiment.runs().stream().anyMatch(trial -> trial.totals().state() == RunTotals.State.FAILED)) {
			return ExitCode.FAULT;
		}
		return experiment.isComplete() ? ExitCode.DONE : ExitCode.STOPPED;
	}

	private void save(ComparisonReport.Named plan, Path folder) throws FileException {
		Path file = folder.resolve(plan.name().replaceAll("[^\\p{L}\\p{N}_]+", "-") + "." + PlanFile.EXTENSION);
		try {
			AtomicFile.write(file, PlanFile.content(((PlanReport) plan.report()).result()));
		} catch (IOException e) {
			throw FileException.writing(file, e);
		}
		RootCommand.commands(spec).err().println(Messages.text("written", file));
	}
}
