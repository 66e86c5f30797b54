package org.caudal.model.schema;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.eclipse.emf.common.util.EMap;

/**
 * The numbers that a column admits.
 *
 * @param low the lower limit, or negative infinity
 * @param lowExcluded whether the lower limit itself is ruled out
 * @param high the upper limit, or positive infinity
 * @param highExcluded whether the upper limit itself is ruled out
 */
public record Range(double low, boolean lowExcluded, double high, boolean highExcluded) {

	/** No solver could work with a number larger than this. */
	public static final double LARGEST = 1e15;
	private static final double SMALLEST_DIVISOR = 1e-6;

	static Range of(EMap<String, String> details) {
		String low = details.containsKey("above") ? details.get("above") : details.get("min");
		String high = details.containsKey("below") ? details.get("below") : details.get("max");
		return new Range(low == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(low), details.containsKey("above"),
				high == null ? Double.POSITIVE_INFINITY : Double.parseDouble(high), details.containsKey("below"));
	}

	/** What is wrong with a value, if anything. */
	public Optional<String> objection(double value) {
		if (!Double.isFinite(value)) {
			return Optional.of(Messages.text("range.finite"));
		}
		if (value < low || lowExcluded && value == low) {
			return Optional.of(lowExcluded ? Messages.text("range.above", LocalText.of(low))
					: Messages.text("range.atLeast", LocalText.of(low)));
		}
		if (value > high || highExcluded && value == high) {
			return Optional.of(highExcluded ? Messages.text("range.below", LocalText.of(high))
					: Messages.text("range.atMost", LocalText.of(high)));
		}
		if (lowExcluded && value < low + SMALLEST_DIVISOR) {
			return Optional.of(Messages.text("range.atLeast", LocalText.of(low + SMALLEST_DIVISOR)));
		}
		if (Math.abs(value) > LARGEST) {
			return Optional.of(Messages.text("range.huge"));
		}
		return Optional.empty();
	}
}
