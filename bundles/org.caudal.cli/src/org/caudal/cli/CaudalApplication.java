package org.caudal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The product's application. It runs a command with no display, or hands over to the workbench. */
public final class CaudalApplication implements IApplication {
	private static final String WORKBENCH = "org.caudal.application.workbench";

	private volatile IApplication workbench;

	@Override
	public Object start(IApplicationContext context) {
		String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
		Interruption interruption = new Interruption();
		int exitCode = new Commands(writer(FileDescriptor.out), writer(FileDescriptor.err), interruption,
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
		IExtension extension = Platform.getExtensionRegistry().getExtension(Platform.PI_RUNTIME,
				Platform.PT_APPLICATIONS, WORKBENCH);
		workbench = (IApplication) extension.getConfigurationElements()[0].getChildren("run")[0]
				.createExecutableExtension("class");
		return (Integer) workbench.start(context);
	}

	/** UTF-8 for files and pipes, whatever the locale; a terminal gets its own encoding. */
	private static PrintWriter writer(FileDescriptor stream) {
		String terminal = System
				.getProperty(stream == FileDescriptor.out ? "sun.stdout.encoding" : "sun.stderr.encoding");
		Charset charset = terminal != null && Charset.isSupported(terminal) ? Charset.forName(terminal)
				: StandardCharsets.UTF_8;
		return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
	}
}
