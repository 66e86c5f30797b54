package org.caudal.provisioning;

import java.util.List;

/**
 * Someone who signed files that are to be installed, and whom this Caudal does not trust yet.
 *
 * @param fingerprint in upper-case hexadecimal: that of a PGP key, or the SHA-256 of a certificate
 * @param name what the key or the certificate says of its owner, which anyone could have written
 * @param files the names of what was signed
 */
public record Signer(String fingerprint, String name, List<String> files) {
	/** Whether a text is the whole fingerprint, in any letter case, and with any spaces or colons. */
	public boolean hasFingerprint(String typed) {
		return typed.replaceAll("(?i)^0x|[\\s:]", "").equalsIgnoreCase(fingerprint);
	}
}
