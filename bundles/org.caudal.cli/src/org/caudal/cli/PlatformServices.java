package org.caudal.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;

import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * Eclipse's declarative services, which the window and p2 are made of. They would be a fifth of every start, so the
 * start scripts stop at the level before theirs.
 */
final class PlatformServices {
	private static final int ECLIPSE_START_LEVEL = 6;

	private PlatformServices() {
	}

	/** Someone else's solver or method may count on any of them. */
	static boolean areNeededBy(String... arguments) {
		for (IExtensionPoint point : Platform.getExtensionRegistry().getExtensionPoints("org.caudal.optimization")) {
			for (IExtension extension : point.getExtensions()) {
				if (!isOurs(extension.getContributor().getName())) {
					return true;
				}
			}
		}
		return List.of(arguments).contains("plugins");
	}

	private static boolean isOurs(String bundle) {
		return bundle.startsWith("org.caudal.solver.") || bundle.startsWith("org.caudal.reformulation.");
	}

	/** Returns once they are all there. */
	static void start() throws InterruptedException {
		FrameworkStartLevel framework = FrameworkUtil.getBundle(Platform.class).getBundleContext()
				.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkStartLevel.class);
		if (framework.getStartLevel() < ECLIPSE_START_LEVEL) {
			CountDownLatch reached = new CountDownLatch(1);
			framework.setStartLevel(ECLIPSE_START_LEVEL, event -> reached.countDown());
			reached.await();
		}
	}
}
