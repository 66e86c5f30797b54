package org.caudal.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.Strings;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;

/**
 * A folder in which some file names are Caudal's. Writing replaces all of those, so that none is left stale, and
 * touches nothing else.
 * <p>
 * Several files cannot be replaced at once. So the new ones are drafted in a hidden folder, and the old ones are moved
 * into another, which is the step that fails if a program holds one. Then one rename of the drafts commits the change.
 * Whoever comes next finishes a change that was committed, or undoes one that was not, and so never meets a mix.
 *
 * @param folder the folder, which need not exist
 * @param isOurs whether a file name is one of Caudal's
 */
public record OutputFolder(Path folder, Predicate<String> isOurs) {
	private static final String COMMITTED = ".caudal-committed";
	private static final String SET_ASIDE = ".caudal-old";
	/** An empty draft with this ending stands for the removal of a file. */
	private static final String REMOVED = ".removed";

	/** The files in the folder that a write would replace or remove. */
	public List<Path> existingFiles() throws IOException {
		return list(folder).stream().filter(file -> isOurs.test(file.getFileName().toString())).toList();
	}

	/** Writes files by name. Either all are replaced, or none. */
	public void write(Map<String, AtomicFile.Content> files) throws FileException {
		try {
			finish();
			commit(files);
		} catch (IOException e) {
			throw FileException.writing(folder, e);
		}
		try {
			finish();
		} catch (IOException e) {
			throw new FileException(folder, Messages.text("folder.unfinished", e.getMessage()));
		}
	}

	private void commit(Map<String, AtomicFile.Content> files) throws IOException, FileException {
		Path drafts = Files.createTempDirectory(Files.createDirectories(folder), ".caudal-");
		try {
			for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
				AtomicFile.writeNew(drafts.resolve(file.getKey()), file.getValue());
			}
			for (Path old : existingFiles()) {
				if (!files.containsKey(old.getFileName().toString())) {
					Files.createFile(drafts.resolve(old.getFileName() + REMOVED));
				}
				setAside(old);
			}
			Files.move(drafts, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
		} catch (IOException | FileException e) {
			putBack();
			throw e;
		} finally {
			FileUtils.deleteQuietly(drafts.toFile());
		}
	}

	private void setAside(Path old) throws IOException, FileException {
		if (Files.isDirectory(old)) {
			throw new FileException(old, Messages.text("folder.inTheWay"));
		}
		Path aside = folder.resolve(SET_ASIDE);
		if (!Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
			Files.createDirectory(aside);
		}
		try {
			Files.move(old, aside.resolve(old.getFileName()), StandardCopyOption.ATOMIC_MOVE);
		} catch (FileSystemException e) {
			throw new FileException(old, Messages.text("folder.held"));
		}
	}

	private void putBack() throws IOException {
		Path aside = folder.resolve(SET_ASIDE);
		if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
			for (Path old : list(aside)) {
				Path place = folder.resolve(old.getFileName());
				if (isOurs.test(old.getFileName().toString()) && !Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
					Files.move(old, place, StandardCopyOption.ATOMIC_MOVE);
				}
			}
			deleteIfEmpty(aside);
		}
	}

	/** Completes or undoes a write that was cut short, if there is one. */
	public void finish() throws IOException {
		Path committed = folder.resolve(COMMITTED);
		if (!Files.isDirectory(committed, LinkOption.NOFOLLOW_LINKS)) {
			putBack();
			return;
		}
		// The old files go while the change is still marked as committed, so that they can never be put back.
		Path aside = folder.resolve(SET_ASIDE);
		if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
			Path waste = Files.move(aside, folder.resolve(".caudal-" + UUID.randomUUID()));
			FileUtils.deleteQuietly(waste.toFile());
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
		deleteIfEmpty(committed);
	}

	private static void deleteIfEmpty(Path directory) throws IOException {
		if (list(directory).isEmpty()) {
			Files.delete(directory);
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
