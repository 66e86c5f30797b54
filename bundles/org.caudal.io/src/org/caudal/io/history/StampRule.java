package org.caudal.io.history;

import java.util.Optional;

import org.caudal.messages.Messages;

/**
 * What stamps are taken to stand for, and why.
 *
 * @param stamps the moment of the step
 * @param reason a clause that gives the evidence, or ""
 */
record StampRule(Stamps stamps, String reason) {
	/** An interval leaves nothing to choose. */
	static final StampRule INTERVALS = because(Stamps.START, "intervals");

	/** The rule of columns that cover a whole day, which needs no explaining. */
	static StampRule obvious(Stamps stamps) {
		return new StampRule(stamps, "");
	}

	static StampRule because(Stamps stamps, String evidence, Object... details) {
		return new StampRule(stamps, Messages.text("stamps." + evidence, details));
	}

	Optional<String> sentence(Step step) {
		return Optional.of(reason).filter(any -> !reason.isEmpty()).map(any -> equals(INTERVALS) ? reason
				: Messages.text("stamps.taken", Messages.text("stamps." + stamps), step, reason));
	}
}
