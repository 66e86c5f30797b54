package org.caudal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Import;
import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.Sampling;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.report.HistoryReport;
import org.caudal.report.TextGrid;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal import}. */
@Command(name = "import")
final class ImportCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument argument;

	@Parameters(index = "1", paramLabel = "prices|demand|inflow", descriptionKey = "importKind")
	private DataKind kind;

	@Parameters(index = "2..*", paramLabel = "FILE", descriptionKey = "importFiles")
	private List<Path> files = new ArrayList<>();

	@Option(names = "--out", paramLabel = "TO", required = true, descriptionKey = "importTarget")
	private Path target;

	@Mixin
	private FeedOptions options;

	@Option(names = "--reservoir", paramLabel = "NAME")
	private String reservoir;

	@Option(names = "--exchange-rate", paramLabel = "RATE")
	private double exchangeRate = 1;

	@Option(names = "--sample", paramLabel = "COUNT")
	private Integer sample;

	@Option(names = "--seed", paramLabel = "N")
	private int seed = 1;

	@Option(names = "--distribution", paramLabel = "FAMILY")
	private String distribution = "best";

	private final Set<String> said = new HashSet<>();

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		requireOptionsThatApply();
		Study study = argument.readValid(JoinCommand::problems);
		Importer importer = new Importer(study, kind);
		Optional<Sampling> sampling = Optional.ofNullable(sample).map(count -> new Sampling(count, seed, distribution));
		Import made;
		if (kind == DataKind.INFLOW) {
			made = importer.inflow(told(options.feed(study, reservoir, files, argument.hints())));
		} else if (files.isEmpty()) {
			made = importer.resample(sampling.orElseThrow(), () -> false);
		} else {
			made = importer.scenarios(
					options.feeds(study, kind, files, argument.hints()).stream().map(this::told).toList(),
					options.cutting(), sampling, () -> false);
		}
		made.applyTo(study);
		StudyArgument.write(study, target);
		PrintWriter out = spec.commandLine().getOut();
		made.origins().forEach((element, origin) -> out.println(element + ": " + origin));
		out.print(TextGrid.paragraphs(Stream.concat(Stream.of(made.method()), made.notes().stream()).toList()));
		out.flush();
		spec.commandLine().getErr().println(Messages.text("written", target));
		return ExitCode.DONE;
	}

	/** Says what was understood of a history, once for all markets, and applies the exchange rate. */
	private Feed told(Feed feed) {
		new HistoryReport(feed.history()).messages().stream().filter(said::add)
				.forEach(spec.commandLine().getErr()::println);
		return new Feed(feed.element(), feed.history(), feed.share() * exchangeRate);
	}

	private void requireOptionsThatApply() throws BadInputException {
		boolean inflow = kind == DataKind.INFLOW;
		if (inflow != (reservoir != null) || inflow && (sample != null || !options.isDefault())) {
			throw new BadInputException(Messages.text("import.inflow"));
		}
		if (exchangeRate != 1 && (kind != DataKind.PRICES || files.isEmpty())) {
			throw new BadInputException(Messages.text("import.rate"));
		}
		if (files.isEmpty()) {
			if (sample == null) {
				throw new BadInputException(Messages.text("import.files"));
			}
			options.requireNone();
		}
	}
}
