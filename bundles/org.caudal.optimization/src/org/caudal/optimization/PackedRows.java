package org.caudal.optimization;

import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.caudal.optimization.internal.BlockList;
import org.caudal.optimization.internal.PackedTexts;

/** Rows in a few arrays. One constraint mostly has the same coefficients in every period, so those are shared. */
final class PackedRows extends AbstractList<Row> {
	private final List<String> names;
	private final double[] lower;
	private final double[] upper;
	private final int[] starts;
	private final int[] variables;
	private final double[][] coefficients;

	private PackedRows(List<Row> rows) {
		names = new PackedTexts(rows.stream().map(row -> String.valueOf(row.name())).toList());
		lower = rows.stream().mapToDouble(Row::lower).toArray();
		upper = rows.stream().mapToDouble(Row::upper).toArray();
		starts = new int[rows.size() + 1];
		variables = new int[rows.stream().mapToInt(row -> row.terms().size()).sum()];
		coefficients = new double[rows.size()][];
		Map<DoubleBuffer, double[]> known = new HashMap<>();
		for (int i = 0; i < rows.size(); i++) {
			Terms terms = rows.get(i).terms();
			starts[i + 1] = starts[i] + terms.size();
			System.arraycopy(terms.variables(), 0, variables, starts[i], terms.size());
			coefficients[i] = known.computeIfAbsent(DoubleBuffer.wrap(terms.coefficients()), DoubleBuffer::array);
		}
	}

	/** An empty list that packs its rows once they are many. */
	static BlockList<Row> newList() {
		return new BlockList<>(PackedRows::new);
	}

	@Override
	public Row get(int index) {
		return new Row(names.get(index),
				new Terms(Arrays.copyOfRange(variables, starts[index], starts[index + 1]), coefficients[index]),
				lower[index], upper[index]);
	}

	@Override
	public int size() {
		return lower.length;
	}
}
