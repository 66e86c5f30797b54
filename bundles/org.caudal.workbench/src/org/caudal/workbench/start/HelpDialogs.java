package org.caudal.workbench.start;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The guide and the About box. The guide is plain controls, because not every system has a browser to embed. */
public final class HelpDialogs {
	private HelpDialogs() {
	}

	/** Shows the guide beside the window, so that it can be followed while working. */
	public static void guide(Shell parent) {
		new Guide(parent).open();
	}

	/** Shows the version and the credits. */
	public static void about(Shell parent) {
		Version version = FrameworkUtil.getBundle(HelpDialogs.class).getVersion();
		new MessageDialog(parent, Messages.text("about.title"), null, Messages.text("about.text",
				version.getMajor(), version.getMinor(), version.getMicro()), MessageDialog.NONE, 0,
				IDialogConstants.CLOSE_LABEL) {
			@Override
			public Image getImage() {
				return Look.icon("caudal-64");
			}
		}.open();
	}

	private static final class Guide extends Dialog {
		Guide(Shell parent) {
			super(parent);
			setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
			setBlockOnOpen(false);
		}

		@Override
		protected Control createDialogArea(Composite parent) {
			getShell().setText(Messages.text("guide.title"));
			Composite page = Controls.scrollingPaper(parent, 1, 20);
			GridDataFactory.fillDefaults().grab(true, true).hint(560, 520).applyTo(page.getParent());
			for (String section : Messages.text("guide.text").split("\n\n")) {
				String[] parts = section.split("\n", 2);
				((GridData) Controls.heading(page, parts[0], 1).getLayoutData()).verticalIndent = page
						.getChildren().length > 1 ? 10 : 0;
				Controls.paragraph(page, parts[1], Look.INK);
			}
			return page.getParent();
		}

		@Override
		protected void createButtonsForButtonBar(Composite parent) {
			createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
		}
	}
}
