package org.caudal.sirius;

import java.util.Set;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint. Sirius starts this bundle when it first looks for viewpoints. */
public final class ViewpointActivator implements BundleActivator {
	private Set<?> viewpoints = Set.of();

	@Override
	public void start(BundleContext context) {
		if (Sirius.isInstalled()) {
			viewpoints = (Set<?>) Sirius.call(Sirius.viewpoints(), "registerFromPlugin",
					context.getBundle().getSymbolicName() + "/description/caudal.odesign");
		}
	}

	@Override
	public void stop(BundleContext context) {
		viewpoints.forEach(viewpoint -> Sirius.call(Sirius.viewpoints(), "disposeFromPlugin", viewpoint));
	}
}
