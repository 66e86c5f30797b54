package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.caudal.io.FileException;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that take a history for each of some markets or reservoirs. */
final class HistoryFeeds {
	@Spec
	private CommandSpec spec;
	@Mixin
	private HistoryOptions history;
	@Option(names = "--share", paramLabel = "[NAME=]FRACTION")
	private List<String> shares = new ArrayList<>();

	boolean hasShares() {
		return !shares.isEmpty();
	}

	/** Refuses these options where no history is read. */
	void requireNone() throws BadInputException {
		history.requireNone();
		if (hasShares()) {
			throw new BadInputException(Messages.text("feed.unused"));
		}
	}

	/** Takes the name of an element, alone or with {@code =SERIES} or {@code =FILE}, for each history. */
	List<Feed> read(List<String> wanted, List<? extends Element> elements, List<Path> files, Hints hints)
			throws FileException, ValueException {
		return read(wanted, elements, new HistorySources(files, query(hints)), false);
	}

	/** The same, where {@code =A+B} gives an element several histories. */
	List<Feed> readSums(List<String> wanted, List<? extends Element> elements, List<Path> files, Hints hints)
			throws FileException, ValueException {
		return read(wanted, elements, new HistorySources(files, query(hints)), true);
	}

	HistoryQuery query(Hints hints) {
		return history.query(hints);
	}

	private List<Feed> read(List<String> texts, List<? extends Element> elements, HistorySources sources, boolean sums)
			throws FileException, ValueException {
		List<HistorySources.Wanted> wanted = texts.stream().map(text -> HistorySources.Wanted.of(text, elements))
				.toList();
		Map<String, Double> shareOf = shares(wanted.stream().map(HistorySources.Wanted::element).toList());
		List<Feed> feeds = new ArrayList<>();
		for (HistorySources.Wanted each : wanted) {
			for (String series : sums ? sources.terms(each.series()) : List.of(each.series())) {
				feeds.add(new Feed(each.element(), sources.history(series),
						shareOf.getOrDefault(Names.key(each.element()), 1.0)));
			}
		}
		return feeds;
	}

	private Map<String, Double> shares(List<String> names) throws ValueException {
		Map<String, Double> byName = new HashMap<>();
		for (String share : shares) {
			int equals = share.lastIndexOf('=');
			List<String> named = equals < 0 ? names
					: names.stream().filter(name -> Names.key(name).equals(Names.key(share.substring(0, equals))))
							.toList();
			if (named.isEmpty()) {
				throw new ValueException(Messages.text("feed.share", share, String.join(", ", names)));
			}
			double amount = amount(share.substring(equals + 1).strip());
			named.forEach(name -> byName.put(Names.key(name), amount));
		}
		return byName;
	}

	/** Scripts scale a history up with a share such as 1.05, so a number above 1 is warned of and not refused. */
	private double amount(String text) throws ValueException {
		try {
			double amount = OptionValues.amount(text);
			AmbiguousNumber.of(text).ifPresent(
					number -> spec.commandLine().getErr().println(Messages.text("option.warning", number.warning())));
			if (amount > 1 && !text.endsWith("%")) {
				spec.commandLine().getErr().println(Messages.text("feed.multiple", text));
			}
			return amount;
		} catch (TypeConversionException e) {
			throw new ValueException("--share " + e.getMessage());
		}
	}
}
