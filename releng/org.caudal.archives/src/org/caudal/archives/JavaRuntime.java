package org.caudal.archives;

import java.io.IOException;
import java.nio.file.Path;

/** A Java runtime, cut by jlink from the JDK that runs the build. */
final class JavaRuntime {
	/** All of Java SE, since plug-ins installed later may use any of it. */
	private static final String MODULES = "java.se,jdk.accessibility,jdk.charsets,jdk.crypto.ec,jdk.localedata,"
			+ "jdk.management,jdk.net,jdk.security.auth,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

	private JavaRuntime() {
	}

	/** The platform that it runs on, as archives are named. */
	static String platform() throws IOException {
		if (!System.getProperty("os.name").equals("Linux")) {
			throw new IOException("A Java runtime can be added only by a build on Linux");
		}
		return "linux-" + System.getProperty("os.arch").replace("amd64", "x86_64");
	}

	static void write(Path folder) throws IOException, InterruptedException {
		run(Path.of(System.getProperty("java.home"), "bin", "jlink").toString(), "--add-modules", MODULES,
				"--no-header-files", "--no-man-pages", "--output", folder.toString());
		// The archive of Java's own classes, which shortens every start.
		run(folder.resolve("bin/java").toString(), "-Xshare:dump");
	}

	private static void run(String... command) throws IOException, InterruptedException {
		Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
		String output = String.join("\n", process.inputReader().lines().toList());
		if (process.waitFor() != 0) {
			throw new IOException(command[0] + " failed: " + output);
		}
	}
}
