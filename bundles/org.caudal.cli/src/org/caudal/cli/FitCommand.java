package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.Step;
import org.caudal.io.scenarios.Fitting;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.StudyValidator;
import org.caudal.report.FitReport;
import org.caudal.report.HistoryReport;
import org.caudal.statistics.FitTester;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal fit}. */
@Command(name = "fit")
final class FitCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Parameters(arity = "1..*", paramLabel = "FILE|STUDY", descriptionKey = "fitSource")
	private List<Path> files;

	@Mixin
	private HistoryOptions options;

	@Option(names = "--per", paramLabel = "value|day|month")
	private Per per = Per.DAY;

	@Option(names = "--scale", paramLabel = "FACTOR")
	private double scale = 1;

	@Option(names = "--of", paramLabel = "prices|demand")
	private DataKind kind;

	@Option(names = "--seed", paramLabel = "N")
	private int seed = 1;

	@Mixin
	private HintOptions hints;

	@Option(names = "--json")
	private boolean json;

	private enum Per {
		VALUE, DAY, MONTH
	}

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		Commands commands = RootCommand.commands(spec);
		List<Fitting> wanted = files.size() == 1 && StudyFiles.isStudy(files.get(0)) ? ofStudy() : List.of(ofHistory());
		FitTester tester = new FitTester(seed);
		List<Fitting> fitted = new ArrayList<>();
		try (ProgressPrinter progress = new ProgressPrinter(commands)) {
			for (Fitting fitting : wanted) {
				progress.counted(fitted.size(), wanted.size());
				fitted.add(fitting.fitted(tester, progress::isCancelled));
			}
		}
		commands.print(json, () -> FitReport.json(fitted, seed), () -> FitReport.text(fitted));
		return ExitCode.DONE;
	}

	private Fitting ofHistory() throws FileException, ValueException {
		History history = HistoryFiles.read(files, options.query(hints.hints()));
		new HistoryReport(history).messages().forEach(spec.commandLine().getErr()::println);
		return Fitting.of(history, switch (per) {
		case VALUE -> history.step();
		case DAY -> Step.DAY;
		case MONTH -> Step.MONTH;
		}, scale);
	}

	private List<Fitting> ofStudy() throws BadInputException, FileException {
		options.requireNone();
		if (scale != 1 || per != Per.DAY) {
			throw new BadInputException(Messages.text("fit.unused"));
		}
		LoadedStudy loaded = StudyFiles.read(files.get(0), hints.hints());
		StudyArgument.requireNoErrors(files.get(0), loaded.findings(StudyValidator.problems(loaded.study())),
				spec.commandLine().getErr());
		List<Fitting> fittings = Stream.of(DataKind.PRICES, DataKind.DEMAND)
				.filter(each -> kind == null || each == kind).flatMap(each -> Fitting.of(loaded.study(), each).stream())
				.toList();
		if (fittings.isEmpty()) {
			throw new FileException(files.get(0), Messages.text("fit.nothing"));
		}
		return fittings;
	}
}
