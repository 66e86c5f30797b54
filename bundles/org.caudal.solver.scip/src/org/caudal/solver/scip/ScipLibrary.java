package org.caudal.solver.scip;

import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.net.URL;
import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.FileLocator;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** Loads the native libraries of OR-Tools, which a fragment supplies. OR-Tools' own loader fails under OSGi. */
final class ScipLibrary {
	/** {@code LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS}, for Windows. */
	private static final int SEARCH_BESIDE_AND_IN_SYSTEM = 0x1100;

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
			// Left alone, Windows would look for the libraries that it needs in the current folder, and not beside it.
			NativeLibrary held = Platform.isWindows() ? NativeLibrary.getInstance(bridge.getPath(),
					Map.of(Library.OPTION_OPEN_FLAGS, SEARCH_BESIDE_AND_IN_SYSTEM)) : null;
			System.load(bridge.getPath());
			Reference.reachabilityFence(held);
			loaded = true;
		} catch (IOException | LinkageError e) {
			throw new SolverException(Messages.text("library.unloadable", e.getMessage()), e);
		}
	}
}
