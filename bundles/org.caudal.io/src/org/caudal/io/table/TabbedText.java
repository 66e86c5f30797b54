package org.caudal.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.caudal.model.schema.DecimalMark;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and a line for each row. */
public final class TabbedText {
	private static final CSVFormat FORMAT = CSVFormat.RFC4180.builder().setDelimiter('\t').setLenientEof(true)
			.setTrailingData(true).get();

	private TabbedText() {
	}

	/** The rows of some text. Blank rows are kept, since each stands for a row of the table, except at the end. */
	public static List<List<Cell>> parse(String text) {
		try (CSVParser parser = CSVParser.parse(StringUtils.stripEnd(text, "\r\n"), FORMAT)) {
			return parser.stream()
					.map(record -> record.stream().map(value -> Cell.of(FormulaGuard.unprotect(value))).toList())
					.toList();
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	/** The text of some rows, with numbers written as the spreadsheet that will read them expects. */
	public static String format(List<List<Cell>> rows, DecimalMark mark) {
		return rows.stream()
				.map(row -> row.stream().map(cell -> field(cell, mark)).collect(Collectors.joining("\t", "", "\n")))
				.collect(Collectors.joining());
	}

	private static String field(Cell cell, DecimalMark mark) {
		if (cell.kind() == Cell.Kind.NUMBER) {
			return mark == DecimalMark.COMMA ? cell.text().replace('.', ',') : cell.text();
		}
		String text = FormulaGuard.protect(cell);
		return text.contains("\"") ? FORMAT.format(text) : text;
	}
}
