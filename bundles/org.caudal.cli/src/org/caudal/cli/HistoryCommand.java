package org.caudal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.io.history.ChoiceNeededException;
import org.caudal.io.history.HistoryFiles;
import org.caudal.report.HistoryReport;
import org.caudal.report.Json;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal history}. */
@Command(name = "history")
final class HistoryCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "historyFiles")
	private List<Path> files;

	@Mixin
	private HistoryOptions options;

	@Mixin
	private HintOptions hints;

	@Option(names = "--json")
	private boolean json;

	@Override
	public Integer call() throws FileException {
		Commands commands = RootCommand.commands(spec);
		try {
			HistoryReport report = new HistoryReport(HistoryFiles.read(files, options.query(hints.hints())));
			commands.print(json, report::json, report::text);
			return ExitCode.DONE;
		} catch (ChoiceNeededException e) {
			JsonObject choices = new JsonObject();
			choices.add("series", Json.array(e.choices(), JsonPrimitive::new));
			commands.print(json, () -> choices, () -> String.join("\n", e.choices()) + "\n");
			throw e;
		}
	}
}
