package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.caudal.io.history.ChoiceNeededException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.history.Step;
import org.caudal.model.Numbers;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonObject;

/** Small files of each form that a history comes in. */
class HistoryFormsTest {
	private static final double BLANK = Double.NaN;

	@TempDir
	private Path folder;

	private Path file(String text) throws IOException {
		return Files.writeString(Files.createTempFile(folder, "any", ".dat"), text);
	}

	private History read(String text, String series) throws Exception {
		return HistoryFiles.read(List.of(file(text)), HistoryQuery.ALL.select(series));
	}

	private static String hours(String separator, IntFunction<String> cell) {
		return IntStream.range(0, 24).mapToObj(cell).collect(Collectors.joining(separator, separator, "\n"));
	}

	@ParameterizedTest
	@CsvSource({ "%d,0", "H%02d,1", "Values_Hour%02d,1", "Hora %d,1", "%02d:00,0" })
	void aRowForEachDay(String heading, int first) throws Exception {
		History history = read("Precio Bolsa Nacional ($/kWh)\n\n;Fecha" + hours(";", h -> heading.formatted(h + first))
				+ ";15/01/2020" + hours(";", h -> "1.00" + h % 10 + ",5") + ";13/01/2020"
				+ hours(";", h -> h == 3 ? "" : "7") + ";Promedio" + hours(";", h -> "9"), "");
		assertEquals(List.of(47L, 25L, 1002.5),
				List.of(history.present().count(), history.missing(), history.values().get(50)));
		assertEquals(LocalDateTime.of(2020, 1, 13, 0, 0), history.start());
		assertEquals("$/kWh", history.unit().orElseThrow().text());
		Fixtures.assertMentions(history.notes().toString(), "no date: 1, 6");
	}

	@ParameterizedTest
	@ValueSource(strings = { "date,value\n2020-01-31 22:00,1\n2020-02-01 00:00,3\n2020-01-31 23:00,N/A",
			"Fecha;Hora;Valor\n31/01/2020;23;1\n31/01/2020;24;\n01/02/2020;1;3",
			"2020-01-31T22:00\t1\n2020-01-31T23:00\t-\n2020-02-01T00:00\t3",
			"[{\"FechaHora\":\"2020-01-31T22:00:00\",\"Valor\":1},{\"FechaHora\":\"2020-01-31T23:00:00\"},\n"
					+ "{\"FechaHora\":\"2020-02-01T00:00:00\",\"Valor\":3}]" })
	void aRowForEachTimeStamp(String text) throws Exception {
		History history = read(text, "");
		assertEquals(Numbers.of(1, BLANK, 3), history.values());
		assertEquals(List.of(LocalDateTime.of(2020, 1, 31, 22, 0), Step.HOUR),
				List.of(history.start(), history.step()));
	}

	@Test
	void monthsAndAbsentDays() throws Exception {
		assertEquals(Step.MONTH, read("Mes;GWh\nene-20;1\nfeb-20;2\nabr-20;4", "").step());
		assertEquals(Numbers.of(1, BLANK, BLANK, 4), read("Fecha,Caudal\n43831,1\n43834,4", "").values());
	}

	@Test
	void severalRiversAreListedOrSelected() throws Exception {
		String text = "Fecha;Región;Río;Caudal m3/s;Energía kWh\n13/01/2020;N;Café;1.500;2,000.5\n13/01/2020;N;Café "
				+ "II;2.5;3\n14/01/2020;S;CAFE;4;5\n";
		assertEquals("Café\nCafé II\n", CommandRun.of("history", file(text)).expect(2).out());
		assertEquals(Numbers.of(1.5, 4), read(text, "cafe").values());
		assertEquals(Numbers.of(2000.5, 5), HistoryFiles
				.read(List.of(file(text)), HistoryQuery.ALL.select("Café").selectColumn("energia")).values());
		String columns = "date,A,B\n2020-01-01,1,2\n";
		assertEquals(List.of("A", "B"), assertThrows(ChoiceNeededException.class, () -> read(columns, "")).choices());
		assertEquals(Numbers.of(2), read(columns, "b").values());
	}

	@Test
	void theJsonOfXmsApi() throws Exception {
		String entity = "{\"Id\":\"Recurso\",\"Values\":{\"code\":\"%s\""
				+ hours(",", h -> "\"Hour%02d\":\"%s\"".formatted(h + 1, h == 0 ? "" : "1.250")) + "}}";
		History history = read(
				"{\"Metric\":{\"Id\":\"Gene\",\"StartDate\":\"2020-01-01\"},\"Items\":[{\"Date\":\"2020-01-02\","
						+ "\"HourlyEntities\":[" + entity.formatted("TBST") + "," + entity.formatted("GVIO") + "]}]}",
				"GVIO");
		assertEquals(List.of(23 * 1.25, 1L, "kWh"),
				List.of(history.present().sum(), history.missing(), history.unit().orElseThrow().text()));
	}

	@Test
	void theLatestSettlementWins() throws Exception {
		assertEquals(Numbers.of(3, 5, 6),
				read("Fecha,Version,Valor\n2020-01-01,TXF,3\n2020-01-01,TXR,2\n2020-01-01,TX2,1\n"
						+ "2020-01-02,TX3,5\n2020-01-02,TXF,4\n2020-01-03,TX1,6\n2020-01-03,TX1,6", "").values());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "Fecha,Valor~2020-01-01,1~2020-01-01,2|also on row 2",
			"Fecha;Valor~2020-01-01;1.234|--decimal", "Fecha;Valor~03/04/2020;1|--dates",
			"Fecha;Valor~13/04/2020;1~04/14/2020;1|day first in some", "Fecha,Valor~2020-01-01,3,97|under no heading",
			"Fecha,Valor~2020-01-01,1~2020-01-02,2~2020-01-03,3O|row 4, column Valor",
			"Fecha,Valor~2020-01-01,1~2020-02-30,1|no such date", "Fecha,Valor~2020-01-01,1~,2~2020-01-03,3|no date",
			"name,max_mw~T1,5|no history", "{\"Items\":[{|cut short" })
	void doubtsAndFaultsAreNamed(String text, String message) throws IOException {
		Path file = file(text.replace('~', '\n'));
		Fixtures.assertMentions(CommandRun.of("history", file).expect(2).err(), file.toString(), message);
	}

	@Test
	void optionsSettleDoubts() throws IOException {
		JsonObject json = CommandRun.of("history", file("Fecha;Valor\n03/04/2020;1.234"), "--decimal", "comma",
				"--dates", "month-first", "--json").expect(0).json();
		assertEquals("2020-03-04", json.get("first").getAsString());
		assertEquals(1234, json.get("sum").getAsDouble());
	}

	@Test
	void manyFilesAreDescribedOnce() throws Exception {
		List<Path> files = new ArrayList<>();
		for (int year = 2000; year < 2022; year++) {
			files.add(file("Caudales\nFecha,Nota,Valor\n%d-01-13,a,1\nTotal,,1".formatted(year)));
		}
		List<String> notes = HistoryFiles.read(files, HistoryQuery.ALL).notes();
		assertEquals(3, notes.size(), notes::toString);
		Fixtures.assertMentions(notes.toString(), "and 20 more", "Nota", "1, 4");
	}

	@Test
	void aWorkbookThatCountsFrom1904() throws Exception {
		Path file = folder.resolve("mac.xlsx");
		try (XSSFWorkbook book = new XSSFWorkbook(); OutputStream out = Files.newOutputStream(file)) {
			var sheet = book.createSheet();
			sheet.createRow(0).createCell(0).setCellValue("Fecha");
			sheet.getRow(0).createCell(1).setCellValue("Caudal");
			// 116 years with 29 leap days.
			sheet.createRow(1).createCell(0).setCellValue(116 * 365 + 29);
			sheet.getRow(1).createCell(1).setCellValue(5);
			book.write(out);
		}
		try (FileSystem archive = FileSystems.newFileSystem(file)) {
			Project.edit(archive.getPath("xl/workbook.xml"), "date1904=\"false\"", "date1904=\"true\"");
		}
		assertEquals(LocalDate.of(2020, 1, 1), HistoryFiles.read(List.of(file), HistoryQuery.ALL).first());
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void workbooksJoinTheirSheetsAndGiveFormulasSavedValues(boolean old) throws Exception {
		Path file = folder.resolve("book");
		try (Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook();
				OutputStream out = Files.newOutputStream(file)) {
			CellStyle date = book.createCellStyle();
			date.setDataFormat((short) 14);
			for (int day = 1; day <= 2; day++) {
				var sheet = book.createSheet("Day " + day);
				sheet.createRow(2).createCell(1).setCellValue("Fecha");
				sheet.getRow(2).createCell(2).setCellValue("Demanda MWh");
				sheet.createRow(3).createCell(1).setCellValue(LocalDate.of(2020, 3, day));
				sheet.getRow(3).getCell(1).setCellStyle(date);
				sheet.getRow(3).createCell(2).setCellFormula(day + "/4");
				sheet.getRow(3).getCell(2).setCellValue(day / 4.0);
			}
			book.write(out);
		}
		History history = HistoryFiles.read(List.of(file), HistoryQuery.ALL);
		assertEquals(List.of(Numbers.of(0.25, 0.5), LocalDate.of(2020, 3, 2)),
				List.of(history.values(), history.last()));
	}
}
