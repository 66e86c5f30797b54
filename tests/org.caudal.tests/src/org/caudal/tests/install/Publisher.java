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
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureGenerator;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentSignerBuilder;
import org.bouncycastle.openpgp.operator.bc.BcPGPKeyPair;

/** Someone with a new PGP key. */
public final class Publisher {
	private final String name;
	private final PGPKeyPair keys;

	/** The key is short, to be made quickly. */
	public Publisher(String name) throws PGPException {
		this.name = name;
		RSAKeyPairGenerator generator = new RSAKeyPairGenerator();
		generator.init(new RSAKeyGenerationParameters(BigInteger.valueOf(65_537), new SecureRandom(), 1024, 20));
		keys = new BcPGPKeyPair(PublicKeyPacket.VERSION_4, PublicKeyAlgorithmTags.RSA_GENERAL,
				generator.generateKeyPair(), new Date(0));
	}

	/** The key's fingerprint. */
	public String fingerprint() {
		return HexFormat.of().withUpperCase().formatHex(keys.getPublicKey().getFingerprint());
	}

	String publicKey() throws IOException, PGPException {
		PGPPublicKey key = keys.getPublicKey();
		return armoured(PGPPublicKey.addCertification(key, name,
				signing(PGPSignature.POSITIVE_CERTIFICATION).generateCertification(name, key)).getEncoded());
	}

	String signature(Path file) throws IOException, PGPException {
		PGPSignatureGenerator signing = signing(PGPSignature.BINARY_DOCUMENT);
		signing.update(Files.readAllBytes(file));
		return armoured(signing.generate().getEncoded());
	}

	private PGPSignatureGenerator signing(int type) throws PGPException {
		PGPSignatureGenerator generator = new PGPSignatureGenerator(
				new BcPGPContentSignerBuilder(PublicKeyAlgorithmTags.RSA_GENERAL, HashAlgorithmTags.SHA256),
				keys.getPublicKey());
		generator.init(type, keys.getPrivateKey());
		return generator;
	}

	private static String armoured(byte[] packets) throws IOException {
		ByteArrayOutputStream text = new ByteArrayOutputStream();
		try (ArmoredOutputStream out = new ArmoredOutputStream(text)) {
			out.write(packets);
		}
		return text.toString(StandardCharsets.US_ASCII);
	}
}
