package org.caudal.archives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.io.FileUtils;

/** Makes an archive of each product that Tycho has built, with the update site and the licences. */
public final class MakeArchives {
	private final Path root;
	private final Path repository;
	private final String top;
	private final boolean withJava;
	private final Path work;
	private final Path archives;

	private MakeArchives(String[] arguments) {
		root = Path.of(arguments[0]);
		repository = Path.of(arguments[1]);
		top = "caudal-" + arguments[2].replace("-SNAPSHOT", "");
		withJava = Boolean.parseBoolean(arguments[3]);
		work = root.resolve("releng/org.caudal.archives/target/parts");
		archives = work.resolveSibling("archives");
	}

	/** Takes the checkout, the local Maven repository, the version, and whether to add a Java runtime. */
	public static void main(String[] arguments) throws IOException, InterruptedException {
		new MakeArchives(arguments).makeAll();
	}

	private void makeAll() throws IOException, InterruptedException {
		FileUtils.deleteDirectory(work.toFile());
		FileUtils.deleteDirectory(archives.toFile());
		Files.createDirectories(archives);
		Path products = root.resolve("releng/org.caudal.product/target/products/org.caudal.product");
		List<Path> settings;
		try (Stream<Path> files = Files.walk(products)) {
			settings = files.filter(file -> file.endsWith("configuration/config.ini")).sorted().toList();
		}
		for (Path file : settings) {
			// The folders are OS/WINDOWS/ARCH. For macOS there follows an application folder, of no use to a script.
			Path platform = products.relativize(file);
			make(file.getParent().getParent(), platform.getName(0).toString(), platform.getName(2).toString());
		}
	}

	private void make(Path product, String os, String arch) throws IOException, InterruptedException {
		String platform = os.replace("win32", "windows").replace("macosx", "macos") + "-" + arch;
		boolean windows = os.equals("win32");
		Contents contents = new Contents();
		contents.add("", product);
		contents.remove((windows ? "caudal" : "caudal.cmd")::equals);
		// p2's list of the repositories that it installed from, all of them folders of this build.
		contents.remove(name -> name.startsWith("p2/org.eclipse.equinox.p2.engine/.settings/"));

		contents.add("manual/", root.resolve("releng/org.caudal.manual/target/manual"));
		contents.add("site/", root.resolve("releng/org.caudal.site/target/repository"));
		// p2 fetches only the fragments of the platform that it installs on.
		contents.remove(name -> name.matches("site/plugins/.*\\.(linux|win32|macosx)\\.(x86_64|aarch64)_.*")
				&& !name.contains("." + os + "." + arch + "_"));

		Path licences = work.resolve(platform).resolve("licenses");
		new Licences(root, repository, licences).write(contents.bundles());
		contents.add("licenses/", licences);

		if (withJava && platform.equals(JavaRuntime.platform())) {
			Path runtime = licences.resolveSibling("runtime");
			JavaRuntime.write(runtime);
			contents.add("runtime/", runtime);
		}
		if (windows) {
			contents.writeZip(archives.resolve(top + "-" + platform + ".zip"), top);
		} else {
			contents.writeTar(archives.resolve(top + "-" + platform + ".tar.gz"), top);
		}
	}
}
