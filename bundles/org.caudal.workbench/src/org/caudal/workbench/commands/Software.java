package org.caudal.workbench.commands;

import org.caudal.messages.Messages;
import org.caudal.provisioning.Installation;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.provisioning.UpdateSite;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens p2's own dialogs, with Caudal's update site already known. */
final class Software {
	private Software() {
	}

	static void install() {
		ProvisioningUI ui = ProvisioningUI.getDefaultUI();
		// The large sites that ours refers to are then read only for a feature that needs them.
		ui.getPolicy().setContactAllSites(false);
		// The wizard selects a site that is added while it is open, so its list is filled without a click.
		Controls.later(() -> ui.getRepositoryTracker().addRepository(UpdateSite.builtIn().location(), "Caudal",
				ui.getSession()));
		ui.openInstallWizard(null, null, null);
	}

	static void manage(IWorkbenchWindow window) {
		Controls.inBackground(Messages.text("software.job"), monitor -> {
			try {
				new Installation().protectProduct(monitor);
				Controls.later(() -> SafeRunner.run(() -> window.getService(IHandlerService.class)
						.executeCommand("org.eclipse.equinox.p2.ui.sdk.installationDetails", null)));
			} catch (ProvisioningException e) {
				Controls.later(() -> MessageDialog.openError(window.getShell(), Messages.text("software.title"),
						e.getMessage()));
			}
		});
	}

}
