package org.caudal.provisioning;

import java.io.FileNotFoundException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.AuthenticationFailedException;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.IProvisioningAgent;

/**
 * Keeps p2 to the servers that are trusted. All its requests pass here, so no other is contacted, whether for a
 * composite's child, a reference, a mirror or statistics. p2's own check comes after they have been read.
 */
@SuppressWarnings("restriction")
final class Fence extends Transport {
	/** What p2 asks of a site first. */
	private static final String INDEX = "p2.index";

	private final Transport transport;
	private final Set<String> servers = ConcurrentHashMap.newKeySet();
	private final Set<UpdateSite> refused = new CopyOnWriteArraySet<>();

	private Fence(Transport transport) {
		this.transport = transport;
	}

	/** Puts up a fence that admits nothing yet. Call this before the agent reads any site, and only once. */
	static Fence around(IProvisioningAgent agent) {
		Fence fence = new Fence(agent.getService(Transport.class));
		agent.registerService(SERVICE_NAME, fence);
		return fence;
	}

	/** Trusts the servers that some sites are on. */
	void admit(Collection<URI> sites) {
		sites.forEach(site -> new UpdateSite(site).server().ifPresent(servers::add));
	}

	/** The sites that p2 was kept from. */
	List<UpdateSite> refused() {
		return List.copyOf(refused);
	}

	@Override
	public IStatus download(URI file, OutputStream target, IProgressMonitor monitor) {
		try {
			return transport.download(admitted(file), target, monitor);
		} catch (CoreException e) {
			return e.getStatus();
		}
	}

	@Override
	public InputStream stream(URI file, IProgressMonitor monitor)
			throws FileNotFoundException, CoreException, AuthenticationFailedException {
		return transport.stream(admitted(file), monitor);
	}

	@Override
	public long getLastModified(URI file, IProgressMonitor monitor)
			throws CoreException, FileNotFoundException, AuthenticationFailedException {
		return transport.getLastModified(admitted(file), monitor);
	}

	private URI admitted(URI file) throws CoreException {
		Optional<String> stranger = new UpdateSite(file).server().filter(server -> !servers.contains(server));
		if (stranger.isEmpty()) {
			return file;
		}
		String address = file.toString();
		if (address.endsWith("/" + INDEX)) {
			refused.add(new UpdateSite(URI.create(address.substring(0, address.length() - INDEX.length()))));
		}
		throw new CoreException(Status.error(Messages.text("site.stranger", stranger.get())));
	}
}
