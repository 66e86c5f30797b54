package org.caudal.sirius;

import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.ui.ISaveablePart2;

/**
 * Leaves the question about unsaved changes to the workbench, which asks it once, when the last of a study's editors
 * closes. Sirius would ask for each of them, and say that closing loses nothing.
 */
public final class SaveQuestion implements IExecutableExtensionFactory {
	private static boolean named;

	@Override
	public Object create() {
		return Sirius.implement("org.eclipse.sirius.common.ui", "tools.api.util.ISaveDialogExtension",
				(method, arguments) -> switch (method) {
				case "isSaveDialogFor" -> StudyWindow.nameOf(arguments[0]).isPresent();
				case "reactToValue" -> ISaveablePart2.DEFAULT;
				// With no buttons, Sirius opens no dialog.
				default -> null;
				});
	}

	/** From now on the question names the study's file, and not "Models and Representations". */
	static void nameStudies() {
		if (!named) {
			named = true;
			Sirius.answerFirst("getSessionNameToDisplayWhileSaving", arguments -> StudyWindow.nameOf(arguments[0]));
		}
	}
}
