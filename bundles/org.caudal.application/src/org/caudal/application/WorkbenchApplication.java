package org.caudal.application;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.caudal.messages.Messages;
import org.caudal.workbench.Look;
import org.caudal.workbench.Workspace;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Opens the window, with the study that the command line names, if any. */
public final class WorkbenchApplication implements IApplication {
	private static final int NO_DISPLAY = 2;

	@Override
	public Object start(IApplicationContext context) throws IOException {
		Display display;
		try {
			display = openDisplay();
		} catch (SWTError | LinkageError e) {
			System.err.println(Messages.text("display.none"));
			return NO_DISPLAY;
		}
		Splash.closeAtFirstPaint(display);
		try {
			String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
			Optional<Path> study = Arrays.stream(arguments).filter(argument -> !argument.equals("--")).findFirst()
					.map(Path::of);
			int outcome = PlatformUI.createAndRunWorkbench(display, new CaudalAdvisor(study));
			// Arguments for a native launcher, which would otherwise be printed. The start script uses its own.
			System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
			return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
		} finally {
			display.dispose();
		}
	}

	private static Display openDisplay() throws IOException {
		// SWT's usual way turns a disabled icon pale, which on a dark toolbar makes it the brightest.
		System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
		PrintStream err = System.err;
		// Where GTK is missing, SWT prints a line of its own before it fails.
		System.setErr(new PrintStream(OutputStream.nullOutputStream()));
		try {
			// Drawing the first SVG icon loads a rasteriser, which can happen while GTK starts.
			CompletableFuture.runAsync(
					() -> ImageDescriptor.createFromURL(Look.class.getResource("/icons/caudal.svg")).getImageData(100));
			Workspace.claim();
			Display.setAppName("Caudal");
		} finally {
			System.setErr(err);
		}
		return PlatformUI.createDisplay();
	}

	@Override
	public void stop() {
		if (PlatformUI.isWorkbenchRunning()) {
			IWorkbench workbench = PlatformUI.getWorkbench();
			workbench.getDisplay().syncExec(workbench::close);
		}
	}
}
