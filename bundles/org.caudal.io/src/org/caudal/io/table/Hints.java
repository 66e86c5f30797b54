package org.caudal.io.table;

import java.util.Optional;

import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DecimalMark;

/**
 * What the user says of files that could be read in two ways. A hint counts only where the file gives no clue.
 *
 * @param decimalMark settles 1.234
 * @param dateOrder settles 03/04/2013
 */
public record Hints(Optional<DecimalMark> decimalMark, Optional<DateOrder> dateOrder) {
	/** Nothing said. */
	public static final Hints NONE = new Hints(Optional.empty(), Optional.empty());

	/** These hints with a decimal mark. */
	public Hints with(DecimalMark mark) {
		return new Hints(Optional.of(mark), dateOrder);
	}

	/** These hints with an order of day and month. */
	public Hints with(DateOrder order) {
		return new Hints(decimalMark, Optional.of(order));
	}
}
