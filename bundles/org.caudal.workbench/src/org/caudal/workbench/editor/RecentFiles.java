package org.caudal.workbench.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.workbench.FileDialogs;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The studies that were last opened or saved, latest first. */
public final class RecentFiles {
	private static final String KEY = "recentFiles";
	private static final int MOST = 8;

	private RecentFiles() {
	}

	/** The paths, whether or not they still exist. */
	public static List<Path> all() {
		return Stream.ofNullable(FileDialogs.settings().getArray(KEY)).flatMap(Arrays::stream).map(Path::of).toList();
	}

	static void add(Path path) {
		FileDialogs.settings().put(KEY, Stream.concat(Stream.of(path), all().stream()).distinct().limit(MOST)
				.map(Path::toString).toArray(String[]::new));
		// At once, so that the list survives a crash.
		PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class)).saveDialogSettings();
	}
}
