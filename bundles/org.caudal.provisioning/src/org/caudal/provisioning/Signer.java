package org.caudal.provisioning;

import java.util.List;
import java.util.Optional;

/**
 * Someone who signed files that are to be installed, and whom this Caudal does not trust yet.
 *
 * @param fingerprint in upper-case hexadecimal: that of a PGP key, or the SHA-256 of a certificate
  * @param subkey that of the part of the key that signed, if it is not the key itself
 * @param name what the key or the certificate says of its owner, which anyone could have written
 * @param files the names of what was signed
 */
public record Signer(String fingerprint, Optional<String> subkey, String name, List<String> files) {
	/** Whether a text is either fingerprint, whole, in any letter case, and with any spaces or colons. */
	public boolean hasFingerprint(String typed) {
		String digits = typed.replaceAll("(?i)^0x|[\\s:]", "");
		return digits.equalsIgnoreCase(fingerprint) || subkey.filter(digits::equalsIgnoreCase).isPresent();
	}
}
