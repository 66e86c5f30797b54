package org.caudal.provisioning;

import java.io.File;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.bouncycastle.openpgp.PGPPublicKey;
import org.caudal.messages.Messages;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.repository.artifact.spi.IArtifactUIServices;
import org.eclipse.equinox.p2.repository.spi.PGPPublicKeyService;

/** Answers what p2 asks about signers when there is no window. Nothing that it accepts is remembered. */
final class Signatures extends UIServices implements IArtifactUIServices {
	private static final HexFormat HEX = HexFormat.of().withUpperCase();

	private final Sources sources;
	private final OwnSite own;
	private final PGPPublicKeyService keyService;
	private final Consent consent;
	private final List<String> objections = new ArrayList<>();

	Signatures(Sources sources, OwnSite own, PGPPublicKeyService keyService, Consent consent) {
		this.sources = sources;
		this.own = own;
		this.keyService = keyService;
		this.consent = consent;
	}

	/** Why the files were refused; nothing if they were not. */
	List<String> objections() {
		return List.copyOf(objections);
	}

	@Override
	public TrustInfo getTrustInfo(Map<List<Certificate>, Set<IArtifactKey>> chains,
			Map<PGPPublicKey, Set<IArtifactKey>> keys, Set<IArtifactKey> unsigned, Map<IArtifactKey, File> files) {
		// p2 takes a file for unsigned if it cannot find the key that signed it.
		List<IArtifactKey> forged = unsigned.stream().filter(sources::claimsSigner).toList();
		if (!forged.isEmpty()) {
			objections.add(Messages.text("signature.wrong", String.join(", ", names(forged.stream()))));
			return new TrustInfo(List.of(), List.of(), false, false);
		}
		Set<IArtifactKey> vouchedFor = new HashSet<>();
		List<PGPPublicKey> goodKeys = keys.keySet().stream()
				.filter(key -> accepts(signer(key, keys.get(key)), keys.get(key), vouchedFor)).toList();
		List<Certificate> goodCertificates = chains.keySet().stream()
				.filter(chain -> accepts(signer(chain.get(0), chains.get(chain)), chains.get(chain), vouchedFor))
				.map(chain -> chain.get(0)).toList();
		// One accepted signer is enough for a file that has several.
		keys.forEach((key, signed) -> objectUnless(vouchedFor.containsAll(signed), signer(key, signed)));
		chains.forEach((chain, signed) -> objectUnless(vouchedFor.containsAll(signed), signer(chain.get(0), signed)));
		List<String> foreign = names(unsigned.stream().filter(key -> !own.supplied(key, files.get(key))));
		if (objections.isEmpty() && !foreign.isEmpty() && !consent.acceptsUnsigned(foreign)) {
			objections.add(Messages.text("signature.absent", String.join(", ", foreign)));
		}
		return new TrustInfo(goodCertificates, goodKeys, false, objections.isEmpty());
	}

	private boolean accepts(Signer signer, Set<IArtifactKey> signed, Set<IArtifactKey> vouchedFor) {
		return !vouchedFor.containsAll(signed) && consent.accepts(signer) && vouchedFor.addAll(signed);
	}

	private void objectUnless(boolean accepted, Signer signer) {
		if (!accepted) {
			objections.add(Messages.text("signature.untrusted", String.join(", ", signer.files()), signer.name(),
					signer.fingerprint()));
		}
	}

	/** Publishers often sign with a subkey, and are known by the key that it is bound to. */
	private Signer signer(PGPPublicKey key, Set<IArtifactKey> signed) {
		Optional<PGPPublicKey> primary = key.isMasterKey() || key.getUserIDs().hasNext() ? Optional.empty()
				: keyService.getVerifiedCertifications(key).stream().filter(PGPPublicKey::isMasterKey).findFirst();
		PGPPublicKey owner = primary.orElse(key);
		return new Signer(HEX.formatHex(owner.getFingerprint()),
				primary.map(bound -> HEX.formatHex(key.getFingerprint())),
				printable(owner.getUserIDs().hasNext() ? owner.getUserIDs().next() : "?"), names(signed.stream()));
	}

	private static Signer signer(Certificate certificate, Set<IArtifactKey> signed) {
		String name = certificate instanceof X509Certificate x509 ? x509.getSubjectX500Principal().getName() : "?";
		try {
			return new Signer(HEX.formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded())),
					Optional.empty(), printable(name), names(signed.stream()));
		} catch (GeneralSecurityException e) {
			throw new IllegalStateException(e);
		}
	}

	private static List<String> names(Stream<IArtifactKey> files) {
		return files.map(IArtifactKey::getId).map(Signatures::printable).distinct().sorted().toList();
	}

	/** A name must not be able to redraw the terminal, and with it the fingerprint. */
	private static String printable(String text) {
		return text.replaceAll("\\p{C}", " ");
	}

	@Override
	public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
		return new TrustInfo(List.of(), List.of(), false, false);
	}

	@Override
	public AuthenticationInfo getUsernamePassword(String location) {
		return AUTHENTICATION_PROMPT_CANCELED;
	}

	@Override
	public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
		return AUTHENTICATION_PROMPT_CANCELED;
	}
}
