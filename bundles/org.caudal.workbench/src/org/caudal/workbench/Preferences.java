package org.caudal.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.caudal.io.UserFolder;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.storage.AtomicFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/**
 * What the user has chosen in the Preferences dialog. It is kept in the user's folder, since each window that is open
 * at one time has a workspace of its own.
 */
public final class Preferences {
	/** The name of a {@link DecimalMark}, or "" for that of the computer. */
	public static final String DECIMAL_MARK = "decimalMark";
	/** How many significant digits of a study's numbers are shown; 0 for all. */
	public static final String DIGITS = "digits";
	/** Whether Problems and Properties give way while they have nothing to show. */
	public static final String HIDE_IDLE_VIEWS = "hideIdleViews";
	/** The code of a language, or "" for that of the computer. The start scripts read it. */
	public static final String LANGUAGE = "language";

	private static final int USUAL_DIGITS = 6;
	private static final int ALL_DIGITS = 17;
	private static final Path FILE = UserFolder.path().resolve("preferences.properties");
	private static final PreferenceStore STORE = load();

	private Preferences() {
	}

	/** The store, for the pages of the dialog. */
	public static IPreferenceStore store() {
		return STORE;
	}

	/** The decimal mark of the user's spreadsheet, if it is not left to the computer's region. */
	public static Optional<DecimalMark> decimalMark() {
		return Arrays.stream(DecimalMark.values()).filter(mark -> mark.name().equals(STORE.getString(DECIMAL_MARK)))
				.findFirst();
	}

	/** How many significant digits of a study's numbers to show. */
	public static int digits() {
		return STORE.getInt(DIGITS) > 0 ? Math.min(ALL_DIGITS, STORE.getInt(DIGITS)) : ALL_DIGITS;
	}

	/** See {@link #HIDE_IDLE_VIEWS}. */
	public static boolean hidesIdleViews() {
		return STORE.getBoolean(HIDE_IDLE_VIEWS);
	}

	/** Runs an action whenever a preference changes, for as long as a widget lives. */
	public static void listen(Widget owner, Runnable action) {
		IPropertyChangeListener listener = event -> action.run();
		STORE.addPropertyChangeListener(listener);
		owner.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(listener));
	}

	/** Writes them now. The dialog does so only when it closes. */
	public static void save() {
		try {
			STORE.save();
		} catch (IOException e) {
			Platform.getLog(Preferences.class).warn("The preferences could not be written to " + FILE, e);
		}
	}

	private static PreferenceStore load() {
		PreferenceStore store = new PreferenceStore(FILE.toString()) {
			@Override
			public void save() throws IOException {
				Files.createDirectories(FILE.getParent());
				AtomicFile.write(FILE, out -> save(out, null));
			}
		};
		store.setDefault(HIDE_IDLE_VIEWS, true);
		store.setDefault(DIGITS, USUAL_DIGITS);
		try {
			if (Files.exists(FILE)) {
				store.load();
			}
		} catch (IOException | IllegalArgumentException e) {
			Platform.getLog(Preferences.class).warn("The preferences in " + FILE + " could not be read", e);
		}
		return store;
	}
}
