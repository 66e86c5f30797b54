package org.caudal.provisioning;

import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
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
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** This product, as p2 sees it. A change is all or nothing, and takes effect at the next start. */
public final class Installation {
	private static final String PRODUCT = "org.caudal.product";

	private static final int MOST_NAMES = 20;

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

	/**
	 * Installs or updates a feature. Returns it, or nothing if it was installed already. Caudal's own site joins the
	 * given ones unless they offer the feature, and the sites that they refer to are asked only for what is then
	 * missing.
	 */
	public Optional<Feature> install(String name, List<UpdateSite> given, IProgressMonitor monitor)
			throws ProvisioningException {
		Sources sources = new Sources(agent);
		for (UpdateSite site : given) {
			sources.add(site, monitor);
		}
		if (sources.features(monitor).stream().noneMatch(feature -> feature.isNamed(name) && feature.isCaudals())) {
			sources.add(UpdateSite.builtIn(), monitor);
		}
		List<Feature> offered = sources.features(monitor);
		Feature feature = find(name, offered, Messages.text("install.unknown", sources, name, names(offered)));
		if (installed().contains(feature)) {
			return Optional.empty();
		}
		String failure = Messages.text("install.failed", feature.label());
		if (!lacking(feature, sources, monitor).isEmpty()) {
			List<UpdateSite> unreachable = sources.addReferences(monitor);
			List<String> lacking = lacking(feature, sources, monitor);
			if (!lacking.isEmpty()) {
				throw new ProvisioningException(
						failure + "\n" + Messages.text("install.lacking", sources) + indented(lacking)
								+ (unreachable.isEmpty() ? ""
										: "\n" + Messages.text("install.unreachable") + indented(unreachable))
								+ "\n" + Messages.text("install.mirror", name));
			}
		}
		InstallOperation operation = installing(feature, sources);
		if (operation.resolveModal(monitor).matches(IStatus.ERROR)) {
			sources.addReferences(monitor);
			operation = installing(feature, sources);
		}
		perform(operation, failure, monitor);
		return Optional.of(feature);
	}

	private InstallOperation installing(Feature feature, Sources sources) {
		InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), List.of(feature.unit()));
		operation.setProvisioningContext(sources.context());
		return operation;
	}

	/** p2 names only the first thing that is missing. */
	private List<String> lacking(Feature feature, Sources sources, IProgressMonitor monitor) {
		IQueryable<IInstallableUnit> known = QueryUtil.compoundQueryable(profile(), sources.units());
		return feature.unit().getRequirements().stream()
				.filter(need -> need.getMin() > 0
						&& (need.getFilter() == null || need.getFilter().isMatch(feature.unit())))
				.filter(need -> known.query(QueryUtil.createMatchQuery(need.getMatches()), monitor).isEmpty())
				.map(need -> need.toString().replaceAll("^[\\w.]+; |, filter=.*", "")).sorted().toList();
	}

	private static String indented(List<?> lines) {
		return lines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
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

	private static void perform(ProfileChangeOperation operation, String failure, IProgressMonitor monitor)
			throws ProvisioningException {
		IStatus status = operation.hasResolved() ? operation.getResolutionResult() : operation.resolveModal(monitor);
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
				: features.stream().map(Feature::name).distinct().limit(MOST_NAMES).collect(Collectors.joining(", "));
	}

	private IProfile profile() {
		return agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
	}
}
