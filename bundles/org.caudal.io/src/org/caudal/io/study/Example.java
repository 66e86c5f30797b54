package org.caudal.io.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * A study that comes with the product.
 *
 * @param folder its tables, which are not to be changed
 */
public record Example(Path folder) {
	/** Names the folder of examples where it is not beside the product, as when running from an IDE. */
	public static final String FOLDER_PROPERTY = "caudal.examples";

	/** The examples, by name. */
	public static List<Example> all() throws FileException {
		String chosen = System.getProperty(FOLDER_PROPERTY);
		Path root = chosen == null ? installation().resolve("examples") : Path.of(chosen);
		try (Stream<Path> folders = Files.list(root)) {
			return folders.filter(folder -> Files.exists(folder.resolve("periods.csv"))).sorted().map(Example::new)
					.toList();
		} catch (IOException e) {
			throw FileException.reading(root, e);
		}
	}

	private static Path installation() {
		Location location = Platform.getInstallLocation();
		return new File(location.getURL().getPath()).toPath();
	}

	/** The name in its settings, in the user's language. */
	public String title(Settings settings) {
		return Messages.translation(Language.current(), "examples", name() + ".name").orElse(settings.getName());
	}

	/** The notes in its settings, in the user's language. */
	public String about(Settings settings) {
		return Messages.translation(Language.current(), "examples", name() + ".notes")
				.orElse(Objects.toString(settings.getNotes(), ""));
	}

	/** The name that users type. */
	public String name() {
		return folder.getFileName().toString();
	}
}
