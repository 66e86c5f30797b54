package org.caudal.archives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.w3c.dom.Element;

/** Writes the folder {@code licenses} of one archive: an index, each jar's own notices, and the standard texts. */
final class Licences {
	private static final Pattern NOTICE = Pattern.compile(
			"(?i)(about_files/|licenses?/).*[^/]|(META-INF/)?(about[^/]*\\.html|(licen[cs]e|notice|copying)[^/]*)");
	private static final Pattern HIGHS_NOTICE = Pattern.compile("Copyright \\(c\\) \\d+ HiGHS[ -~]*");
	private static final String HEAD = """
			# Licences of the components in this archive

			A folder named after a component holds the notices that came with it. `standard` holds the texts of the
			SPDX licence list. Where a component names several licences, its notices say whether there is a choice.
			Maven Central has the sources of each Maven artifact. A Java runtime has its licences in `runtime/legal`.
			The jars of Equinox's launcher and framework are as published, less their signatures.

			| component | version | licence | from |
			|---|---|---|---|
			""";

	private final Path root;
	private final Path repository;
	private final Path folder;
	private final Set<String> rows = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

	/** Takes the checkout, the local Maven repository, and the folder to write. */
	Licences(Path root, Path repository, Path folder) {
		this.root = root;
		this.repository = repository;
		this.folder = folder;
	}

	/** Takes the symbolic names of the bundles in the product and on its update site. */
	void write(Set<String> bundles) throws IOException {
		for (Element dependency : Xml.descendants(Xml.read(root.resolve("targetplatform/caudal.target")),
				"dependency")) {
			Artifact artifact = Artifact.of(dependency);
			// A jar that is no bundle is in the target platform only to be wrapped and shipped.
			if (symbolicName(artifact).map(bundles::contains).orElse(true)) {
				add(artifact);
			}
		}
		String orTools = Xml.descendants(Xml.read(root.resolve("pom.xml")), "ortools.version").get(0).getTextContent();
		for (String bundle : bundles) {
			for (String parent : List.of("bundles", "releng")) {
				addEmbedded(root.resolve(parent).resolve(bundle).resolve("pom.xml"), orTools);
			}
			addNatives(root.resolve("releng/natives").resolve(bundle).resolve("target/native"), orTools);
		}
		Files.writeString(folder.resolve("INDEX.md"), HEAD + String.join("", rows));
	}

	private Optional<String> symbolicName(Artifact artifact) throws IOException {
		try (JarFile jar = new JarFile(artifact.jar(repository).toFile(), false)) {
			return Optional.ofNullable(jar.getManifest())
					.map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
					.map(name -> name.split(";")[0].strip());
		}
	}

	/** The jars that a bundle's own build copies or compiles into it. */
	private void addEmbedded(Path pom, String orTools) throws IOException {
		if (Files.exists(pom)) {
			for (Element item : Xml.descendants(Xml.read(pom), "item")) {
				Artifact named = Artifact.of(item);
				add(new Artifact(named.group(), named.name(), named.version().replace("${ortools.version}", orTools),
						named.classifier()));
			}
		}
	}

	private void add(Artifact artifact) throws IOException {
		addRow(artifact.name(), artifact.version(), artifact.licences(repository),
				artifact.group() + ":" + artifact.name());
		try (JarFile jar = new JarFile(artifact.jar(repository).toFile(), false)) {
			for (JarEntry entry : Collections.list(jar.entries())) {
				String name = entry.getName();
				if (NOTICE.matcher(name).matches() && !name.endsWith(".class") && !name.contains("..")) {
					try (InputStream content = jar.getInputStream(entry)) {
						Files.write(file(artifact.name() + "/" + name), content.readAllBytes());
					}
				}
			}
		}
	}

	private void addNatives(Path libraries, String orTools) throws IOException {
		if (!Files.isDirectory(libraries)) {
			return;
		}
		List<String[]> known = Files.readAllLines(root.resolve("releng/org.caudal.archives/natives.txt")).stream()
				.filter(line -> !line.startsWith("#")).map(line -> line.split(" +\\| +")).toList();
		List<Path> files;
		try (Stream<Path> listed = Files.list(libraries)) {
			files = listed.filter(Files::isRegularFile).toList();
		}
		for (Path file : files) {
			String name = file.getFileName().toString();
			List<String[]> matches = known.stream().filter(row -> name.matches(row[0])).toList();
			if (matches.isEmpty()) {
				throw new IOException("natives.txt gives no licence for " + file);
			}
			for (String[] row : matches) {
				addRow(row[1], "as in OR-Tools " + orTools, List.of(new Licence(row[2], "")), row[3]);
			}
			if (name.contains("highs")) {
				Matcher notice = HIGHS_NOTICE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
				if (notice.find()) {
					Files.writeString(file("HiGHS/NOTICE"), notice.group() + "\n");
				}
			}
		}
	}

	private void addRow(String component, String version, List<Licence> licences, String source) throws IOException {
		rows.add("| %s | %s | %s | %s |\n".formatted(component, version,
				licences.stream().map(Licence::markdown).collect(Collectors.joining(", ")), source));
		for (Licence licence : licences) {
			Optional<String> text = licence.standardText();
			if (text.isPresent()) {
				Files.writeString(file("standard/" + licence.id() + ".txt"), text.get());
			}
		}
	}

	private Path file(String name) throws IOException {
		Path file = folder.resolve(name);
		Files.createDirectories(file.getParent());
		return file;
	}
}
