package org.caudal.optimization.text;

import java.util.Arrays;
import java.util.List;

import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;

/** The entries of some consecutive columns, by column. A matrix is turned a band at a time, never copied whole. */
final class ColumnBand {
	/** Each band costs one pass over the rows. */
	private static final int BANDS = 8;

	private final int[] starts;
	private final int first;
	private final int end;
	private final int[] rows;
	private final double[] coefficients;

	/** Takes the {@link #starts} of the rows' columns, and the band's first column. */
	ColumnBand(List<Row> allRows, int[] starts, int first) {
		this.starts = starts;
		this.first = first;
		int mostEntries = starts[starts.length - 1] / BANDS + 1;
		int next = first + 1;
		while (next + 1 < starts.length && starts[next + 1] - starts[first] <= mostEntries) {
			next++;
		}
		end = next;
		rows = new int[starts[end] - starts[first]];
		coefficients = new double[rows.length];
		int[] free = Arrays.copyOfRange(starts, first, end);
		for (int row = 0; row < allRows.size(); row++) {
			Terms terms = allRows.get(row).terms();
			for (int term = 0; term < terms.size(); term++) {
				int column = terms.variable(term);
				if (column >= first && column < end) {
					int place = free[column - first]++ - starts[first];
					rows[place] = row;
					coefficients[place] = terms.coefficient(term);
				}
			}
		}
	}

	/** The number of entries before each column, and last the number in all. */
	static int[] starts(List<Row> rows, int columns) {
		int[] starts = new int[columns + 1];
		for (Row row : rows) {
			for (int term = 0; term < row.terms().size(); term++) {
				starts[row.terms().variable(term) + 1]++;
			}
		}
		for (int column = 0; column < columns; column++) {
			starts[column + 1] += starts[column];
		}
		return starts;
	}

	/** The first column after the band. */
	int end() {
		return end;
	}

	int size(int column) {
		return starts[column + 1] - starts[column];
	}

	int row(int column, int entry) {
		return rows[starts[column] - starts[first] + entry];
	}

	double coefficient(int column, int entry) {
		return coefficients[starts[column] - starts[first] + entry];
	}
}
