package org.caudal.solver.scip;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.FileLocator;

/** Loads the native libraries of OR-Tools, which a fragment supplies. OR-Tools' own loader fails under OSGi. */
final class ScipLibrary {
	private static boolean loaded;

	private ScipLibrary() {
	}

	static synchronized void load() throws SolverException {
		if (loaded) {
			return;
		}
		URL entry = ScipLibrary.class.getResource("/target/native/" + System.mapLibraryName("jniortools"));
		if (entry == null) {
			throw new SolverException(
					Messages.text("library.missing", System.getProperty("os.name"), System.getProperty("os.arch")));
		}
		try {
			File bridge = new File(FileLocator.toFileURL(entry).getPath()).getAbsoluteFile();
			preload(bridge.getParentFile().listFiles((folder, name) -> name.endsWith(".dll")));
			System.load(bridge.getPath());
			loaded = true;
		} catch (IOException | LinkageError e) {
			throw new SolverException(Messages.text("library.unloadable", e.getMessage()), e);
		}
	}

	/** Windows does not look for a library's dependencies beside it, so each is loaded once its own have been. */
	private static void preload(File[] libraries) {
		List<File> pending = new ArrayList<>(List.of(libraries));
		for (int round = 0; round < libraries.length; round++) {
			pending.removeIf(library -> {
				try {
					System.load(library.getPath());
					return true;
				} catch (UnsatisfiedLinkError notYet) {
					return false;
				}
			});
		}
	}
}
