package org.caudal.tests.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

import org.bouncycastle.openpgp.PGPException;

/** Writes an update site of empty bundles, all of one version. */
public final class TinySite {
	private static final String VERSION = "7.5.0";
	private static final String TYPES = "org.eclipse.equinox.internal.p2.";

	private final Path folder;
	private final StringBuilder units = new StringBuilder();
	private final StringBuilder references = new StringBuilder();
	private final Map<String, String> artifacts = new LinkedHashMap<>();
	private String properties = "";

	/** Starts one in a folder. */
	public TinySite(Path folder) throws IOException {
		this.folder = folder;
		Files.createDirectories(folder.resolve("plugins"));
	}

	/** Adds the feature {@code org.example.NAME.feature}, which needs some bundles. */
	TinySite feature(String name, String... bundles) {
		String needs = Arrays.stream(bundles)
				.map("<required namespace='osgi.bundle' name='%s' range='0.0.0'/>"::formatted)
				.collect(Collectors.joining());
		units.append("""
				<unit id='%1$s' version='%2$s'>
				<properties><property name='org.eclipse.equinox.p2.type.group' value='true'/></properties>
				<provides><provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/></provides>
				<requires>%3$s</requires></unit>""".formatted("org.example." + name + ".feature.feature.group", VERSION,
				needs));
		return this;
	}

	/** Adds a bundle. */
	public TinySite bundle(String name) throws IOException {
		Manifest manifest = new Manifest();
		Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", name, "Bundle-Version",
				VERSION).forEach(manifest.getMainAttributes()::putValue);
		try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar(name)), manifest)) {
			// A jar with nothing but its manifest cannot be signed.
			out.putNextEntry(new JarEntry("about.txt"));
		}
		artifacts.put(name, "");
		units.append("""
				<unit id='%1$s' version='%2$s'><provides>
				<provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
				<provided namespace='osgi.bundle' name='%1$s' version='%2$s'/></provides>
				<artifacts><artifact classifier='osgi.bundle' id='%1$s' version='%2$s'/></artifacts>
				<touchpoint id='org.eclipse.equinox.p2.osgi' version='1.0.0'/></unit>""".formatted(name, VERSION));
		return this;
	}

	/** Signs a bundle as it now is. */
	public TinySite signed(String bundle, Publisher publisher) throws IOException, PGPException {
		artifacts.put(bundle, property("pgp.signatures", publisher.signature(jar(bundle))));
		return this;
	}

	/** Publishes a key. */
	public TinySite keyOf(Publisher publisher) throws IOException, PGPException {
		return with("pgp.publicKeys", publisher.publicKey());
	}

	TinySite with(String name, String value) {
		properties += property(name, value);
		return this;
	}

	TinySite referringTo(String site) {
		references.append("<repository uri='%1$s' type='0' options='1'/><repository uri='%1$s' type='1' options='1'/>"
				.formatted(site));
		return this;
	}

	Path jar(String bundle) {
		return folder.resolve("plugins/" + bundle + "_" + VERSION + ".jar");
	}

	/** Writes its two lists. */
	public void write() throws IOException {
		write(folder, "content", "metadataRepository", TYPES + "metadata.repository.LocalMetadataRepository",
				"<references>" + references + "</references><units>" + units + "</units>");
		String listed = artifacts.entrySet().stream()
				.map(entry -> "<artifact classifier='osgi.bundle' id='%s' version='%s'><properties>%s</properties>"
						.formatted(entry.getKey(), VERSION, entry.getValue()) + "</artifact>")
				.collect(Collectors.joining());
		write(folder, "artifacts", "artifactRepository", "org.eclipse.equinox.p2.artifact.repository.simpleRepository",
				"""
						<properties>%s</properties><mappings><rule filter='(classifier=osgi.bundle)'
						output='${repoUrl}/plugins/${id}_${version}.jar'/></mappings><artifacts>%s</artifacts>"""
						.formatted(properties, listed));
	}

	/** Writes a site that is made of others. */
	static void composite(Path folder, String... children) throws IOException {
		String listed = Arrays.stream(children).map("<child location='%s'/>"::formatted)
				.collect(Collectors.joining("", "<children>", "</children>"));
		write(folder, "compositeContent", "compositeMetadataRepository",
				TYPES + "metadata.repository.CompositeMetadataRepository", listed);
		write(folder, "compositeArtifacts", "compositeArtifactRepository",
				TYPES + "artifact.repository.CompositeArtifactRepository", listed);
	}

	private static void write(Path folder, String file, String kind, String type, String body) throws IOException {
		Files.writeString(Files.createDirectories(folder).resolve(file + ".xml"), """
				<?xml version='1.0' encoding='UTF-8'?><?%s version='1.0.0'?>
				<repository name='Tiny' type='%s' version='1.0.0'>%s</repository>""".formatted(kind, type, body));
	}

	private static String property(String name, String value) {
		return "<property name='%s' value='%s'/>".formatted(name, value.replaceAll("\\R", "&#xA;"));
	}
}
