package org.caudal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.ReportFile;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.policy.PolicyFile;
import org.caudal.report.runs.RunFolder;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal diff}. */
@Command(name = "diff")
final class DiffCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Parameters(arity = "2..*", paramLabel = "RESULT", descriptionKey = "diffResults")
	private List<Path> sources = new ArrayList<>();

	@Option(names = "--names", paramLabel = "NAME", split = ",", descriptionKey = "diffNames")
	private List<String> names = new ArrayList<>();

	@Option(names = "--out", paramLabel = "FOLDER", descriptionKey = "diffOut")
	private Path out;

	@Option(names = "--report", paramLabel = "FILE", descriptionKey = "diffReport")
	private List<Path> reports = new ArrayList<>();

	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException {
		if (!names.isEmpty() && (names.size() != sources.size() || names.stream().anyMatch(String::isBlank))) {
			throw new BadInputException(Messages.text("diff.names", sources.size()));
		}
		List<ComparisonReport.Named> runs = new ArrayList<>();
		for (Path source : sources) {
			ComparisonReport.Named run = read(source);
			runs.add(names.isEmpty() ? run : new ComparisonReport.Named(names.get(runs.size()).strip(), run.report()));
		}
		ComparisonReport report = ComparisonReport.of(runs);
		Commands commands = RootCommand.commands(spec);
		if (out != null) {
			new ResultFolder(out).write(report);
		}
		ReportCommand.write(report, reports, commands);
		commands.print(json, report::json, report::text);
		return ExitCode.DONE;
	}

	/** A run that the window kept goes by its own name, and any other by that of its file or folder. */
	private static ComparisonReport.Named read(Path source) throws FileException {
		Path file = ResultFolder.savedIn(source).toAbsolutePath().normalize();
		boolean saved = List.of(PlanFile.EXTENSION, PolicyFile.EXTENSION).contains(StudyForm.extension(file));
		if (!saved && Files.exists(file) || !(ReportFile.read(source) instanceof RunReport report)) {
			throw new FileException(source, Messages.text("diff.source"));
		}
		String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
		boolean inFolder = ResultFolder.savedIn(file.getParent()).equals(file) && file.getNameCount() > 1;
		return RunFolder.cardOf(file)
				.map(card -> new ComparisonReport.Named(card.title(), report.coloured(card.colours())))
				.orElse(new ComparisonReport.Named(inFolder ? file.getParent().getFileName().toString() : name,
						report));
	}
}
