package org.caudal.model.edit;

import java.util.Optional;

/**
 * What a card or a link shows of a plan. Series are named by their ids, as in the JSON of a result.
 *
 * @param series the series that is shown
 * @param subtracted a series that is taken from it
 * @param state a series of on and off; where it is off, that is shown instead
 */
public record Reading(String series, Optional<String> subtracted, Optional<String> state) {
	static Reading of(String series) {
		return new Reading(series, Optional.empty(), Optional.empty());
	}

	Reading less(String other) {
		return new Reading(series, Optional.of(other), state);
	}

	Reading unlessOff(String on) {
		return new Reading(series, subtracted, Optional.of(on));
	}
}
