package org.caudal.io;

import java.nio.file.Path;
import java.util.Objects;

/** Where Caudal keeps what belongs to a user and not to a study. */
public final class UserFolder {
	private UserFolder() {
	}

	/** {@code CAUDAL_HOME}, or else {@code ~/.caudal}. It may not exist yet. */
	public static Path path() {
		return Path.of(
				Objects.requireNonNullElse(System.getenv("CAUDAL_HOME"), System.getProperty("user.home") + "/.caudal"));
	}
}
