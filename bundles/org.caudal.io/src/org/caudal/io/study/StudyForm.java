package org.caudal.io.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.caudal.model.storage.StudyResource;

/** The three forms in which a study is stored. */
public enum StudyForm {
	/** One XMI file. */
	CAUDAL,
	/** One workbook, with a sheet for each table. */
	WORKBOOK,
	/** A folder with a CSV file for each table. */
	FOLDER;

	/** The form that a path has, or would have if written; empty if its extension is of some other format. */
	public static Optional<StudyForm> of(Path path) {
		if (Files.isDirectory(path)) {
			return Optional.of(FOLDER);
		}
		return switch (extension(path)) {
		case StudyResource.EXTENSION -> Optional.of(CAUDAL);
		case "xlsx" -> Optional.of(WORKBOOK);
		case "csv", "xls", "xlsm", "ods", "json", "xml", "xmi", "txt", "zip", "pdf", "html" -> Optional.empty();
		default -> Files.exists(path) ? Optional.empty() : Optional.of(FOLDER);
		};
	}

	/** A path's extension in lower case, without the dot. */
	public static String extension(Path path) {
		return StringUtils.substringAfterLast(Objects.toString(path.getFileName(), ""), '.').toLowerCase(Locale.ROOT);
	}
}
