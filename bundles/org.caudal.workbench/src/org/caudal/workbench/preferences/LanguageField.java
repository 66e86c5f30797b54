package org.caudal.workbench.preferences;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Preferences;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;

/** The choice of language. Eclipse reads its texts once, so a new one takes a restart. */
final class LanguageField extends ComboFieldEditor {
	LanguageField(Composite parent) {
		super(Preferences.LANGUAGE, Messages.text("preferences.language"), choices(), parent);
	}

	private static String[][] choices() {
		Stream<String[]> languages = Arrays.stream(Language.values())
				.map(language -> new String[] { language.ownName(), language.code() });
		return Stream.concat(Stream.<String[]>of(new String[] { Messages.text("preferences.languageOfComputer"), "" }),
				languages).toArray(String[][]::new);
	}

	@Override
	public void store() {
		String before = getPreferenceStore().getString(getPreferenceName());
		super.store();
		if (!getPreferenceStore().getString(getPreferenceName()).equals(before)) {
			Preferences.save();
			Controls.later(LanguageField::offerRestart);
		}
	}

	private static void offerRestart() {
		String title = Messages.text("preferences.restartTitle");
		if (Language.named(Objects.toString(System.getenv("CAUDAL_LANG"), "")).isPresent()) {
			MessageDialog.openInformation(Controls.dialogParent(), title, Messages.text("preferences.languageFixed"));
		} else if (new MessageDialog(Controls.dialogParent(), title, null, Messages.text("preferences.restart"),
				MessageDialog.QUESTION, 0, Messages.text("preferences.restartNow"),
				Messages.text("preferences.restartLater")).open() == 0) {
			PlatformUI.getWorkbench().restart();
		}
	}
}
