package org.caudal.cli;

import org.caudal.io.history.HistoryQuery;
import org.caudal.io.table.Hints;

import picocli.CommandLine.Option;

/** The options that say what to take from history files. */
final class HistoryOptions {
	@Option(names = "--select", paramLabel = "NAME")
	private String series = "";

	@Option(names = "--column", paramLabel = "HEADING")
	private String column = "";

	@Option(names = "--sheet", paramLabel = "NAME")
	private String sheet = "";

	@Option(names = "--unit", paramLabel = "UNIT")
	private String unit = "";

	@Option(names = "--from", paramLabel = "DATE")
	private String from = "";

	@Option(names = "--to", paramLabel = "DATE")
	private String to = "";

	HistoryQuery query(Hints hints) {
		return new HistoryQuery(sheet, series, column, unit, from.strip(), to.strip(), hints);
	}

	/** Refuses these options where no history is read, so that none is taken to have had an effect. */
	void requireNone() throws BadInputException {
		if (!query(Hints.NONE).equals(HistoryQuery.ALL)) {
			throw new BadInputException(Messages.text("history.unused"));
		}
	}
}
