package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.caudal.model.schema.StudyTable;
import org.caudal.tests.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The manual as the build leaves it, and the topics that F1 opens in it. */
class ManualTest {
	private static final Path MANUAL = Project.ROOT.resolve("releng/org.caudal.manual/target/manual");
	private static final Pattern ADDRESS = Pattern.compile("<\\w+ [^>]*?(?:href|src)=\"(?!https?:)([^\"]*)\"");
	private static final Pattern SCREEN = Pattern.compile(
			"(?m)^(public )?final class \\w+ (extends \\w*(Page|SessionView|Dialog|Part)|implements StudyPage)\\b");
	private static final Map<Path, String> PAGES = new HashMap<>();
	private static final Properties TOPICS = new Properties();

	@BeforeAll
	static void read() throws IOException {
		for (Path file : files(MANUAL, ".html")) {
			PAGES.put(file, Files.readString(file));
		}
		try (Reader reader = Files.newBufferedReader(Project.ROOT
				.resolve("bundles/org.caudal.workbench/src/org/caudal/workbench/help/topics.properties"))) {
			TOPICS.load(reader);
		}
	}

	private static List<Path> files(Path folder, String ending) throws IOException {
		try (Stream<Path> files = Files.walk(folder)) {
			return files.filter(file -> file.toString().endsWith(ending)).toList();
		}
	}

	private static boolean leadsSomewhere(Path page, String address) {
		String[] parts = address.split("#", 2);
		Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
		return parts.length == 1 ? target.startsWith(MANUAL) && Files.isRegularFile(target)
				: PAGES.getOrDefault(target, "").contains(" id=\"" + parts[1] + "\"");
	}

	@Test
	void everyLinkAnchorAndPictureLeadsSomewhere() {
		List<String> broken = new ArrayList<>();
		PAGES.forEach((page, html) -> ADDRESS.matcher(html).results().map(match -> match.group(1))
				.filter(address -> !leadsSomewhere(page, address))
				.forEach(address -> broken.add(MANUAL.relativize(page) + ": " + address)));
		assertEquals(List.of(), broken);
	}

	@Test
	void everyPageIsWellFormedAndNeedsNoNetwork() throws Exception {
		for (Map.Entry<Path, String> page : PAGES.entrySet()) {
			DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(page.getKey().toFile());
			assertFalse(page.getValue().contains("src=\"http"), page.getKey().toString());
		}
	}

	@Test
	void theContentsListEveryEnglishPage() {
		String contents = PAGES.get(MANUAL.resolve("index.html"));
		String list = contents.substring(contents.indexOf("<nav>"), contents.indexOf("</nav>"));
		assertEquals(List.of(), PAGES.keySet().stream().map(page -> MANUAL.relativize(page).toString())
				.map(name -> name.replace('\\', '/')).filter(name -> !name.matches("es/.*|about.html"))
				.filter(name -> !list.contains("\"" + name + "\"")).toList());
	}

	@Test
	void everyTopicHasItsPage() {
		assertEquals(List.of(), TOPICS.stringPropertyNames().stream().map(TOPICS::getProperty)
				.filter(address -> !leadsSomewhere(MANUAL.resolve("index.html"), address)).toList());
	}

	@Test
	void everyScreenHasATopicAndEveryTopicItsScreen() throws IOException {
		List<String> names = new ArrayList<>(StudyTable.all().stream().map(table -> "table." + table.name()).toList());
		List<String> screens = new ArrayList<>();
		for (Path bundle : ArchitectureTest.bundles()) {
			for (Path file : files(bundle.resolve("src"), ".java")) {
				String name = bundle.resolve("src").relativize(file).toString().replaceAll("[/\\\\]", ".");
				names.add(name);
				if (SCREEN.matcher(Files.readString(file)).find()) {
					screens.add(name);
				}
			}
		}
		assertFalse(screens.isEmpty());
		// These only hold other pages.
		screens.removeIf(name -> name.matches(".*\\.(StudyEditor|PageGroup)\\.java"));
		screens.removeIf(name -> TOPICS.stringPropertyNames().stream().anyMatch(name::startsWith));
		assertEquals(List.of(), screens);
		assertEquals(List.of(), TOPICS.stringPropertyNames().stream().filter(key -> !key.startsWith("org.eclipse."))
				.filter(key -> names.stream().noneMatch(name -> name.startsWith(key))).toList());
	}
}
