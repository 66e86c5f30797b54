package org.caudal.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.Strings;
import org.caudal.model.storage.AtomicFile;

/**
 * A folder in which some file names are Caudal's. Writing replaces all of those, so that none is left stale, and
 * touches nothing else.
 * <p>
 * Several files cannot be replaced at once. So they are drafted in a hidden folder, and one rename of that folder
 * commits them. Whoever comes next finishes a change that was committed, and so never meets a mix of old and new.
 *
 * @param folder the folder, which need not exist
 * @param isOurs whether a file name is one of Caudal's
 */
public record OutputFolder(Path folder, Predicate<String> isOurs) {
	private static final String COMMITTED = ".caudal-committed";
	/** An empty draft with this ending stands for the removal of a file. */
	private static final String REMOVED = ".removed";

	/** The files in the folder that a write would replace or remove. */
	public List<Path> existingFiles() throws IOException {
		return list(folder).stream().filter(file -> isOurs.test(file.getFileName().toString())).toList();
	}

	/** Writes files by name. Nothing is replaced until every one of them is complete. */
	public void write(Map<String, AtomicFile.Content> files) throws FileException {
		try {
			finish();
			Path drafts = Files.createTempDirectory(Files.createDirectories(folder), ".caudal-");
			try {
				for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
					AtomicFile.writeNew(drafts.resolve(file.getKey()), file.getValue());
				}
				for (Path old : existingFiles()) {
					if (Files.isDirectory(old)) {
						throw new FileAlreadyExistsException(old.toString());
					} else if (!files.containsKey(old.getFileName().toString())) {
						Files.createFile(drafts.resolve(old.getFileName() + REMOVED));
					}
				}
				Files.move(drafts, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
			} finally {
				FileUtils.deleteQuietly(drafts.toFile());
			}
			finish();
		} catch (IOException e) {
			throw FileException.writing(folder, e);
		}
	}

	/** Completes a write that was committed and then cut short, if there is one. */
	public void finish() throws IOException {
		Path committed = folder.resolve(COMMITTED);
		if (!Files.isDirectory(committed, LinkOption.NOFOLLOW_LINKS)) {
			return;
		}
		// Removals come first, because where letter case does not count, a stale name may be that of a new file.
		List<Path> drafts = list(committed).stream()
				.sorted(Comparator.comparing(draft -> !draft.toString().endsWith(REMOVED))).toList();
		for (Path draft : drafts) {
			String name = draft.getFileName().toString();
			String target = Strings.CS.removeEnd(name, REMOVED);
			if (isOurs.test(target) && target.equals(name)) {
				Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
			} else if (isOurs.test(target)) {
				Files.deleteIfExists(folder.resolve(target));
				Files.delete(draft);
			}
		}
		if (list(committed).isEmpty()) {
			Files.delete(committed);
		}
	}

	private static List<Path> list(Path directory) throws IOException {
		if (!Files.isDirectory(directory)) {
			return List.of();
		}
		try (Stream<Path> files = Files.list(directory)) {
			return files.sorted().toList();
		}
	}
}
