package org.caudal.model.storage;

import java.io.IOException;

/** A file is not a study that this version can open. The message gives the cause and the remedy, but not the file. */
public class StudyFormatException extends IOException {
	private static final long serialVersionUID = 1L;

	StudyFormatException(String message) {
		super(message);
	}
}
