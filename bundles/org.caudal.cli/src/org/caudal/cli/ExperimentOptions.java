package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.analysis.ExperimentReport;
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
	int run(Study valid, Design design) throws FileException {
		Commands commands = RootCommand.commands(spec);
		Optional<ResultFolder> folder = out == null ? Optional.empty() : Optional.of(new ResultFolder(out));
		Experiment experiment;
		try (ProgressPrinter progress = new ProgressPrinter(commands)) {
			progress.counted(0, design.mostRuns());
			experiment = new ResumableExperiment(valid, design,
					limits.options(design.kind().defaultGap(), design.kind().defaultSeconds()))
					.run(progress::isCancelled, done -> progress.counted(done, design.mostRuns()));
		}
		Report report = ExperimentReport.of(experiment);
		commands.print(json, report::json, report::text);
		if (folder.isPresent()) {
			folder.get().write(experiment);
		}
		if (experiment.runs().stream().anyMatch(trial -> trial.totals().state() == RunTotals.State.FAILED)) {
			return ExitCode.FAULT;
		}
		return experiment.isComplete() ? ExitCode.DONE : ExitCode.STOPPED;
	}
}
