package org.caudal.product;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * Takes the signatures off the three jars that Java itself loads: Equinox's launcher, framework and its extension.
 * <p>
 * Java would check them at every start, and would keep their classes out of its archive of classes, which together is a
 * quarter of the start. The check protects nothing, since Java runs a jar that has no signature just the same.
 */
public final class UnsignFramework {
	private static final String JARS = "org\\.eclipse\\.(equinox\\.launcher|osgi(\\.compatibility\\.state)?)_.*\\.jar";
	private static final String SIGNED_PARTS = "META-INF/([^/]+\\.(SF|RSA|DSA|EC)|MANIFEST\\.MF)";

	private UnsignFramework() {
	}

	/** Takes the folder of the products. */
	public static void main(String[] arguments) throws IOException {
		try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
			for (Path jar : files.filter(file -> file.getFileName().toString().matches(JARS)).toList()) {
				Files.write(jar, unsigned(jar));
			}
		}
	}

	private static byte[] unsigned(Path file) throws IOException {
		ByteArrayOutputStream bytes = new ByteArrayOutputStream();
		try (JarFile jar = new JarFile(file.toFile())) {
			Manifest withoutDigests = new Manifest();
			withoutDigests.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
			try (JarOutputStream copy = new JarOutputStream(bytes, withoutDigests)) {
				copy.setLevel(Deflater.NO_COMPRESSION);
				for (JarEntry entry : Collections.list(jar.entries())) {
					if (!entry.getName().matches(SIGNED_PARTS)) {
						copy.putNextEntry(new JarEntry(entry.getName()));
						// Reading checks the signature, this once.
						jar.getInputStream(entry).transferTo(copy);
					}
				}
			}
		}
		return bytes.toByteArray();
	}
}
