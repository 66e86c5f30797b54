package org.caudal.provisioning;

import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.internal.p2.engine.phases.AuthorityChecker;
import org.eclipse.equinox.internal.p2.garbagecollector.GarbageCollector;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.UIServices;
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
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.equinox.p2.repository.spi.PGPPublicKeyService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** This product, as p2 sees it. A change is all or nothing, and takes effect at the next start. */
@SuppressWarnings("restriction")
public final class Installation {
	private static final String PRODUCT = "org.caudal.product";

	private static final int MOST_NAMES = 20;

	private final IProvisioningAgent agent;
	private final String profileId;
	private final OwnSite own;

	/** Finds p2's records of the running product. */
	public Installation() throws ProvisioningException {
		this(runningAgent(), IProfileRegistry.SELF, UpdateSite.builtIn());
	}

	/** Any product of which an agent has a profile, with the site that came with it. */
	public Installation(IProvisioningAgent agent, String profileId, UpdateSite own) throws ProvisioningException {
		this.agent = agent;
		this.profileId = profileId;
		this.own = new OwnSite(agent, own);
		if (profile() == null) {
			throw new ProvisioningException(Messages.text("p2.absent"));
		}
	}

	private static IProvisioningAgent runningAgent() throws ProvisioningException {
		// Loading the class starts p2, which then registers its agent.
		BundleContext context = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
		return Optional.ofNullable(context).map(started -> started.getServiceReference(IProvisioningAgent.class))
				.map(reference -> context.getService(reference))
				.orElseThrow(() -> new ProvisioningException(Messages.text("p2.absent")));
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

	/** The site that came with it. */
	public OwnSite ownSite() {
		return own;
	}

	/**
	 * Installs or updates a feature. Returns it, or nothing if it was installed already. Caudal's own site joins the
	 * given ones unless they offer the feature, and the sites that they refer to are asked only for what is then
	 * missing. No server is contacted but those of the given sites, those that Caudal's site refers to, and those that
	 * p2 trusts anyway: Eclipse's, and any that the user has trusted in its dialog. That lasts as long as the agent,
	 * so this is for a command, and not for the workbench.
	 */
	public Optional<Feature> install(String name, List<UpdateSite> given, Consent consent, IProgressMonitor monitor)
			throws ProvisioningException {
		Fence fence = Fence.around(agent);
		fence.admit(given.stream().map(UpdateSite::location).toList());
		fence.admit(new AuthorityChecker(agent, profile()).getPreferenceTrustedAuthorities());
		Sources sources = new Sources(agent, fence);
		Signatures signatures = new Signatures(sources, own, agent.getService(PGPPublicKeyService.class), consent);
		agent.registerService(UIServices.SERVICE_NAME, signatures);
		try {
			Feature feature = offered(name, given, sources, monitor);
			if (installed().contains(feature)) {
				return Optional.empty();
			}
			fence.admit(own.references());
			install(feature, sources, signatures, monitor);
			return Optional.of(feature);
		} catch (ProvisioningException e) {
			throw fence.refused().isEmpty() ? e
					: new ProvisioningException(
							e.getMessage() + "\n" + Messages.text("install.strangers") + indented(fence.refused()));
		}
	}

	private Feature offered(String name, List<UpdateSite> given, Sources sources, IProgressMonitor monitor)
			throws ProvisioningException {
		for (UpdateSite site : given) {
			sources.add(site, monitor);
		}
		if (sources.features(monitor).stream().noneMatch(feature -> feature.isNamed(name) && feature.isCaudals())) {
			sources.add(own.site(), monitor);
		}
		List<Feature> offered = sources.features(monitor);
		return find(name, offered, Messages.text("install.unknown", sources, name, names(offered)));
	}

	private void install(Feature feature, Sources sources, Signatures signatures, IProgressMonitor monitor)
			throws ProvisioningException {
		String failure = Messages.text("install.failed", feature.label());
		if (!lacking(feature.unit(), sources.units(), monitor).isEmpty()) {
			List<UpdateSite> unreachable = sources.addReferences(monitor);
			List<String> lacking = lacking(feature.unit(), sources.units(), monitor);
			if (!lacking.isEmpty()) {
				throw new ProvisioningException(failure + "\n" + Messages.text("install.lacking", sources)
						+ indented(lacking) + outOfReach(unreachable, feature));
			}
		}
		InstallOperation operation = installing(feature, sources);
		if (operation.resolveModal(monitor).matches(IStatus.ERROR)) {
			failure += outOfReach(sources.addReferences(monitor), feature);
			operation = installing(feature, sources);
		}
		try {
			perform(operation, failure, monitor);
		} catch (ProvisioningException e) {
			// p2 takes back its records, but keeps the files that it has fetched.
			agent.getService(GarbageCollector.class).runGC(profile());
			throw signatures.objections().isEmpty() ? e
					: new ProvisioningException(failure + "\n" + String.join("\n", signatures.objections()));
		}
	}

	private static String outOfReach(List<UpdateSite> sites, Feature feature) {
		return sites.isEmpty() ? ""
				: "\n" + Messages.text("install.unreachable") + indented(sites) + "\n"
						+ Messages.text("install.mirror", feature.name());
	}

	private InstallOperation installing(Feature feature, Sources sources) {
		InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), List.of(feature.unit()));
		operation.setProfileId(profileId);
		operation.setProvisioningContext(sources.context());
		return operation;
	}

	/**
	 * Where p2's dialog should look, if some units are Caudal's and need what neither it nor its site has: in every
	 * site that is enabled, and in those that its site refers to. These are disabled, or p2 would read them always.
	 */
	public Optional<ProvisioningContext> widerSearchFor(Collection<IInstallableUnit> units) {
		IQueryable<IInstallableUnit> offered = own.units();
		if (units.stream().noneMatch(unit -> offered.contains(unit) && !lacking(unit, offered, null).isEmpty())) {
			return Optional.empty();
		}
		URI[] enabled = agent.getService(IMetadataRepositoryManager.class)
				.getKnownRepositories(IRepositoryManager.REPOSITORIES_NON_SYSTEM);
		URI[] sites = Stream.of(List.of(own.site().location()), List.of(enabled), own.references())
				.flatMap(List::stream).distinct().toArray(URI[]::new);
		ProvisioningContext context = new ProvisioningContext(agent);
		context.setMetadataRepositories(sites);
		context.setArtifactRepositories(sites);
		return Optional.of(context);
	}

	/** p2 names only the first thing that is missing. */
	private List<String> lacking(IInstallableUnit unit, IQueryable<IInstallableUnit> offered,
			IProgressMonitor monitor) {
		IQueryable<IInstallableUnit> known = QueryUtil.compoundQueryable(profile(), offered);
		return unit.getRequirements().stream()
				.filter(need -> need.getMin() > 0 && (need.getFilter() == null || need.getFilter().isMatch(unit)))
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
		operation.setProfileId(profileId);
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
		return agent.getService(IProfileRegistry.class).getProfile(profileId);
	}
}
