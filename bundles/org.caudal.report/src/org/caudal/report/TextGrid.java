package org.caudal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.apache.commons.text.WordUtils;

/** Lines up rows of text in columns, for a terminal. */
public final class TextGrid {
	private static final int WIDTH = 100;
	private static final String GAP = "  ";

	private final List<List<String>> rows = new ArrayList<>();
	private final int leftAlignedColumns;

	/** Columns after the given count are aligned to the right, as suits numbers. */
	public TextGrid(int leftAlignedColumns) {
		this.leftAlignedColumns = leftAlignedColumns;
	}

	/** Sentences wrapped for a terminal, each beginning a line. */
	public static String paragraphs(List<String> sentences) {
		return sentences.stream().map(each -> WordUtils.wrap(each, WIDTH, "\n", false) + "\n")
				.collect(Collectors.joining());
	}

	/** Adds a row; one with no cells is a blank line. */
	public void add(List<String> cells) {
		rows.add(cells);
	}

	@Override
	public String toString() {
		int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
		rows.forEach(row -> IntStream.range(0, row.size())
				.forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
		StringBuilder text = new StringBuilder();
		for (List<String> row : rows) {
			text.append(IntStream.range(0, row.size()).mapToObj(i -> {
				String padding = " ".repeat(widths[i] - row.get(i).length());
				return i < leftAlignedColumns ? row.get(i) + padding : padding + row.get(i);
			}).collect(Collectors.joining(GAP)).stripTrailing()).append('\n');
		}
		return text.toString();
	}
}
