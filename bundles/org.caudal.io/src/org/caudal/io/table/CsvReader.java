package org.caudal.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;

/** Reads a CSV file in whatever encoding and with whatever separator it was saved. */
public final class CsvReader {
	private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*(?=[\\r\\n])");
	/** In order of preference: commas also turn up inside numbers. */
	private static final char[] SEPARATORS = { '\t', ';', ',', '|' };
	private static final int SAMPLED_ROWS = 50;
	private static final int SAMPLED_CHARACTERS = 4 << 20;

	private CsvReader() {
	}

	/** Reads a whole file. */
	public static Sheet read(Path file) throws FileException {
		return parse(file, TextDecoder.read(file));
	}

	static Sheet parse(Path file, String content) throws FileException {
		if (content.indexOf('\0') >= 0) {
			throw new FileException(file, Messages.text("csv.binary"));
		}
		Matcher declared = SEPARATOR_LINE.matcher(content);
		boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
		String text = isDeclared ? content.substring(declared.end()) : content;
		char separator = isDeclared ? declared.group(1).charAt(0) : guessSeparator(text);
		CellBudget budget = new CellBudget(file);
		budget.spend(0, StringUtils.countMatches(text, separator) + StringUtils.countMatches(text, '\n'));
		List<Sheet.Line> lines = new ArrayList<>();
		int number = 1;
		try (CSVParser parser = CSVParser.parse(text, format(separator))) {
			for (CSVRecord record : parser) {
				Sheet.Line line = new Sheet.Line(number++, cells(record, separator == ',', text));
				if (!line.isEmpty()) {
					lines.add(line);
					budget.spend(lines.size(), 0);
				}
			}
		} catch (IOException | UncheckedIOException e) {
			throw new FileException(file, Messages.text("csv.quotes", number));
		}
		return new Sheet(file, FilenameUtils.getBaseName(file.getFileName().toString()), lines, true);
	}

	private static List<Cell> cells(CSVRecord record, boolean commas, String text) {
		List<Cell> cells = new ArrayList<>(record.size());
		int position = (int) record.getCharacterPosition();
		for (String value : record) {
			// The parser does not say which fields were quoted, so this walks the source beside it.
			while (position < text.length()
					&& (text.charAt(position) == ' ' || commas && text.charAt(position) == '\t')) {
				position++;
			}
			boolean quoted = text.startsWith("\"", position);
			int end = position + (quoted ? value.length() + StringUtils.countMatches(value, '"') + 2 : value.length());
			position = commas ? text.indexOf(',', end) + 1 : position;
			cells.add(new Cell(commas && !quoted ? Cell.Kind.UNQUOTED : Cell.Kind.TEXT,
					FormulaGuard.unprotect(Names.tidy(value))));
		}
		return cells;
	}

	private static char guessSeparator(String text) {
		char best = ',';
		long bestScore = 0;
		for (char separator : SEPARATORS) {
			long score = rowsOfCommonWidth(text, separator);
			if (score > bestScore) {
				best = separator;
				bestScore = score;
			}
		}
		return best;
	}

	private static long rowsOfCommonWidth(String text, char separator) {
		Map<Integer, Long> rowsByWidth = new HashMap<>();
		try (CSVParser parser = CSVParser.parse(StringUtils.left(text, SAMPLED_CHARACTERS),
				format(separator).builder().setLenientEof(true).setTrailingData(true).get())) {
			parser.stream().filter(record -> !record.get(0).matches("#( .*)?")).limit(SAMPLED_ROWS)
					.filter(record -> record.size() > 1)
					.forEach(record -> rowsByWidth.merge(record.size(), 1L, Long::sum));
		} catch (IOException | UncheckedIOException e) {
			return 0;
		}
		return rowsByWidth.values().stream().max(Long::compare).orElse(0L);
	}

	private static CSVFormat format(char separator) {
		return CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
	}
}
