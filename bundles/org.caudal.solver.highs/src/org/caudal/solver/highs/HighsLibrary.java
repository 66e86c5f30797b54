package org.caudal.solver.highs;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.FileLocator;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** Finds and loads the native library, which a fragment supplies for each platform. */
final class HighsLibrary {
	/** Names a HiGHS library to use in place of the bundled one. */
	static final String PATH_PROPERTY = "caudal.highs.library";

	private static final List<String> FILE_NAMES = List.of("libhighs.so.1", "highs.dll", "libhighs.1.dylib");
	/** {@code LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS}: never in the current folder. */
	private static final int WINDOWS_SEARCH = 0x1100;
	private static final FunctionMapper PREFIXED = (library, method) -> "Highs_" + method.getName();

	private static HighsApi api;
	private static boolean bound;

	private HighsLibrary() {
	}

	static synchronized HighsApi load() throws SolverException {
		if (api == null) {
			try {
				HighsApi loaded = Native.load(locate(), HighsApi.class, options());
				requireCallbackData(loaded);
				if (loaded.getSizeofHighsInt(null) != Integer.BYTES) {
					throw new SolverException(Messages.text("library.wideIntegers"));
				}
				NativeOutput.divert();
				api = loaded;
			} catch (IOException | LinkageError e) {
				String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
				throw new SolverException(Messages.text("library.unloadable", reason), e);
			}
		}
		return api;
	}

	/** The same, with {@link HighsCalls} bound too, which a single solve need not wait for. */
	static synchronized HighsApi loadForManySolves() throws SolverException {
		HighsApi loaded = load();
		if (!bound) {
			Native.register(HighsCalls.class, Native.getNativeLibrary(loaded));
			bound = true;
		}
		return loaded;
	}

	/** A user's own build may need libraries that are on the PATH. */
	private static Map<String, ?> options() {
		return Platform.isWindows() && System.getProperty(PATH_PROPERTY) == null
				? Map.of(Library.OPTION_FUNCTION_MAPPER, PREFIXED, Library.OPTION_OPEN_FLAGS, WINDOWS_SEARCH)
				: Map.of(Library.OPTION_FUNCTION_MAPPER, PREFIXED);
	}

	/** The newest function that Caudal needs. Its lack would otherwise show only inside a callback. */
	private static void requireCallbackData(HighsApi loaded) throws SolverException {
		NativeLibrary library = Native.getNativeLibrary(loaded);
		library.getFunction("Highs_run");
		try {
			library.getFunction("Highs_getCallbackDataOutItem");
		} catch (UnsatisfiedLinkError e) {
			throw new SolverException(Messages.text("library.tooOld"), e);
		}
	}

	private static String locate() throws IOException, SolverException {
		String chosen = System.getProperty(PATH_PROPERTY);
		if (chosen != null) {
			return chosen;
		}
		for (String name : FILE_NAMES) {
			URL entry = HighsLibrary.class.getResource("/target/native/" + name);
			if (entry != null) {
				return new File(FileLocator.toFileURL(entry).getPath()).getAbsolutePath();
			}
		}
		throw new SolverException(Messages.text("library.missing",
				System.getProperty("os.name"), System.getProperty("os.arch")));
	}
}
