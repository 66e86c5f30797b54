package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import org.caudal.io.FileException;
import org.caudal.io.OutputFolder;
import org.caudal.model.schema.Limits;
import org.caudal.model.storage.AtomicFile;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gets exit code 2 and its cause; and what goes wrong in writing loses nothing. */
class BadInputTest {
	@TempDir
	Path folder;

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			thermal.csv|,170,|,NaN,|not a number
			thermal.csv|,170,|,Infinity,|not a number
			thermal.csv|,170,|,1e999,|not a number
			thermal.csv|,170,|,1e300,|too large
			thermal.csv|,170,|,-170,|too low
			thermal.csv|,170,|,|cells
			thermal.csv|,170,|,170,1,|heading
			thermal.csv|Coal|Gas|Gas
			thermal.csv|Costa|Coast|no market
			periods.csv|b1,6|b1,-6|too low
			periods.csv|b1,6|b1,1e-300|too low
			periods.csv|b1,|b0,|no period
			demand.csv|,0.03,|,-0.03,|too low
			""")
	void namesTheCause(String table, String from, String to, String cause) throws IOException {
		Project.edit(Project.copy("river-basin", folder).resolve(table), from, to);
		Fixtures.assertMentions(CommandRun.of("solve", folder).expect(2).err(), cause);
	}

	@ParameterizedTest
	@ValueSource(strings = { "x.caudal", "x.xlsx", "x.json", "x.caudalplan" })
	void emptyTruncatedAndForeignFilesAreRefused(String name) throws IOException {
		Path whole = folder.resolve(name.endsWith("xlsx") ? "whole.xlsx" : "whole.caudal");
		CommandRun.of("convert", Project.study("river-basin"), whole).expect(0);
		byte[] bytes = Files.readAllBytes(name.endsWith("plan") ? Project.study("format-1.caudalplan") : whole);
		for (byte[] content : List.of(new byte[0], Arrays.copyOf(bytes, bytes.length / 2),
				Files.readAllBytes(Project.ROOT.resolve("docs/images/start.png")))) {
			Path file = Files.write(folder.resolve(name), content);
			Fixtures.assertMentions(CommandRun.of(name.endsWith("plan") ? "validate" : "solve", file).expect(2).err(),
					name);
		}
	}

	@Test
	void aWorkbookNeverReadsAnotherFile() throws IOException {
		Path other = Files.writeString(folder.resolve("other.txt"), "canary");
		Path workbook = folder.resolve("study.xlsx");
		CommandRun.of("convert", Project.study("least-cost"), workbook).expect(0);
		Archives.edit(workbook, "xl/worksheets/sheet1.xml",
				text -> text
						.replace("<worksheet",
								"<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><worksheet")
						.replace(">objective<", ">&e;<"));
		assertFalse(CommandRun.of("check", workbook).expect(2).toString().contains("canary"));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			value = { "periods.csv|period,hours|p%d,1|20001|20,000", "markets.csv|name|M%d|10001|10,000",
					"demand.csv|scenario,market,t1,t2|s%d,M,1,1|200001|200,000",
					"demand.csv|scenario,market,t1,t2|s%d,M,1,1|500001|500,000",
					"demand.csv|scenario,market,t1,t2|s%d,N,x,x|99999|Reading stopped" })
	void aStudyPastALimitIsRefused(String table, String header, String row, int rows, String limit) throws IOException {
		Files.write(
				Project.copy("exact-threshold", folder).resolve(table), Stream
						.concat(Stream.of(header),
								IntStream.range(0, rows).mapToObj(i -> row.replace("%d", Integer.toString(i))))
						.toList());
		CommandRun run = CommandRun.of("check", folder).expect(2);
		assertTrue((run.out() + run.err()).contains(limit));
	}

	@Test
	void aFileOrAWorkbookPastItsSizeIsRefused() throws IOException {
		Path sparse = folder.resolve("huge.caudal");
		try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
			file.setLength(Limits.FILE_BYTES + 1);
		}
		Fixtures.assertMentions(CommandRun.of("check", sparse).expect(2).err(), "over 200 MB");
		Path bomb = folder.resolve("bomb.xlsx");
		try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
			zip.setLevel(1);
			zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
			for (int megabyte = 0; megabyte <= Limits.UNPACKED_BYTES >> 20; megabyte++) {
				zip.write(new byte[1 << 20]);
			}
		}
		Fixtures.assertMentions(CommandRun.of("check", bomb).expect(2).err(), "unpacks to over");
	}

	@ParameterizedTest
	@ValueSource(strings = { "a.caudal", "a.xlsx", "a.mps", "a.lp" })
	void convertReplacesOnlyItsOwnKind(String name) throws IOException {
		Path target = Files.writeString(folder.resolve(name), "mine");
		CommandRun.of("convert", Project.study("least-cost"), target).expect(2);
		assertEquals("mine", Files.readString(target));
		Files.delete(target);
		CommandRun.of("convert", Project.study("river-basin"), target).expect(0);
		CommandRun.of("convert", Project.study("least-cost"), target).expect(0);
	}

	@Test
	void aFolderIsAllOldIfWritingFails() throws IOException {
		Path old = Files.writeString(folder.resolve("a"), "old");
		Map<String, AtomicFile.Content> files = new TreeMap<>(Map.of("a", out -> out.write(1), "b", out -> {
			throw new IOException("No space left on device");
		}));
		assertThrows(FileException.class, () -> new OutputFolder(folder, name -> true).write(files));
		assertEquals("old", Files.readString(old));
		assertArrayEquals(new String[] { "a" }, folder.toFile().list());
	}

	/** As a kill would leave it: one table moved, the others waiting, and a stale one still there. */
	@Test
	void aFolderIsAllNewOnceTheChangeWasCommitted() throws Exception {
		Path waiting = Project.copy("exact-threshold",
				Project.copy("exact-threshold", folder).resolve(".caudal-committed"));
		Files.delete(waiting.resolve("periods.csv"));
		Files.copy(Project.study("river-basin").resolve("pumps.csv"), folder.resolve("pumps.csv"));
		Files.createFile(waiting.resolve("pumps.csv.removed"));
		Project.edit(folder.resolve("thermal.csv"), "200", "1");
		assertTrue(EcoreUtil.equals(Fixtures.named("exact-threshold"), Fixtures.read(folder)));
		assertFalse(Files.exists(waiting));
	}
}
