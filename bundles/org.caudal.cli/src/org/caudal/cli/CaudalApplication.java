package org.caudal.cli;

import java.io.IOException;
import java.nio.file.Path;

import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The product's application. It runs a command with no display, or hands over to the workbench. */
public final class CaudalApplication implements IApplication {
	private static final String WORKBENCH = "org.caudal.application.workbench";

	private volatile IApplication workbench;

	@Override
	public Object start(IApplicationContext context) throws InterruptedException, IOException {
		String rehearsal = System.getProperty(Rehearsal.FOLDER_PROPERTY);
		if (rehearsal != null) {
			return new Rehearsal(Path.of(rehearsal)).run();
		}
		String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
		if (PlatformServices.areNeededBy(arguments)) {
			PlatformServices.start();
		}
		Interruption interruption = new Interruption();
		int exitCode = new Commands(StandardStream.OUT.writer(), StandardStream.ERR.writer(), interruption,
				() -> openWorkbench(context)).execute(arguments);
		interruption.finished(exitCode);

		return exitCode;
	}

	@Override
	public void stop() {
		if (workbench != null) {
			workbench.stop();
		}
	}

	private int openWorkbench(IApplicationContext context) throws Exception {
		PlatformServices.start();
		IExtension extension = Platform.getExtensionRegistry().getExtension(Platform.PI_RUNTIME,
				Platform.PT_APPLICATIONS, WORKBENCH);
		workbench = (IApplication) extension.getConfigurationElements()[0].getChildren("run")[0]
				.createExecutableExtension("class");
		return (Integer) workbench.start(context);
	}
}
