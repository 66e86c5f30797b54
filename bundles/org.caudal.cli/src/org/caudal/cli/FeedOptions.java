package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Cutting;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which history goes to which market, and how it is cut into scenarios. */
final class FeedOptions {
	@Mixin
	private HistoryFeeds histories;
	@Option(names = "--market", paramLabel = "NAME[=SERIES|FILE]")
	private List<String> markets = new ArrayList<>();
	@Option(names = "--cut", paramLabel = "HOW")
	private Cutting cutting = Cutting.WINDOWS;

	Cutting cutting() {
		return cutting;
	}

	/** Refuses these options where no history is read. */
	void requireNone() throws BadInputException {
		histories.requireNone();
		if (!isDefault()) {
			throw new BadInputException(Messages.text("feed.unused"));
		}
	}

	boolean isDefault() {
		return markets.isEmpty() && cutting == Cutting.WINDOWS;
	}

	/** The history of one reservoir. */
	Feed feed(Study study, String reservoir, List<Path> files, Hints hints) throws FileException, ValueException {
		return histories.read(List.of(reservoir), study.getReservoirs(), files, hints).get(0);
	}

	/** The histories of the rivers of some reservoirs. */
	List<Feed> rivers(Study study, List<String> reservoirs, List<Path> files, Hints hints)
			throws FileException, ValueException {
		return histories.readSums(reservoirs, study.getReservoirs(), files, hints);
	}

	/** A history for each market that is named. Unnamed, prices go to every market, and demand to the only one. */
	List<Feed> feeds(Study study, DataKind kind, List<Path> files, Hints hints) throws FileException, ValueException {
		List<String> wanted = markets.isEmpty() ? Names.of(study.getMarkets()) : markets;
		if (wanted.isEmpty() || markets.isEmpty() && wanted.size() > 1 && kind == DataKind.DEMAND) {
			throw new ValueException(Messages.text("feed.market", String.join(", ", wanted)));
		}
		if (kind == DataKind.PRICES && histories.hasShares()) {
			throw new ValueException(Messages.text("feed.priceShare"));
		}
		return histories.read(wanted, study.getMarkets(), files, hints);
	}
}
