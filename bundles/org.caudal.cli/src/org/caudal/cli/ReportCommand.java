package org.caudal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.Replaceable;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ReportFile;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal report}. */
@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;
	@Parameters(index = "0", paramLabel = "RESULT", descriptionKey = "reportSource")
	private Path source;
	@Parameters(index = "1..*", paramLabel = "TO", descriptionKey = "reportTargets")
	private List<Path> targets = new ArrayList<>();
	@Option(names = "--json", descriptionKey = "reportJson")
	private boolean json;

	@Override
	public Integer call() throws BadInputException, FileException {
		if (targets.isEmpty() && !json) {
			throw new BadInputException(Messages.text("report.target"));
		}
		Report report = ReportFile.read(source);
		write(report, targets, RootCommand.commands(spec));
		RootCommand.commands(spec).print(json, report::json, () -> "");
		return ExitCode.DONE;
	}

	/** Writes a report in the form that each name implies, over nothing but other reports. */
	static void write(Report report, List<Path> targets, Commands commands) throws FileException {
		Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
		for (Path target : targets) {
			files.put(target, ReportFile.content(report, target));
			Replaceable.require(target, ReportFile::isReport);
		}
		for (Path target : targets) {
			try {
				AtomicFile.write(target, files.get(target));
			} catch (IOException e) {
				throw FileException.writing(target, e);
			}
			commands.err().println(Messages.text("written", target));
		}
	}
}
