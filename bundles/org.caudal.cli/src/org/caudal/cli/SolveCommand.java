package org.caudal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.model.Study;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.search.WarmUp;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.policy.Handover;
import org.caudal.planning.solving.Planner;
import org.caudal.report.ResultJson;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.ResultFolder;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code caudal solve}. */
@Command(name = "solve")
final class SolveCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument study;

	@Mixin
	private SolveLimits limits;

	@Mixin
	private PolicyValues waterValues;

	@Option(names = "--out", paramLabel = "FOLDER")
	private Path out;

	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException, PlanningException {
		Commands commands = RootCommand.commands(spec);
		SolveOptions options = limits.options(Double.POSITIVE_INFINITY);
		Optional<WarmUp> warmUp = study.namesSolver() ? Optional.empty() : Optional.of(new WarmUp());
		Study valid;
		try {
			valid = study.readValid(Planner::problems);
		} finally {
			warmUp.ifPresent(WarmUp::finish);
		}
		Optional<Handover> handover = waterValues.handover(valid);
		Planner plain = Planner.ofValidated(valid);
		Planner planner = handover.map(Handover::value).map(plain::valuing).orElse(plain);
		Optional<ResultFolder> folder = out == null ? Optional.empty() : Optional.of(new ResultFolder(out));
		Result result;
		try (ProgressPrinter progress = new ProgressPrinter(commands)) {
			result = planner.solve(options, progress).withMessages(handover.map(Handover::note).stream().toList());
		}
		Result forScripts = result.withMessages(study.warnings().stream().map(Finding::toString).toList());
		commands.print(json, () -> ResultJson.of(forScripts), new PlanReport(result)::text);
		if (folder.isPresent()) {
			folder.get().write(forScripts);
		}
		return ExitCode.of(result.status());
	}
}
