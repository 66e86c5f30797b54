package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

import org.caudal.application.CaudalAdvisor;
import org.caudal.workbench.start.StartPage;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the real workbench on a thread of its own for all tests, closes its editors after each, and fails a test that
 * leaves anything in the error log. Tycho's UI harness would bring in the IDE, which the product does not have.
 */
final class RunningWorkbench implements BeforeEachCallback, AfterEachCallback {
	private static final List<IStatus> LOGGED = new CopyOnWriteArrayList<>();
	private static Display display;

	static Display display() {
		return display;
	}

	@Override
	public void beforeEach(ExtensionContext context) throws Exception {
		if (display == null) {
			Platform.addLogListener((status, bundle) -> LOGGED.add(status));
			CompletableFuture<Display> created = new CompletableFuture<>();
			Thread thread = new Thread(() -> {
				Display own = PlatformUI.createDisplay();
				created.complete(own);
				PlatformUI.createAndRunWorkbench(own, new CaudalAdvisor(Optional.empty()));
			}, "Workbench");
			thread.setDaemon(true);
			thread.start();
			display = created.get(1, TimeUnit.MINUTES);
			Ui.waitFor(() -> PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting()
					&& Ui.window().getActivePage().getActiveEditor() != null);
			context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(thread,
					(ExtensionContext.Store.CloseableResource) () -> {
						display.asyncExec(PlatformUI.getWorkbench()::close);
						thread.join(TimeUnit.MINUTES.toMillis(1));
					});
		}
	}

	@Override
	public void afterEach(ExtensionContext context) {
		Ui.run(() -> {
			Ui.dialogs().forEach(Shell::close);
			Ui.window().getActivePage().closeAllEditors(false);
		});
		Ui.waitFor(() -> Ui.window().getActivePage().getActiveEditor() instanceof StartPage);
		List<IStatus> logged = List.copyOf(LOGGED);
		LOGGED.clear();
		assertEquals(List.of(), logged);
	}
}
