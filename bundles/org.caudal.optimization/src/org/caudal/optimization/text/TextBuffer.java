package org.caudal.optimization.text;

import java.io.IOException;

/** Gathers words into large pieces, since a writer takes a lock for each piece and a model has millions of words. */
final class TextBuffer {
	private static final int PIECE = 1 << 15;
	private static final double LARGEST_EXACT_INTEGER = 1e15;

	private final StringBuilder text = new StringBuilder();
	private final Appendable out;

	TextBuffer(Appendable out) {
		this.out = out;
	}

	TextBuffer add(String words) throws IOException {
		if (text.append(words).length() > PIECE) {
			flush();
		}
		return this;
	}

	/** Adds a number in a form that reads back exactly. */
	TextBuffer add(double value) {
		if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
			text.append((long) value);
		} else {
			text.append(value);
		}
		return this;
	}

	void flush() throws IOException {
		out.append(text);
		text.setLength(0);
	}
}
