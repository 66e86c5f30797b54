package org.caudal.workbench;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.io.UserFolder;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** Where the workbench keeps its preferences and log. Planners are never asked about it. */
public final class Workspace {
	private static final int MOST_WINDOWS = 50;

	private Workspace() {
	}

	/** Takes the first workspace that no other running workbench has. */
	public static void claim() throws IOException {
		Location instance = Platform.getInstanceLocation();
		Path home = UserFolder.path();
		try {
			for (int number = 1; number <= MOST_WINDOWS && !instance.isSet(); number++) {
				instance.set(
						url(Files.createDirectories(home.resolve(number == 1 ? "workspace" : "workspace-" + number))),
						true);
			}
		} catch (IOException e) {
			Platform.getLog(Workspace.class)
					.warn("Preferences will not be kept, because " + home + " cannot be written", e);
		}
		if (!instance.isSet()) {
			instance.set(url(Files.createTempDirectory("caudal-workspace")), true);
		}
	}

	/** Equinox takes the path of a location as it stands, without decoding it. */
	private static URL url(Path folder) throws IOException {
		return new URL("file", null, folder.toAbsolutePath().toUri().getPath());
	}
}
