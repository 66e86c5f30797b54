package org.caudal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.history.ChoiceNeededException;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.scenarios.PastYears;
import org.caudal.io.scenarios.Restating;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.io.scenarios.StateRule;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.report.HistoryReport;
import org.caudal.report.TextGrid;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code caudal scenarios}. */
@Command(name = "scenarios")
final class ScenariosCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Mixin
	private StudyArgument argument;

	@Option(names = "--out", paramLabel = "TO", required = true, descriptionKey = "importTarget")
	private Path target;

	@Option(names = "--inflows", paramLabel = "FILE", arity = "1..*", descriptionKey = "yearsInflows")
	private List<Path> inflows = new ArrayList<>();

	@Option(names = "--reservoir", paramLabel = "NAME[=RIVER[+RIVER]|FILE]", descriptionKey = "yearsReservoir")
	private List<String> reservoirs = new ArrayList<>();

	@Mixin
	private PriceOptions prices;

	@Mixin
	private StateOptions states;

	@Option(names = "--first-month", paramLabel = "1-12")
	private Integer firstMonth;

	@Option(names = "--sample", paramLabel = "COUNT", descriptionKey = "yearsSample")
	private Integer sample;

	@Option(names = "--seed", paramLabel = "N", descriptionKey = "studySeed")
	private Integer seed;

	@Mixin
	private HistoryFeeds rivers;

	@FunctionalInterface
	private interface Reading<T> {
		T run() throws FileException, ValueException;
	}

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		requireOptionsThatApply();
		Study study = argument.readValid(JoinCommand::problems);
		Optional<JoinedSample> sampling = Optional.ofNullable(sample)
				.map(count -> new JoinedSample(count, seed == null ? study.getSettings().getSeed() : seed));
		ScenarioSet made;
		try (Ticker ticker = new Ticker(spec.commandLine().getErr(), seconds -> Messages.text("years.reading"))) {
			Optional<ScenarioSet> years = hasHistory() ? Optional.of(read(study).scenarios(study, () -> false))
					: Optional.empty();
			ticker.show(seconds -> Messages.text("years.drawing"));
			if (years.isEmpty()) {
				made = sampling.orElseThrow().from(study, () -> false);
			} else {
				made = sampling.isEmpty() ? years.get() : sampling.get().from(years.get(), study, () -> false);
			}
			ticker.show(seconds -> Messages.text("years.writing"));
			made.applyTo(study);
			StudyArgument.write(study, target);
		}
		print(made, target, spec);
		return ExitCode.DONE;
	}

	/** Says what went into a study that has been written. */
	static void print(ScenarioSet made, Path target, CommandSpec spec) {
		PrintWriter out = spec.commandLine().getOut();
		made.origins().forEach(origin -> out.println(origin.element() + ": " + origin.history()));
		out.print(TextGrid.paragraphs(Stream.concat(Stream.of(made.method()), made.notes().stream()).toList()));
		out.flush();
		spec.commandLine().getErr().println(Messages.text("written", target));
	}

	private boolean hasHistory() {
		return !inflows.isEmpty() || prices.isGiven() || states.isGiven();
	}

	private PastYears read(Study study) throws FileException, ValueException {
		Hints hints = argument.hints();
		// The rivers are the longest to read, so a mistake in the rest is found first.
		Optional<StateRule> rule = choosing("--states-select NAME", () -> states.rule(hints));
		Optional<Restating> restating = choosing("--price-index-select NAME", () -> prices.restating(hints));
		List<Feed> markets = choosing("--market NAME=SERIES",
				() -> prices.feeds(study, rivers.query(hints).datesOnly()));
		PastYears years = new PastYears(
				choosing("--reservoir NAME=RIVER",
						() -> rivers.readSums(reservoirs, study.getReservoirs(), inflows, hints)),
				markets, restating, rule, Optional.ofNullable(firstMonth).map(Month::of));
		years.histories().stream().flatMap(history -> new HistoryReport(history).messages().stream()).distinct()
				.forEach(spec.commandLine().getErr()::println);
		return years;
	}

	/** Where files hold several series, names the option that chooses among those of these files. */
	private static <T> T choosing(String option, Reading<T> reading) throws FileException, ValueException {
		try {
			return reading.run();
		} catch (ChoiceNeededException e) {
			throw new ValueException(Messages.text("years.choose", option, String.join(", ", e.choices())));
		}
	}

	private void requireOptionsThatApply() throws BadInputException {
		prices.requireOptionsThatApply();
		states.requireOptionsThatApply();
		if (inflows.isEmpty() != reservoirs.isEmpty()) {
			throw new BadInputException(Messages.text("years.reservoirs"));
		} else if (!hasHistory() && sample == null) {
			throw new BadInputException(Messages.text("years.nothing"));
		} else if (firstMonth != null && (firstMonth < 1 || firstMonth > Month.values().length || !hasHistory())) {
			throw new BadInputException(Messages.text("years.month"));
		}
		HistoryQuery query = rivers.query(Hints.NONE);
		if (inflows.isEmpty()
				&& (rivers.hasShares() || !query.equals(prices.isGiven() ? query.datesOnly() : HistoryQuery.ALL))) {
			throw new BadInputException(Messages.text("years.unused"));
		}
	}
}
