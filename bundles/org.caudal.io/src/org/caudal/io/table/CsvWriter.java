package org.caudal.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.lang3.StringUtils;
import org.caudal.model.storage.AtomicFile;

/** Writes tables as UTF-8 with commas and decimal points. */
public final class CsvWriter {
	private static final String EXTENSION = ".csv";
	private static final CSVFormat QUOTED = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

	private CsvWriter() {
	}

	/** The content of each table's file, by file name. */
	public static Map<String, AtomicFile.Content> files(List<OutputTable> tables) {
		Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
		tables.forEach(table -> files.put(table.name() + EXTENSION, out -> write(table, out)));
		return files;
	}

	/** Writes one table, and leaves the stream open. */
	public static void write(OutputTable table, OutputStream out) throws IOException {
		Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
		for (List<Cell> row : table.withHeader()) {
			writer.write(row.stream().map(CsvWriter::field).collect(Collectors.joining(",", "", "\n")));
		}
		writer.flush();
	}

	/** Text with any separator in it is quoted, because a spreadsheet in another locale splits at that one. */
	private static String field(Cell cell) {
		String text = FormulaGuard.protect(cell);
		return StringUtils.containsAny(text, ',', ';', '|', '"') ? QUOTED.format(text) : text;
	}
}
