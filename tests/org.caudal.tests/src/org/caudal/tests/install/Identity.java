package org.caudal.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A self-signed certificate for 127.0.0.1, with its key.
 *
 * @param file the key store that holds them
 */
public record Identity(Path file) {
	private static final String PASSWORD = "made-for-a-test";

	/** Makes a new one in a folder. */
	public static Identity create(Path folder) throws IOException, InterruptedException {
		Identity identity = new Identity(folder.resolve("identity.p12"));
		identity.run("keytool", "-genkeypair", "-alias", "test", "-keyalg", "RSA", "-dname", "CN=Test publisher",
				"-ext", "san=ip:127.0.0.1");
		return identity;
	}

	/** Shows this certificate, and trusts no other. */
	public SSLContext context() throws IOException, GeneralSecurityException {
		KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
		keys.init(store(), PASSWORD.toCharArray());
		TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
		trust.init(store());
		SSLContext context = SSLContext.getInstance("TLS");
		context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
		return context;
	}

	/** The options that make another Java trust it. */
	public String javaOptions() {
		return "-Djavax.net.ssl.trustStore=" + file + " -Djavax.net.ssl.trustStorePassword=" + PASSWORD;
	}

	void sign(Path jar) throws IOException, InterruptedException {
		run("jarsigner", jar.toString(), "test");
	}

	String fingerprint() throws IOException, GeneralSecurityException {
		return HexFormat.ofDelimiter(":")
				.formatHex(MessageDigest.getInstance("SHA-256").digest(store().getCertificate("test").getEncoded()));
	}

	private KeyStore store() throws IOException, GeneralSecurityException {
		return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
	}

	private void run(String tool, String... arguments) throws IOException, InterruptedException {
		List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString(),
				"-J-XX:TieredStopAtLevel=1", "-keystore", file.toString(), "-storepass", PASSWORD));
		command.addAll(List.of(arguments));
		Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertEquals(0, process.waitFor(), output);
	}
}
