package org.caudal.tests.install;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Date;
import java.util.HexFormat;

import org.bouncycastle.bcpg.ArmoredOutputStream;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.PublicKeyAlgorithmTags;
import org.bouncycastle.bcpg.PublicKeyPacket;
import org.bouncycastle.crypto.generators.RSAKeyPairGenerator;
import org.bouncycastle.crypto.params.RSAKeyGenerationParameters;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPKeyPair;
import org.bouncycastle.openpgp.PGPKeyRingGenerator;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureGenerator;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentSignerBuilder;
import org.bouncycastle.openpgp.operator.bc.BcPGPKeyPair;

/** Someone with a new PGP key. */
public final class Publisher {
	private static final BcPGPContentSignerBuilder SIGNER = new BcPGPContentSignerBuilder(
			PublicKeyAlgorithmTags.RSA_GENERAL, HashAlgorithmTags.SHA256);

	private final String name;
	private final PGPKeyPair primary = newKeys();
	private final PGPKeyPair signing;

	/** One who signs with the key itself. */
	public Publisher(String name) throws PGPException {
		this(name, false);
	}

	Publisher(String name, boolean withSubkey) throws PGPException {
		this.name = name;
		signing = withSubkey ? newKeys() : primary;
	}

	/** They are short, to be made quickly. */
	private static PGPKeyPair newKeys() throws PGPException {
		RSAKeyPairGenerator generator = new RSAKeyPairGenerator();
		generator.init(new RSAKeyGenerationParameters(BigInteger.valueOf(65_537), new SecureRandom(), 1024, 20));
		return new BcPGPKeyPair(PublicKeyPacket.VERSION_4, PublicKeyAlgorithmTags.RSA_GENERAL,
				generator.generateKeyPair(), new Date(0));
	}

	/** The key's fingerprint. */
	public String fingerprint() {
		return HexFormat.of().withUpperCase().formatHex(primary.getPublicKey().getFingerprint());
	}

	String publicKey() throws IOException, PGPException {
		PGPKeyRingGenerator ring = new PGPKeyRingGenerator(PGPSignature.POSITIVE_CERTIFICATION, primary, name, null,
				null, null, SIGNER, null);
		if (signing != primary) {
			ring.addSubKey(signing);
		}
		return armoured(ring.generatePublicKeyRing().getEncoded());
	}

	String signature(Path file) throws IOException, PGPException {
		PGPSignatureGenerator generator = new PGPSignatureGenerator(SIGNER, signing.getPublicKey());
		generator.init(PGPSignature.BINARY_DOCUMENT, signing.getPrivateKey());
		generator.update(Files.readAllBytes(file));
		return armoured(generator.generate().getEncoded());
	}

	private static String armoured(byte[] packets) throws IOException {
		ByteArrayOutputStream text = new ByteArrayOutputStream();
		try (ArmoredOutputStream out = new ArmoredOutputStream(text)) {
			out.write(packets);
		}
		return text.toString(StandardCharsets.US_ASCII);
	}
}
