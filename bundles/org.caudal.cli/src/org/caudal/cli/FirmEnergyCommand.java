package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.planning.PlanningException;
import org.caudal.planning.firm.FirmEnergySearch;
import org.caudal.planning.solving.Planner;
import org.caudal.report.analysis.FirmEnergyReport;
import org.caudal.report.analysis.Report;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code caudal firm-energy}. */
@Command(name = "firm-energy")
final class FirmEnergyCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;
	@Mixin
	private StudyArgument study;
	@Option(names = "--probability", paramLabel = "FRACTION", descriptionKey = "firmProbability")
	private double probability = FirmEnergySearch.USUAL_PROBABILITY;
	@Mixin
	private SolveLimits limits;
	@Option(names = "--report", paramLabel = "FILE", descriptionKey = "firmReport")
	private List<Path> reports = new ArrayList<>();
	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException, PlanningException {
		Commands commands = RootCommand.commands(spec);
		FirmEnergySearch search = new FirmEnergySearch(study.readValid(Planner::problems), probability,
				limits.options(Double.POSITIVE_INFINITY));
		int total = search.scenarios();
		Report report;
		try (ProgressPrinter progress = new ProgressPrinter(commands)) {
			progress.counted(0, total);
			report = new FirmEnergyReport(search.run(progress::isCancelled, done -> progress.counted(done, total)));
		} catch (CancellationException e) {
			commands.err().println(Messages.text("firm.stopped"));
			return ExitCode.STOPPED;
		}
		commands.print(json, report::json, report::text);
		ReportCommand.write(report, reports, commands);
		return ExitCode.DONE;
	}
}
