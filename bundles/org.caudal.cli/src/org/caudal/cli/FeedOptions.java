package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.Cutting;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.table.Hints;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say which history goes to which market, and how it is cut into scenarios. */
final class FeedOptions {
	@Mixin
	private HistoryOptions history;

	@Option(names = "--market", paramLabel = "NAME[=SERIES|FILE]")
	private List<String> markets = new ArrayList<>();

	@Option(names = "--share", paramLabel = "[MARKET=]FRACTION")
	private List<String> shares = new ArrayList<>();

	@Option(names = "--cut", paramLabel = "HOW")
	private Cutting cutting = Cutting.WINDOWS;

	Cutting cutting() {
		return cutting;
	}

	/** Refuses these options where no history is read. */
	void requireNone() throws BadInputException {
		history.requireNone();
		if (!shares.isEmpty() || !isDefault()) {
			throw new BadInputException(Messages.text("feed.unused"));
		}
	}

	boolean isDefault() {
		return markets.isEmpty() && cutting == Cutting.WINDOWS;
	}

	/** The history of one reservoir. */
	Feed feed(String reservoir, List<Path> files, Hints hints) throws FileException, ValueException {
		return new Feed(reservoir, HistoryFiles.read(files, history.query(hints)),
				shares(List.of(reservoir)).getOrDefault(Names.key(reservoir), 1.0));
	}

	/** A history for each market that is named. Unnamed, prices go to every market, and demand to the only one. */
	List<Feed> feeds(Study study, DataKind kind, List<Path> files, Hints hints) throws FileException, ValueException {
		List<String> wanted = markets.isEmpty() ? Names.of(study.getMarkets()) : markets;
		if (wanted.isEmpty() || markets.isEmpty() && wanted.size() > 1 && kind == DataKind.DEMAND) {
			throw new ValueException(Messages.text("feed.market", String.join(", ", wanted)));
		}
		if (kind == DataKind.PRICES && !shares.isEmpty()) {
			throw new ValueException(Messages.text("feed.priceShare"));
		}
		List<String> names = wanted.stream().map(each -> Names.find(study.getMarkets(), each).isPresent() ? each
				: StringUtils.substringBefore(each, '=')).toList();
		Map<String, Double> shareOf = shares(names);
		List<Feed> feeds = new ArrayList<>();
		for (int i = 0; i < names.size(); i++) {
			String series = StringUtils.substring(wanted.get(i), names.get(i).length() + 1);
			List<Path> own = files.stream()
					.filter(file -> file.toString().equals(series) || String.valueOf(file.getFileName()).equals(series))
					.toList();
			HistoryQuery query = series.isEmpty() || !own.isEmpty() ? history.query(hints)
					: history.query(hints).select(series);
			feeds.add(new Feed(names.get(i), HistoryFiles.read(own.isEmpty() ? files : own, query),
					shareOf.getOrDefault(Names.key(names.get(i)), 1.0)));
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
			try {
				named.forEach(name -> byName.put(Names.key(name), OptionValues.amount(share.substring(equals + 1))));
			} catch (TypeConversionException e) {
				throw new ValueException("--share " + e.getMessage());
			}
		}
		return byName;
	}
}
