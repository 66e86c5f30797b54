package org.caudal.provisioning;

import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.PhaseSetFactory;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** This product, as p2 sees it. A change is all or nothing, and takes effect at the next start. */
public final class Installation {
	private static final String PRODUCT = "org.caudal.product";

	private final IProvisioningAgent agent;

	/** Finds p2's records of the running product. */
	public Installation() throws ProvisioningException {
		// Loading the class starts p2, which then registers its agent.
		BundleContext context = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
		agent = Optional.ofNullable(context).map(started -> started.getServiceReference(IProvisioningAgent.class))
				.map(reference -> context.getService(reference)).orElse(null);
		if (agent == null || profile() == null) {
			throw new ProvisioningException(Messages.text("p2.absent"));
		}
	}

	/** What has been added to the base product. */
	public List<Feature> installed() {
		return profile().query(new UserVisibleRootQuery(), null).toUnmodifiableSet().stream()
				.filter(unit -> !unit.getId().equals(PRODUCT))
				.map(Feature::new).sorted(Comparator.comparing(Feature::name)).toList();
	}

	/** Keeps p2's dialogs from offering to uninstall Caudal itself. */
	public void protectProduct(IProgressMonitor monitor) {
		IProfile profile = profile();
		for (IInstallableUnit product : profile.query(QueryUtil.createIUQuery(PRODUCT), monitor)) {
			if (profile.getInstallableUnitProperty(product, IProfile.PROP_PROFILE_LOCKED_IU) == null) {
				IEngine engine = agent.getService(IEngine.class);
				IProvisioningPlan plan = engine.createPlan(profile, new ProvisioningContext(agent));
				plan.setInstallableUnitProfileProperty(product, IProfile.PROP_PROFILE_LOCKED_IU,
						Integer.toString(IProfile.LOCK_UNINSTALL));
				engine.perform(plan,
						PhaseSetFactory.createPhaseSetIncluding(new String[] { PhaseSetFactory.PHASE_PROPERTY }),
						monitor);
			}
		}
	}

	/** Installs or updates a feature from a site. Returns it, or nothing if it was installed already. */
	public Optional<Feature> install(String name, UpdateSite site, IProgressMonitor monitor)
			throws ProvisioningException {
		List<Feature> offered = offeredBy(site, monitor);
		Feature feature = find(name, offered, Messages.text("install.unknown", site, name, names(offered)));
		if (installed().contains(feature)) {
			return Optional.empty();
		}
		ProvisioningContext context = new ProvisioningContext(agent);
		context.setMetadataRepositories(new URI[] { site.location() });
		context.setArtifactRepositories(new URI[] { site.location() });
		InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), List.of(feature.unit()));
		operation.setProvisioningContext(context);
		perform(operation, Messages.text("install.failed", feature.label()), monitor);
		return Optional.of(feature);
	}

	/** Removes a feature that was installed, and returns it. */
	public Feature remove(String name, IProgressMonitor monitor) throws ProvisioningException {
		Feature feature = find(name, installed(), Messages.text("remove.unknown", name, names(installed())));
		UninstallOperation operation = new UninstallOperation(new ProvisioningSession(agent), List.of(feature.unit()));
		// Removing needs no site, and must not wait for one that cannot be reached.
		operation.getProvisioningContext().setMetadataRepositories(new URI[0]);
		operation.getProvisioningContext().setArtifactRepositories(new URI[0]);
		perform(operation, Messages.text("remove.failed", feature.label()), monitor);
		return feature;
	}

	private List<Feature> offeredBy(UpdateSite site, IProgressMonitor monitor) throws ProvisioningException {
		try {
			return agent.getService(IMetadataRepositoryManager.class).loadRepository(site.location(), monitor)
					.query(QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery()), monitor).toUnmodifiableSet()
					.stream()
					.map(Feature::new).sorted(Comparator.comparing(Feature::name)).toList();
		} catch (ProvisionException e) {
			throw new ProvisioningException(Messages.text("site.unreadable", site), e.getStatus());
		}
	}

	private static void perform(ProfileChangeOperation operation, String failure, IProgressMonitor monitor)
			throws ProvisioningException {
		IStatus status = operation.resolveModal(monitor);
		if (!status.matches(IStatus.ERROR | IStatus.CANCEL)) {
			status = operation.getProvisioningJob(monitor).runModal(monitor);
		}
		if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
			throw new ProvisioningException(failure, status);
		}
	}

	private static Feature find(String name, List<Feature> features, String otherwise) throws ProvisioningException {
		return features.stream().filter(feature -> feature.isNamed(name)).findFirst()
				.orElseThrow(() -> new ProvisioningException(otherwise));
	}

	private static String names(List<Feature> features) {
		return features.isEmpty() ? Messages.text("none")
				: features.stream().map(Feature::name).collect(Collectors.joining(", "));
	}

	private IProfile profile() {
		return agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
	}
}
