package org.caudal.provisioning;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;

/**
 * A p2 repository.
 *
 * @param location its address, as p2 takes it
 */
public record UpdateSite(URI location) {
	/** The site that was built with the product, and lies in its folder. */
	public static UpdateSite builtIn() {
		return new UpdateSite(new File(Platform.getInstallLocation().getURL().getPath(), "site").toURI());
	}

	/** Takes a folder, a zip file or a URL. */
	public static UpdateSite at(String text) throws ProvisioningException {
		File file = new File(text).getAbsoluteFile();
		if (file.exists()) {
			return new UpdateSite(file.isDirectory() ? file.toURI() : URIUtil.toJarURI(file.toURI(), null));
		}
		try {
			if (text.matches("(?i)(https?|file|jar):.+")) {
				return new UpdateSite(URIUtil.fromString(text));
			}
		} catch (URISyntaxException e) {
			throw new ProvisioningException(Messages.text("site.badUrl", text, e.getReason()));
		}
		throw new ProvisioningException(Messages.text("site.missing", text));
	}

	@Override
	public String toString() {
		return URIUtil.toUnencodedString(location);
	}
}
