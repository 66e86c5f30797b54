package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.tests.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layering of docs/development/architecture.md, and the rule that interface text lives in properties files. */
class ArchitectureTest {
	private static final List<String> LAYERS = List.of("messages", "optimization", "optimization\\.contracts",
			"statistics", "multistage",
			"provisioning", "model", "solver\\.[a-z]+",
			"reformulation\\..*", "model\\.edit",
			"planning", "io", "report", "cli", "workbench", "diagram", "application", "sirius", ".*\\.ui");
	private static final Pattern OURS = Pattern.compile("org\\.caudal\\.(?!thirdparty)([a-z.]+)");
	private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
	private static final Pattern PACKAGE_OF_CLASS = Pattern
			.compile("(?m)^import (?:static )?(org\\.caudal[a-z0-9.]*)\\.[A-Z]");
	private static final Pattern TEXT_KEY = Pattern.compile("Messages\\s*\\.text\\(\\s*\"([\\w.]*\\w)\"");

	static List<Path> bundles() throws IOException {
		try (Stream<Path> folders = Files.list(Project.ROOT.resolve("bundles"))) {
			return folders.filter(folder -> Files.exists(folder.resolve("META-INF"))).toList();
		}
	}

	private static int layer(String name) {
		return IntStream.range(0, LAYERS.size()).filter(i -> name.matches(LAYERS.get(i))).findFirst().orElseThrow();
	}

	@ParameterizedTest
	@MethodSource("bundles")
	void usesOnlyTheLayersAboveIt(Path bundle) throws IOException {
		String name = bundle.getFileName().toString().substring("org.caudal.".length());
		Attributes headers = new Manifest(
				new ByteArrayInputStream(Files.readAllBytes(bundle.resolve("META-INF/MANIFEST.MF"))))
				.getMainAttributes();
		String needs = headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
		for (String used : OURS.matcher(needs).results().map(match -> match.group(1)).toList()) {
			assertTrue(layer(used) < layer(name), name + " uses " + used);
			assertFalse(used.matches("solver.*|reformulation.*") && !name.equals(used + ".ui"),
					name + " knows " + used);
		}
		assertEquals(layer(name) >= layer("workbench"), needs.matches(".*org\\.eclipse\\.(swt|jface|ui|e4).*"),
				name + " and SWT");
		if (name.matches("optimization|statistics|multistage|solver.*|reformulation.*")) {
			assertFalse(needs.matches(".*org\\.(eclipse\\.emf|caudal\\.model).*"), name + " knows the model");
		}
	}

	@ParameterizedTest
	@MethodSource("bundles")
	void hasNoCycleAmongItsPackages(Path bundle) throws IOException {
		Map<String, Set<String>> uses = new TreeMap<>();
		try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
			for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
				String source = Files.readString(file);
				String own = PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
				PACKAGE_OF_CLASS.matcher(source).results().map(match -> match.group(1))
						.filter(used -> !used.equals(own))
						.forEach(uses.computeIfAbsent(own, any -> new TreeSet<>())::add);
			}
		}
		// Packages that use none of the others are peeled off, until only cycles and their users are left.
		int before;
		do {
			before = uses.size();
			uses.values().forEach(used -> used.retainAll(uses.keySet()));
			uses.values().removeIf(Set::isEmpty);
		} while (uses.size() < before);
		assertEquals(Map.of(), uses);
	}

	@ParameterizedTest
	@MethodSource("bundles")
	void everyTextKeyHasItsText(Path bundle) throws IOException {
		Properties texts = new Properties();
		Set<String> missing = new TreeSet<>();
		try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
			for (Path file : files.filter(Files::isRegularFile).toList()) {
				if (file.endsWith("messages.properties")) {
					texts.load(new StringReader(Files.readString(file)));
				}
				TEXT_KEY.matcher(Files.readString(file)).results().forEach(match -> missing.add(match.group(1)));
			}
		}
		missing.removeAll(texts.stringPropertyNames());
		assertEquals(Set.of(), missing);
	}
}
