package org.caudal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.StateRule;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

import picocli.CommandLine.Option;

/** The options of {@code caudal scenarios} that make states from an index. */
final class StateOptions {
	@Option(names = "--states", paramLabel = "FILE", descriptionKey = "yearsStates")
	private Path file;

	@Option(names = "--states-select", paramLabel = "NAME")
	private String series = "";

	@Option(names = "--thresholds", paramLabel = "VALUES")
	private String thresholds = "";

	@Option(names = "--state-names", paramLabel = "NAMES")
	private String names = "";

	@Option(names = "--lag", paramLabel = "MONTHS")
	private Integer lagMonths;

	boolean isGiven() {
		return file != null;
	}

	void requireOptionsThatApply() throws BadInputException {
		if (!isGiven() && (lagMonths != null || !(series + thresholds + names).isEmpty())) {
			throw new BadInputException(Messages.text("years.noStates"));
		}
	}

	Optional<StateRule> rule(Hints hints) throws FileException, ValueException {
		if (!isGiven()) {
			return Optional.empty();
		}
		HistoryQuery query = HistoryQuery.with(hints).select(series);
		return Optional.of(new StateRule(StateRule.indexIn(new HistoryFiles(List.of(file), query), query),
				StateRule.thresholds(thresholds, NumberReader.ARGUMENT), StateRule.names(names),
				lagMonths == null ? StateRule.USUAL_LAG_MONTHS : lagMonths));
	}
}
