package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Growth;
import org.caudal.io.scenarios.Restating;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.Option;

/** The options of {@code caudal scenarios} that say what the prices are, and how they are brought to one date. */
final class PriceOptions {
	private static final String TREND = "trend";

	@Option(names = "--prices", paramLabel = "FILE", arity = "1..*", descriptionKey = "yearsPrices")
	private List<Path> files = new ArrayList<>();

	@Option(names = "--market", paramLabel = "NAME[=SERIES|FILE]")
	private List<String> markets = new ArrayList<>();

	@Option(names = "--price-unit", paramLabel = "UNIT")
	private String unit = "";

	@Option(names = "--price-column", paramLabel = "HEADING")
	private String column = "";

	@Option(names = "--exchange-rate", paramLabel = "RATE")
	private double exchangeRate = 1;

	@Option(names = "--price-growth", paramLabel = "RATE|trend")
	private String growth = "";

	@Option(names = "--price-index", paramLabel = "FILE")
	private Path index;

	@Option(names = "--price-index-select", paramLabel = "NAME")
	private String indexSeries = "";

	@Option(names = "--price-date", paramLabel = "MONTH")
	private String date = "";

	boolean isGiven() {
		return !files.isEmpty();
	}

	void requireOptionsThatApply() throws BadInputException {
		boolean restates = !growth.isEmpty() || index != null;
		if (!isGiven() && (restates || !markets.isEmpty() || !(unit + column).isEmpty() || exchangeRate != 1)) {
			throw new BadInputException(Messages.text("years.noPrices"));
		} else if (!growth.isEmpty() && index != null || !restates && !date.isEmpty()
				|| index == null && !indexSeries.isEmpty()) {
			throw new BadInputException(Messages.text("years.growth"));
		}
	}

	/** A history for each market that is named, or else for every market. */
	List<Feed> feeds(Study study, HistoryQuery dates) throws FileException, ValueException {
		List<String> wanted = markets.isEmpty() ? Names.of(study.getMarkets()) : markets;
		if (isGiven() && wanted.isEmpty()) {
			throw new ValueException(Messages.text("years.noMarket"));
		}
		HistorySources sources = new HistorySources(files, dates.withUnit(unit).selectColumn(column));
		List<Feed> feeds = new ArrayList<>();
		for (String each : isGiven() ? wanted : List.<String>of()) {
			HistorySources.Wanted market = HistorySources.Wanted.of(each, study.getMarkets());
			feeds.add(new Feed(market.element(), sources.history(market.series()), exchangeRate));
		}
		return feeds;
	}

	Optional<Restating> restating(Hints hints) throws FileException, ValueException {
		return growth.isEmpty() && index == null ? Optional.empty()
				: Optional.of(new Restating(growth(hints), Restating.month(date)));
	}

	private Growth growth(Hints hints) throws FileException, ValueException {
		if (index != null) {
			return new Growth.Index(HistoryFiles.read(List.of(index), HistoryQuery.with(hints).select(indexSeries)));
		}
		try {
			return growth.equalsIgnoreCase(TREND) ? new Growth.Trend()
					: new Growth.Rate(NumberReader.ARGUMENT.readShare(growth.strip()));
		} catch (ValueException e) {
			throw new ValueException(Messages.text("years.rate", growth));
		}
	}
}
