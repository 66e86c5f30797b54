package org.caudal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.apache.commons.io.file.PathUtils;
import org.caudal.model.storage.AtomicFile;

/**
 * A folder in which some file names are Caudal's. Writing replaces all of those, so that none is left stale, and
 * touches nothing else.
 *
 * @param folder the folder, which need not exist
 * @param isOurs whether a file name is one of Caudal's
 */
public record OutputFolder(Path folder, Predicate<String> isOurs) {
	/** The files in the folder that a write would replace or remove. */
	public List<Path> existingFiles() throws IOException {
		if (!Files.isDirectory(folder)) {
			return List.of();
		}
		try (Stream<Path> files = Files.list(folder)) {
			return files.filter(file -> isOurs.test(file.getFileName().toString())).sorted().toList();
		}
	}

	/** Writes files by name. Nothing is replaced until every one of them is complete. */
	public void write(Map<String, AtomicFile.Content> files) throws FileException {
		try {
			Path drafts = Files.createTempDirectory(Files.createDirectories(folder), ".caudal-");
			try {
				for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
					AtomicFile.writeNew(drafts.resolve(file.getKey()), file.getValue());
				}
				for (Path old : existingFiles()) {
					if (!files.containsKey(old.getFileName().toString())) {
						Files.delete(old);
					}
				}
				for (String name : files.keySet()) {
					Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
				}
			} finally {
				PathUtils.deleteDirectory(drafts);
			}
		} catch (IOException e) {
			throw FileException.writing(folder, e);
		}
	}
}
