package org.caudal.provisioning;

import java.util.List;

/** The user's say in whose files are installed. */
public interface Consent {
	/** Whether the files of a signer may be installed. Their signatures have been verified. */
	boolean accepts(Signer signer);

	/** Whether files that nobody signed may be installed. Those of Caudal's own site are never asked about. */
	boolean acceptsUnsigned(List<String> files);
}
