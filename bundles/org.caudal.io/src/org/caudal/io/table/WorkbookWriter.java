package org.caudal.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.caudal.messages.Messages;

/** Writes tables as the sheets of an {@code .xlsx} workbook. Text is stored as text, so it never runs as a formula. */
public final class WorkbookWriter {
	private static final int WIDTH_UNITS_PER_CHARACTER = 256;
	private static final int NARROWEST = 10;
	private static final int WIDEST = 60;
	private static final int MEASURED_ROWS = 100;
	/** POI searches all the widths that it has for each new one, so the columns after these share one width. */
	private static final int FITTED_COLUMNS = 64;

	private WorkbookWriter() {
	}

	/** Writes the workbook, and leaves the stream open. */
	public static void write(List<OutputTable> tables, OutputStream out) throws IOException {
		PoiSetup.silenceLogging();
		SpreadsheetVersion limits = SpreadsheetVersion.EXCEL2007;
		try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
			Font bold = workbook.createFont();
			bold.setBold(true);
			CellStyle headerStyle = workbook.createCellStyle();
			headerStyle.setFont(bold);
			for (OutputTable table : tables) {
				if (table.header().size() > limits.getMaxColumns() || table.rows().size() >= limits.getMaxRows()) {
					throw new IOException(Messages.text("workbook.tooLarge", table.name()));
				}
				fill(workbook.createSheet(table.name()), table.withHeader(), headerStyle);
			}
			workbook.write(CloseShieldOutputStream.wrap(out));
		}
	}

	private static void fill(SXSSFSheet sheet, List<List<Cell>> rows, CellStyle headerStyle) {
		sheet.createFreezePane(0, 1);
		fitColumns(sheet, rows);
		// POI would search the columns for the style of each cell that has none.
		CellStyle plain = sheet.getWorkbook().getCellStyleAt(0);
		for (int number = 0; number < rows.size(); number++) {
			SXSSFRow row = sheet.createRow(number);
			List<Cell> cells = rows.get(number);
			for (int column = 0; column < cells.size(); column++) {
				Cell cell = cells.get(column);
				if (cell.kind() == Cell.Kind.NUMBER) {
					row.createCell(column).setCellValue(Double.parseDouble(cell.text()));
				} else if (!cell.isBlank()) {
					row.createCell(column).setCellValue(cell.text());
				}
			}
			CellStyle style = number == 0 ? headerStyle : plain;
			row.forEach(cell -> cell.setCellStyle(style));
		}
	}

	private static void fitColumns(SXSSFSheet sheet, List<List<Cell>> rows) {
		int columns = rows.get(0).size();
		IntStream.range(0, Math.min(columns, FITTED_COLUMNS))
				.forEach(column -> sheet.setColumnWidth(column, width(rows, column) * WIDTH_UNITS_PER_CHARACTER));
		IntStream.range(FITTED_COLUMNS, columns).map(column -> width(rows, column)).max()
				.ifPresent(sheet::setDefaultColumnWidth);
	}

	private static int width(List<List<Cell>> rows, int column) {
		int longest = rows.stream().limit(MEASURED_ROWS).mapToInt(row -> row.get(column).text().length()).max()
				.orElse(0);
		return Math.min(WIDEST, Math.max(NARROWEST, longest + 2));
	}
}
