package org.caudal.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.TooLargeException;

/** Reads the sheets of an {@code .xls} workbook. Formulas give their saved values. */
final class OldWorkbookReader {
	private OldWorkbookReader() {
	}

	static List<Sheet> read(Path file) throws FileException {
		PoiSetup.silenceLogging();
		try (InputStream in = Files.newInputStream(file);
				HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(Limits.read(in)), false)) {
			boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
			List<Sheet> sheets = new ArrayList<>();
			for (var sheet : workbook) {
				List<Sheet.Line> lines = new ArrayList<>();
				sheet.forEach(
						row -> lines.add(new Sheet.Line(row.getRowNum() + 1, IntStream.range(0, row.getLastCellNum())
								.mapToObj(column -> cell((HSSFCell) row.getCell(column), from1904)).toList())));
				lines.removeIf(Sheet.Line::isEmpty);
				sheets.add(new Sheet(file, sheet.getSheetName(), lines, false, from1904));
			}
			return sheets;
		} catch (TooLargeException e) {
			throw FileException.reading(file, e);
		} catch (IOException | RuntimeException e) {
			throw new FileException(file, Messages.text("workbook.damaged"));
		}
	}

	private static Cell cell(HSSFCell cell, boolean from1904) {
		if (cell == null) {
			return Cell.BLANK;
		}
		return switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType()
				: cell.getCellType()) {
		case NUMERIC -> Cell.of(cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
		case STRING -> Cell.of(cell.getStringCellValue());
		case BOOLEAN -> Cell.of(Boolean.toString(cell.getBooleanCellValue()));
		case ERROR -> new Cell(Cell.Kind.BROKEN, FormulaError.forInt(cell.getErrorCellValue()).getString());
		default -> Cell.BLANK;
		};
	}
}
