package org.caudal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.io.history.HistoryQuery;
import org.caudal.io.history.Overrides;
import org.caudal.io.history.Stamps;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;

import picocli.CommandLine.Option;

/** The options that say what to take from history files. */
final class HistoryOptions {
	@Option(names = "--select", paramLabel = "NAME")
	private String series = "";

	@Option(names = "--column", paramLabel = "HEADING")
	private String column = "";

	@Option(names = "--date-column", paramLabel = "HEADING")
	private String dateColumn = "";

	@Option(names = "--stamps", paramLabel = "start|middle|end")
	private Stamps stamps;

	@Option(names = "--time-zone", paramLabel = "ZONE")
	private String timeZone = "";

	@Option(names = "--missing", paramLabel = "MARKER")
	private List<String> missing = new ArrayList<>();

	@Option(names = "--sheet", paramLabel = "NAME")
	private String sheet = "";

	@Option(names = "--unit", paramLabel = "UNIT")
	private String unit = "";

	@Option(names = "--from", paramLabel = "DATE")
	private String from = "";

	@Option(names = "--to", paramLabel = "DATE")
	private String to = "";

	HistoryQuery query(Hints hints) {
		return new HistoryQuery(sheet, series, column, unit, from.strip(), to.strip(), hints, new Overrides(
				dateColumn.strip(), Optional.ofNullable(stamps), timeZone.strip(), String.join(";", missing)));
	}

	/** Refuses these options where no history is read, so that none is taken to have had an effect. */
	void requireNone() throws BadInputException {
		if (!query(Hints.NONE).equals(HistoryQuery.ALL)) {
			throw new BadInputException(Messages.text("history.unused"));
		}
	}
}
