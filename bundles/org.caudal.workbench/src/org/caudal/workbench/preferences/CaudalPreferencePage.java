package org.caudal.workbench.preferences;

import org.caudal.messages.Messages;
import org.caudal.model.schema.DecimalMark;
import org.caudal.workbench.Preferences;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Caudal's page of the Preferences dialog. */
public final class CaudalPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
	/** Made by the workbench. */
	public CaudalPreferencePage() {
		super(GRID);
	}

	@Override
	public void init(IWorkbench workbench) {
		setPreferenceStore(Preferences.store());
		setDescription(Messages.text("preferences.about"));
	}

	@Override
	protected void createFieldEditors() {
		addField(new LanguageField(getFieldEditorParent()));
		addField(new ComboFieldEditor(Preferences.DIGITS, Messages.text("preferences.digits"),
				new String[][] { { "4", "4" }, { "6", "6" }, { "9", "9" },
						{ Messages.text("preferences.allDigits"), "0" } },
				getFieldEditorParent()));
		addField(new ComboFieldEditor(Preferences.DECIMAL_MARK, Messages.text("preferences.mark"),
				new String[][] { { Messages.text("preferences.markOfRegion"), "" },
						{ Messages.text("decimal.point"), DecimalMark.POINT.name() },
						{ Messages.text("decimal.comma"), DecimalMark.COMMA.name() } },
				getFieldEditorParent()));
		addField(new BooleanFieldEditor(Preferences.HIDE_IDLE_VIEWS, Messages.text("preferences.hideIdle"),
				getFieldEditorParent()));
	}
}
