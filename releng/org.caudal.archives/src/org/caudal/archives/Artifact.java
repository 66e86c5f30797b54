package org.caudal.archives;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.w3c.dom.Element;

/**
 * Something that the build took from a Maven repository.
 *
 * @param group its group
 * @param name its artifact id
 * @param version its version
 * @param classifier its classifier, or an empty string
 */
record Artifact(String group, String name, String version, String classifier) {
	/** Reads the coordinates in an element of a POM or of the target platform. */
	static Artifact of(Element element) {
		return new Artifact(Xml.text(element, "groupId"), Xml.text(element, "artifactId"), Xml.text(element, "version"),
				Xml.text(element, "classifier"));
	}

	Path jar(Path repository) {
		return file(repository, classifier.isEmpty() ? ".jar" : "-" + classifier + ".jar");
	}

	/** The licences that its POM names, or else its nearest parent. */
	List<Licence> licences(Path repository) throws IOException {
		Element pom = Xml.read(file(repository, ".pom"));
		List<Licence> named = Xml.children(pom, "licenses").stream()
				.flatMap(all -> Xml.children(all, "license").stream())
				.map(licence -> Licence.named(Xml.text(licence, "name"), Xml.text(licence, "url"))).toList();
		if (!named.isEmpty()) {
			return named;
		}
		return of(Xml.children(pom, "parent").stream().findFirst()
				.orElseThrow(() -> new IOException(this + " names no licence"))).licences(repository);
	}

	private Path file(Path repository, String ending) {
		return repository.resolve(group.replace('.', '/')).resolve(name).resolve(version)
				.resolve(name + "-" + version + ending);
	}
}
