package org.caudal.provisioning;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.apache.commons.io.file.PathUtils;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.IRepositoryReference;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IFileArtifactRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;

/**
 * The update site that came with Caudal, which is trusted as Caudal itself is.
 *
 * @param agent what reads it
 * @param site where it is
 */
public record OwnSite(IProvisioningAgent agent, UpdateSite site) {
	/** Whether a file that p2 has fetched, and perhaps unpacked, is byte for byte the one on this site. */
	public boolean supplied(IArtifactKey key, File fetched) {
		try {
			File original = agent.getService(IArtifactRepositoryManager.class).loadRepository(site.location(),
					null) instanceof IFileArtifactRepository files && files.contains(key) ? files.getArtifactFile(key)
							: null;
			return original != null && isSame(original.toPath(), fetched.toPath());
		} catch (ProvisionException | IOException unreadable) {
			return false;
		}
	}

	private static boolean isSame(Path jar, Path fetched) throws IOException {
		if (!Files.isDirectory(fetched)) {
			return Files.mismatch(jar, fetched) < 0;
		}
		try (FileSystem entries = FileSystems.newFileSystem(jar)) {
			return PathUtils.directoryAndFileContentEquals(entries.getPath("/"), fetched);
		}
	}

	/** What it offers. */
	IQueryable<IInstallableUnit> units() {
		return QueryUtil.compoundQueryable(metadata().stream().toList());
	}

	/** The sites of other projects that it refers to. */
	List<URI> references() {
		return metadata().stream().flatMap(metadata -> metadata.getReferences().stream())
				.map(IRepositoryReference::getLocation).distinct().toList();
	}

	private Optional<IMetadataRepository> metadata() {
		try {
			return Optional
					.of(agent.getService(IMetadataRepositoryManager.class).loadRepository(site.location(), null));
		} catch (ProvisionException unreadable) {
			return Optional.empty();
		}
	}
}
