package org.caudal.workbench.commands;

import org.caudal.messages.Messages;
import org.caudal.provisioning.Installation;
import org.caudal.provisioning.OwnSite;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.equinox.internal.p2.ui.dialogs.InstallWizard;
import org.eclipse.equinox.internal.p2.ui.dialogs.ProvisioningWizardDialog;
import org.eclipse.equinox.internal.p2.ui.model.ElementUtils;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens p2's own dialogs, with Caudal's update site already known. */
@SuppressWarnings("restriction")
final class Software {
	private Software() {
	}

	static void install() {
		try {
			install(new Installation(), ProvisioningUI.getDefaultUI());
		} catch (ProvisioningException e) {
			MessageDialog.openError(Controls.dialogParent(), Messages.text("software.title"), e.getMessage());
		}
	}

	private static void install(Installation installation, ProvisioningUI ui) {
		OwnSite own = installation.ownSite();
		own.agent().registerService(UIServices.SERVICE_NAME, new OwnSiteTrust(own));
		ui.getPolicy().setContactAllSites(false);
		// The wizard selects a site that is added while it is open, so its list is filled without a click.
		Controls.later(() -> ui.getRepositoryTracker().addRepository(own.site().location(), "Caudal", ui.getSession()));
		new ProvisioningWizardDialog(Controls.dialogParent(), new InstallWizard(ui, null, null, null) {
			@Override
			protected ProvisioningContext getProvisioningContext() {
				return installation.widerSearchFor(ElementUtils.elementsToIUs(mainPage.getCheckedIUElements()))
						.orElseGet(super::getProvisioningContext);
			}
		}).open();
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
