package org.caudal.provisioning;

import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.ArtifactDescriptorQuery;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;

/** The update sites that one install may read. */
final class Sources {
	private static final String SIGNATURES = "pgp.signatures";
	private static final String KEYS = "pgp.publicKeys";

	private final IProvisioningAgent agent;
	private final Fence fence;
	private final Map<UpdateSite, IMetadataRepository> sites = new LinkedHashMap<>();
	private final Set<UpdateSite> unreachable = new LinkedHashSet<>();

	Sources(IProvisioningAgent agent, Fence fence) {
		this.agent = agent;
		this.fence = fence;
	}

	void add(UpdateSite site, IProgressMonitor monitor) throws ProvisioningException {
		try {
			sites.put(site,
					agent.getService(IMetadataRepositoryManager.class).loadRepository(site.location(), monitor));
		} catch (ProvisionException e) {
			throw new ProvisioningException(Messages.text("site.unreadable", site), e.getStatus());
		}
	}

	/** Adds the sites that these refer to, and returns those that could not be reached. */
	List<UpdateSite> addReferences(IProgressMonitor monitor) {
		List<UpdateSite> referred = sites.values().stream().flatMap(site -> site.getReferences().stream())
				.map(reference -> new UpdateSite(reference.getLocation()))
				.distinct().filter(site -> !sites.containsKey(site) && !unreachable.contains(site)).toList();
		for (UpdateSite site : referred) {
			try {
				add(site, monitor);
			} catch (ProvisioningException e) {
				unreachable.add(site);
			}
		}
		return unreachable.stream()
				.filter(site -> fence.refused().stream().noneMatch(other -> other.server().equals(site.server())))
				.toList();
	}

	/** Whether a site has a PGP signature for a file, and publishes keys with which to verify it. */
	boolean claimsSigner(IArtifactKey file) {
		return context().getArtifactDescriptors(null).query(new ArtifactDescriptorQuery(file.getId(),
				new VersionRange(file.getVersion(), true, file.getVersion(), true), null), null).stream()
				.anyMatch(listed -> listed.getProperty(SIGNATURES) != null
						&& (listed.getProperty(KEYS) != null || listed.getRepository().getProperty(KEYS) != null));
	}

	/** The newest version of each feature. Caudal's come first, since other projects' short names may be the same. */
	List<Feature> features(IProgressMonitor monitor) {
		return units().query(QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery()), monitor).toUnmodifiableSet()
				.stream().map(Feature::new)
				.sorted(Comparator.comparing((Feature feature) -> !feature.isCaudals()).thenComparing(Feature::name))
				.toList();
	}

	IQueryable<IInstallableUnit> units() {
		return QueryUtil.compoundQueryable(sites.values());
	}

	/** Keeps p2 to these sites. Left alone, it would follow every reference when something is missing. */
	ProvisioningContext context() {
		URI[] locations = sites.keySet().stream().map(UpdateSite::location).toArray(URI[]::new);
		ProvisioningContext context = new ProvisioningContext(agent) {
			@Override
			public void setProperty(String key, String value) {
				super.setProperty(key, key.equals(FOLLOW_REPOSITORY_REFERENCES) ? null : value);
			}
		};
		context.setProperty(ProvisioningContext.FOLLOW_ARTIFACT_REPOSITORY_REFERENCES, Boolean.FALSE.toString());
		// The fence has seen to that.
		context.setProperty(ProvisioningContext.CHECK_AUTHORITIES, Boolean.FALSE.toString());
		context.setMetadataRepositories(locations);
		context.setArtifactRepositories(locations);
		return context;
	}

	@Override
	public String toString() {
		return sites.keySet().stream().map(UpdateSite::toString).collect(Collectors.joining(", "));
	}
}
