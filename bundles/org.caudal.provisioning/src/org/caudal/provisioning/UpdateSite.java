package org.caudal.provisioning;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;

/**
 * A p2 repository.
 *
 * @param location its address, as p2 takes it
 */
public record UpdateSite(URI location) {
	private static final Pattern ADDRESS = Pattern.compile("(?:jar:)?([a-z]+):/*([^/?#]*).*");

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
				URI location = URIUtil.fromString(text);
				return new UpdateSite(
						text.matches("(?i)https?:.+\\.zip") ? URIUtil.toJarURI(location, null) : location);
			}
		} catch (URISyntaxException e) {
			throw new ProvisioningException(Messages.text("site.badUrl", text, e.getReason()));
		}
		throw new ProvisioningException(Messages.text("site.missing", text));
	}

	/** The host and port that it is on; empty if it is among this computer's files. */
	Optional<String> server() {
		Matcher address = ADDRESS.matcher(location.toString().toLowerCase(Locale.ROOT));
		if (!address.matches()) {
			return Optional.of(toString());
		}
		return address.group(1).equals("file") ? Optional.empty()
				: Optional.of(address.group(2).replaceFirst("^.*@", "").replaceFirst(":443$", ""));
	}

	@Override
	public String toString() {
		return URIUtil.toUnencodedString(location);
	}
}
