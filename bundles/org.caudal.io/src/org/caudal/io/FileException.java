package org.caudal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.caudal.messages.Messages;
import org.caudal.model.schema.TooLargeException;
import org.caudal.model.storage.StudyFormatException;

/** A file cannot be read or written. The message names it, and gives the cause and the remedy. */
public class FileException extends Exception {
	private static final long serialVersionUID = 1L;

	private final String reason;

	/** Takes the cause and the remedy. */
	public FileException(Path file, String reason) {
		super(file + ": " + reason);
		this.reason = reason;
	}

	/** Explains a failure to read. */
	public static FileException reading(Path file, IOException cause) {
		if (cause instanceof StudyFormatException || cause instanceof TooLargeException) {
			return new FileException(file, cause.getMessage());
		} else if (cause instanceof NoSuchFileException) {
			return new FileException(file, Messages.text("file.missing"));
		}
		return new FileException(file, Messages.text("file.unreadable", describe(cause)));
	}

	/** Explains a failure to write. */
	public static FileException writing(Path file, IOException cause) {
		return new FileException(file, cause instanceof TooLargeException ? cause.getMessage()
				: Messages.text("file.unwritable", describe(cause)));
	}

	/** The message without the file's name. */
	public String reason() {
		return reason;
	}

	private static String describe(IOException cause) {
		if (cause instanceof AccessDeniedException) {
			return Messages.text("file.denied");
		} else if (cause instanceof FileAlreadyExistsException blocked) {
			return Messages.text("file.inTheWay", blocked.getFile());
		}
		return cause instanceof FileSystemException system && system.getReason() != null ? system.getReason()
				: cause.getMessage();
	}
}
