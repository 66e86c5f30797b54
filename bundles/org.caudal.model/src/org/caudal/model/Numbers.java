package org.caudal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** An immutable row of numbers, usually one for each period. NaN stands for a blank. */
public final class Numbers {
	/** No numbers at all. */
	public static final Numbers NONE = new Numbers(new double[0]);

	private static final String BLANK = "_";
	private static final double LARGEST_EXACT_INTEGER = 1e15;

	private final double[] values;

	private Numbers(double[] values) {
		this.values = values;
	}

	/** A copy of the given values. */
	public static Numbers of(double... values) {
		return new Numbers(values.clone());
	}

	/** The values of a function at 0, 1, … {@code size - 1}. */
	public static Numbers generate(int size, IntToDoubleFunction valueAt) {
		double[] values = new double[size];
		Arrays.setAll(values, valueAt);
		return new Numbers(values);
	}

	/**
	 * Reads what {@link #toString()} writes.
	 *
	 * @throws NumberFormatException if a word is neither a number nor a blank
	 */
	public static Numbers parse(String text) {
		StringTokenizer words = new StringTokenizer(text);
		double[] values = new double[words.countTokens()];
		for (int i = 0; i < values.length; i++) {
			String word = words.nextToken();
			values[i] = word.equals(BLANK) ? Double.NaN : parseFinite(word);
		}
		return new Numbers(values);
	}

	private static double parseFinite(String word) {
		double value = Double.parseDouble(word);
		// Java would also take NaN, Infinity and 1f.
		if (!Double.isFinite(value) || Character.isLetter(word.charAt(word.length() - 1))) {
			throw new NumberFormatException(word);
		}
		return value;
	}

	/** Text that reads back as exactly this value, with a decimal point, and no exponent at everyday sizes. */
	public static String text(double value) {
		if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
			return Long.toString((long) value);
		}
		String text = Double.toString(value);
		boolean everyday = Math.abs(value) > 1e-9 && Math.abs(value) < LARGEST_EXACT_INTEGER;
		return everyday && text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
	}

	/** How many values and blanks there are. */
	public int size() {
		return values.length;
	}

	/** The value at an index, or NaN for a blank. */
	public double get(int index) {
		return values[index];
	}

	/** Whether there is no value at an index, which may lie past the end. */
	public boolean isBlank(int index) {
		return index >= values.length || Double.isNaN(values[index]);
	}

	/** The values in order. */
	public DoubleStream stream() {
		return Arrays.stream(values);
	}

	/** A copy of the values. */
	public double[] toArray() {
		return values.clone();
	}

	@Override
	public boolean equals(Object other) {
		return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
	}

	@Override
	public int hashCode() {
		return Arrays.hashCode(values);
	}

	@Override
	public String toString() {
		return stream().mapToObj(value -> Double.isNaN(value) ? BLANK : text(value)).collect(Collectors.joining(" "));
	}

	/** Some rows, one after the other. */
	public static Numbers joined(List<Numbers> parts) {
		double[] all = new double[parts.stream().mapToInt(Numbers::size).sum()];
		int next = 0;
		for (Numbers part : parts) {
			for (int i = 0; i < part.size(); i++) {
				all[next++] = part.get(i);
			}
		}
		return of(all);
	}
}
