package org.caudal.solver.highs;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.FileLocator;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;

/** Finds and loads the native library, which a fragment supplies for each platform. */
final class HighsLibrary {
	/** Names a HiGHS library to use in place of the bundled one. */
	static final String PATH_PROPERTY = "caudal.highs.library";

	private static final List<String> FILE_NAMES = List.of("libhighs.so.1", "highs.dll", "libhighs.1.dylib");
	private static HighsApi api;

	private HighsLibrary() {
	}

	static synchronized HighsApi load() throws SolverException {
		if (api == null) {
			FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
			try {
				HighsApi loaded = Native.load(locate(), HighsApi.class,
						Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
				if (loaded.getSizeofHighsInt(null) != Integer.BYTES) {
					throw new SolverException(Messages.text("library.wideIntegers"));
				}
				api = loaded;
			} catch (IOException | LinkageError e) {
				String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
				throw new SolverException(Messages.text("library.unloadable", reason), e);
			}
		}
		return api;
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
