package org.caudal.model.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that, whatever happens, it holds either all the old content or all the new. */
public final class AtomicFile {
	private AtomicFile() {
	}

	/** Produces the bytes of a file. */
	@FunctionalInterface
	public interface Content {
		/** Writes everything, and leaves the stream open. */
		void writeTo(OutputStream out) throws IOException;
	}

	/** Replaces or creates a file. A link is followed, and the old file's permissions are kept. */
	public static void write(Path file, Content content) throws IOException {
		Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
		if (Files.exists(target) && !Files.isWritable(target)) {
			throw new AccessDeniedException(file.toString());
		}
		Files.createDirectories(target.getParent());
		Path draft = target.resolveSibling(".caudal-" + UUID.randomUUID() + ".tmp");
		try {
			writeNew(draft, content);
			if (Files.exists(target) && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
				Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
			}
			Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
		} finally {
			Files.deleteIfExists(draft);
		}
	}

	/** Copies a file, if it exists, to its own name with {@code .bak} added. */
	public static void keepBackup(Path file) throws IOException {
		if (Files.isRegularFile(file)) {
			write(file.resolveSibling(file.getFileName() + ".bak"), out -> Files.copy(file, out));
		}
	}

	/** Creates a file, and returns once its bytes are on the disk. */
	public static void writeNew(Path file, Content content) throws IOException {
		try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
			OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
			content.writeTo(out);
			out.flush();
			channel.force(true);
		}
	}
}
