package org.caudal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.messages.Messages;

/** Keeps a command from writing over a file that is not an earlier one of the same kind. */
public final class Replaceable {
	private static final int SAMPLED_BYTES = 1024;

	/** Tells a kind of file by its content. */
	@FunctionalInterface
	public interface Kind {
		/** Whether a file that exists is of this kind. */
		boolean includes(Path file) throws FileException;
	}

	private Replaceable() {
	}

	/** Refuses a file that has content of another kind. */
	public static void require(Path target, Kind kind) throws FileException {
		if (target.toFile().length() > 0 && !kind.includes(target)) {
			throw new FileException(target, Messages.text("file.foreign"));
		}
	}

	/** Whether some ASCII text is among the first bytes of a file. */
	public static boolean beginsWith(Path file, String text) throws FileException {
		try (InputStream in = Files.newInputStream(file)) {
			return new String(in.readNBytes(SAMPLED_BYTES), StandardCharsets.ISO_8859_1).contains(text);
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
	}
}
