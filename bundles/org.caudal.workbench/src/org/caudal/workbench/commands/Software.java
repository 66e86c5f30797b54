package org.caudal.workbench.commands;

import org.caudal.provisioning.Installation;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.provisioning.UpdateSite;
import org.caudal.workbench.Messages;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens p2's own dialogs, with Caudal's update site already known. */
final class Software {
	private Software() {
	}

	static void install(Shell shell) {
		try {
			UpdateSite site = UpdateSite.builtIn();
			new Installation().remember(site);
			ProvisioningUI ui = ProvisioningUI.getDefaultUI();

			ui.openInstallWizard(null, null, null);
		} catch (ProvisioningException e) {
			MessageDialog.openError(shell, Messages.text("software.title"), e.getMessage());
		}
	}

	static void manage(IWorkbenchWindow window) {
		SafeRunner.run(() -> window.getService(IHandlerService.class)
				.executeCommand("org.eclipse.equinox.p2.ui.sdk.installationDetails", null));
	}

}
