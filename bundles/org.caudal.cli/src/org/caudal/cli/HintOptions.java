package org.caudal.cli;

import java.util.Optional;

import org.caudal.io.table.Hints;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DecimalMark;

import picocli.CommandLine.Option;

/** The options that settle what could be read in two ways. */
final class HintOptions {
	@Option(names = "--decimal", paramLabel = "point|comma")
	private DecimalMark decimalMark;

	@Option(names = "--dates", paramLabel = "day-first|month-first")
	private DateOrder dateOrder;

	Hints hints() {
		return new Hints(Optional.ofNullable(decimalMark), Optional.ofNullable(dateOrder));
	}
}
