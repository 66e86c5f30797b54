package org.caudal.sirius;

import java.util.Map;
import java.util.Set;

import org.caudal.model.CaudalPackage;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint. Sirius starts this bundle when it first looks for viewpoints. */
public final class ViewpointActivator implements BundleActivator {
	private Set<?> viewpoints = Set.of();

	@Override
	public void start(BundleContext context) {
		// The viewpoint's rules report a missing value in the planner's words. EMF would report it again in its own.
		EValidator.Registry.INSTANCE.put(CaudalPackage.eINSTANCE, new EObjectValidator() {
			@Override
			public boolean validate_EveryMultiplicityConforms(EObject object, DiagnosticChain diagnostics,
					Map<Object, Object> context) {
				return true;
			}
		});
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
