package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

import org.caudal.io.FileException;
import org.caudal.io.OutputFolder;
import org.caudal.model.storage.AtomicFile;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder of results is all old or all new, wherever a write fails. */
class OutputFolderTest {
	private static final Map<String, String> OLD = Map.of("a", "old", "b", "old", "c", "old", "mine", "old");
	private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));

	@TempDir
	private Path folder;
	private OutputFolder output;

	@BeforeEach
	void writeTheOldFiles() throws IOException {
		output = new OutputFolder(folder, name -> name.length() == 1);
		for (String name : OLD.keySet()) {
			Files.writeString(folder.resolve(name), "old");
		}
	}

	private Map<String, String> contents() throws IOException {
		Map<String, String> contents = new TreeMap<>();
		for (String name : folder.toFile().list()) {
			contents.put(name, Files.readString(folder.resolve(name)));
		}
		return contents;
	}

	/** Only Windows refuses to move an open file, so here a folder stands where the file would be moved to. */
	@ParameterizedTest
	@ValueSource(strings = { "a", "b", "c" })
	void aFileThatCannotBeMovedIsNamedAndNothingChanges(String held) throws Exception {
		Path obstacle = folder.resolve(".caudal-old").resolve(held);
		FileException refusal = assertThrows(FileException.class,
				() -> output.write(Map.of("a", NEW, "b", NEW, "d", out -> Files.createDirectories(obstacle))));
		Fixtures.assertMentions(refusal.getMessage(), folder.resolve(held) + ": ", "Excel");
		Files.delete(obstacle);
		Files.delete(obstacle.getParent());
		assertEquals(OLD, contents());
		output.write(Map.of("a", NEW, "d", NEW));
		assertEquals(Map.of("a", "new", "d", "new", "mine", "old"), contents());
	}

	@Test
	void aCrashBeforeTheCommitIsUndone() throws IOException {
		Files.move(folder.resolve("a"), Files.createDirectory(folder.resolve(".caudal-old")).resolve("a"));
		output.finish();
		assertEquals(OLD, contents());
	}

	@Test
	void aCrashAfterTheCommitBringsNoOldFileBack() throws IOException {
		Path aside = Files.createDirectory(folder.resolve(".caudal-old"));
		for (String name : new String[] { "a", "b", "c" }) {
			Files.move(folder.resolve(name), aside.resolve(name));
		}
		Files.writeString(Files.createDirectory(folder.resolve(".caudal-committed")).resolve("a"), "new");
		output.finish();
		output.finish();
		assertEquals(Map.of("a", "new", "mine", "old"), contents());
	}
}
