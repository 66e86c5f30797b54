package org.caudal.workbench.help;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.messages.Language;
import org.eclipse.core.runtime.Platform;

/**
 * A place in the manual, which is a folder of HTML beside the product.
 *
 * @param file the page
 * @param anchor a heading of it, or empty for its top
 */
public record Place(Path file, String anchor) {
	/** Names the manual's folder where it is not beside the product, as when running from an IDE. */
	private static final String FOLDER_PROPERTY = "caudal.manual";

	/** Takes an address such as {@code formats.html#thermal}, and gives it in the user's language if it exists so. */
	static Place of(String address) {
		return new Place(folder().resolve("index.html"), "").follow(address).inUsersLanguage();
	}

	private static Path folder() {
		String chosen = System.getProperty(FOLDER_PROPERTY);
		return (chosen == null ? new File(Platform.getInstallLocation().getURL().getPath(), "manual").toPath()
				: Path.of(chosen)).toAbsolutePath().normalize();
	}

	/** Where a link of this page leads. */
	Place follow(String address) {
		String[] parts = address.split("#", 2);
		return new Place(parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize(),
				parts.length > 1 ? parts[1] : "");
	}

	/** The translation of an English page, if the user would want it. */
	Place inUsersLanguage() {
		Path translated = folder().resolve(Language.current().code()).resolve(folder().relativize(file));
		return Files.exists(translated) ? new Place(translated, anchor) : this;
	}
}
