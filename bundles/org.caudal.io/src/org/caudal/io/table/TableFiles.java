package org.caudal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

import org.caudal.io.FileException;

/** Reads a file of tables, whose kind is told by its content and not by its name. */
public final class TableFiles {
	private static final byte[] ZIP = { 'P', 'K', 3, 4 };
	private static final byte[] COMPOUND_FILE = { (byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0 };
	private static final Pattern JSON = Pattern.compile("\\s*(\\{|\\[\\s*[{\\[\\]])");

	private TableFiles() {
	}

	/** The sheets of an {@code .xlsx} or {@code .xls} workbook, or the one table of a text or JSON file. */
	public static List<Sheet> read(Path file) throws FileException {
		byte[] start;
		try (InputStream in = Files.newInputStream(file)) {
			start = in.readNBytes(ZIP.length);
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
		if (Arrays.equals(start, ZIP)) {
			return WorkbookReader.read(file, name -> true);
		}
		if (Arrays.equals(start, COMPOUND_FILE)) {
			return OldWorkbookReader.read(file);
		}
		String text = TextDecoder.read(file);
		if (JSON.matcher(text).lookingAt()) {
			return List.of(JsonTable.parse(file, text));
		}
		Sheet sheet = CsvReader.parse(file, text);
		return List.of(SpacedText.isSpaced(sheet) ? SpacedText.parse(sheet, text) : sheet);
	}
}
