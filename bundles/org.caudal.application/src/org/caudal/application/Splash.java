package org.caudal.application;

import java.awt.SplashScreen;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Takes down the picture that the start script has Java show, once a window is first painted. */
final class Splash implements Listener {
	private Splash() {
	}

	static void closeAtFirstPaint(Display display) {
		// No script shows one on macOS, where AWT would contend with SWT for the first thread.
		if (!SWT.getPlatform().equals("cocoa")) {
			display.addFilter(SWT.Paint, new Splash());
		}
	}

	@Override
	public void handleEvent(Event event) {
		event.display.removeFilter(SWT.Paint, this);
		try {
			SplashScreen shown = SplashScreen.getSplashScreen();
			if (shown != null) {
				shown.close();
			}
		} catch (UnsupportedOperationException | LinkageError headless) {
			// A Java without AWT's display libraries has shown nothing.
		}
	}
}
