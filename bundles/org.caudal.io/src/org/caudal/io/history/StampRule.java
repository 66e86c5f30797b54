package org.caudal.io.history;

import org.caudal.messages.Messages;

/**
 * What stamps are taken to stand for, and why.
 *
 * @param stamps the moment of the step
 * @param reason a clause that gives the evidence
 */
record StampRule(Stamps stamps, String reason) {
	/** An interval leaves nothing to choose. */
	static final StampRule INTERVALS = because(Stamps.START, "intervals");
	/** Headings that begin at midnight. */
	static final StampRule FROM_MIDNIGHT = because(Stamps.START, "fromMidnight");

	static StampRule because(Stamps stamps, String evidence, Object... details) {
		return new StampRule(stamps, Messages.text("stamps." + evidence, details));
	}

	String sentence(Step step) {
		return equals(INTERVALS) ? reason : Messages.text("stamps.taken", stamps.keyword(), step, reason);
	}
}
