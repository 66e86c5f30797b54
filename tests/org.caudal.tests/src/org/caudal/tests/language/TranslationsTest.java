package org.caudal.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.study.Example;
import org.caudal.messages.StoredText;
import org.caudal.messages.Template;
import org.caudal.model.CaudalPackage;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.tests.Project;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every English text has its Spanish, with the same placeholders, and no Spanish is left over. */
class TranslationsTest {
	private static final String SPANISH = "_es.properties";
	private static final Set<String> NOT_TEXT = Set.of("build.properties", "topics.properties");
	/** Their English is elsewhere. */
	private static final Set<String> SPANISH_ONLY = Set.of("metamodel", "examples", "labels", "terms");

	@Test
	void everyFileHasItsSpanish() throws IOException {
		List<String> faults = new ArrayList<>();
		List<Path> files = files(".properties", "bundles", "features", "releng/org.caudal.site");
		for (Path file : files) {
			String name = file.getFileName().toString();
			if (name.endsWith(SPANISH)) {
				assertTrue(SPANISH_ONLY.contains(name.replace(SPANISH, ""))
						|| files.contains(file.resolveSibling(name.replace(SPANISH, ".properties"))), file::toString);
			} else if (!NOT_TEXT.contains(name)) {
				Map<String, String> english = read(file);
				Map<String, String> spanish = read(spanishOf(file));
				faults.addAll(keyFaults(spanishOf(file), english.keySet(), spanish.keySet()));
				english.keySet().stream().filter(spanish::containsKey)
						.filter(key -> !Set.copyOf(Template.of(english.get(key)).slots())
								.equals(Set.copyOf(Template.of(spanish.get(key)).slots())))
						.forEach(key -> faults.add(spanishOf(file) + " has other placeholders in " + key));
			}
		}
		assertFalse(files.isEmpty());
		assertEquals("", String.join("\n", faults));
	}

	@Test
	void theMetamodelHasItsSpanish() throws IOException {
		Set<String> keys = new TreeSet<>();
		for (EClassifier type : CaudalPackage.eINSTANCE.getEClassifiers()) {
			if (type instanceof EClass kind) {
				keys.add(kind.getName() + ".help");
				if (EcoreUtil.getAnnotation(kind, "http://caudal.org/kind", "label") != null) {
					keys.add(kind.getName() + ".label");
				}
				kind.getEStructuralFeatures().forEach(feature -> keys.addAll(keysOf(feature)));
			} else if (type instanceof EEnum choices) {
				// Symbols such as MWh are the same in every language.
				choices.getELiterals().stream().filter(choice -> choice.getLiteral().matches("[a-z_]+"))
						.forEach(choice -> keys.add(choices.getName() + "." + choice.getName() + ".label"));
			}
		}
		Path file = Project.ROOT.resolve("bundles/org.caudal.model/src/metamodel" + SPANISH);
		assertEquals(List.of(), keyFaults(file, keys, read(file).keySet()));
	}

	private static List<String> keysOf(EStructuralFeature feature) {
		String key = feature.getEContainingClass().getName() + "." + feature.getName();
		if (Column.exists(feature) && Column.of(feature).unit("").matches(".*\\b[a-z]{3,}\\b.*")) {
			return List.of(key + ".label", key + ".help", key + ".unit");
		}
		return Column.exists(feature) || StudyTable.all().stream().anyMatch(table -> table.feature() == feature)
				? List.of(key + ".label", key + ".help")
				: List.of();
	}

	@Test
	void whatASweepVariesAndHowItsRunsEndHaveTheirSpanish() throws Throwable {
		for (String word : Stream.of(Axes.SPECIAL.stream(),
				Arrays.stream(RunTotals.State.values()).map(RunTotals.State::id)).flatMap(words -> words).toList()) {
			assertNotEquals(word, Spanish.get(() -> Vocabulary.term(word)));
		}
	}

	@Test
	void everyExampleHasItsSpanish() throws IOException, FileException {
		Path file = Project.ROOT.resolve("bundles/org.caudal.io/src/examples" + SPANISH);
		assertEquals(List.of(), keyFaults(file, Example.all().stream()
				.flatMap(example -> Stream.of(example.name() + ".name", example.name() + ".notes"))
				.collect(Collectors.toSet()), read(file).keySet()));
	}

	@Test
	void everyLabelOfTheViewpointAndTheMenusIsAKey() throws IOException {
		for (Path file : files("plugin.xml", "bundles")) {
			assertKeys(Files.readString(file), file.getParent());
		}
		Path sirius = Project.ROOT.resolve("bundles/org.caudal.sirius");
		assertKeys(Files.readString(sirius.resolve("description/caudal.odesign")), sirius);
	}

	private static void assertKeys(String xml, Path bundle) throws IOException {
		assertEquals(List.of(), matches("\\b(label|tooltip)=\"(?!%|Caudal\")[^\"]+\"", xml), bundle::toString);
		Set<String> keys = read(bundle.resolve("plugin" + SPANISH)).keySet();
		matches("(?<=[\"']%)[\\w.-]+", xml).forEach(key -> assertTrue(keys.contains(key), bundle + " lacks " + key));
		assertTrue(keys.isEmpty() || Files.readString(bundle.resolve("build.properties")).contains("plugin" + SPANISH),
				bundle + " does not ship its Spanish");
	}

	/** Sirius is not here, so the fragments for it are not tried. */
	@Test
	void eclipseHasEveryKeyThatWeTranslate() throws IOException {
		int tried = 0;
		for (Path manifest : files("MANIFEST.MF", "releng/spanish")) {
			Path fragment = manifest.getParent().getParent();
			for (String host : matches("(?<=Fragment-Host: )\\S+", Files.readString(manifest))) {
				for (Path file : files(SPANISH, fragment.toString())) {
					URL original = Platform.getBundle(host)
							.getEntry(fragment.relativize(file).toString().replace('\\', '/').replace("_es.", "."));
					Properties english = new Properties();
					try (InputStream in = original.openStream()) {
						english.load(in);
					}
					read(file).forEach((key, spanish) -> {
						assertTrue(english.containsKey(key), host + " has no " + key);
						assertEquals(Set.copyOf(matches("\\{\\d}", english.getProperty(key))),
								Set.copyOf(matches("\\{\\d}", spanish)), key);
					});
					tried++;
				}
			}
		}
		assertTrue(tried > 0);
	}

	@ParameterizedTest
	@ValueSource(strings = { "model", "planning", "io", "report", "optimization", "reformulation.classical" })
	void everySentenceIsStoredInEnglishAndShownAgainInSpanish(String bundle) throws Throwable {
		Path file = Project.ROOT.resolve("bundles/org.caudal." + bundle + "/src/messages.properties");
		Map<String, String> spanish = read(spanishOf(file));
		List<String> faults = new ArrayList<>();
		for (Map.Entry<String, String> entry : read(file).entrySet()) {
			if (entry.getValue().matches("(?s).*(\\w{3,} .*){3}") && spanish.containsKey(entry.getKey())) {
				String english = filled(entry.getValue(), "1,234.5", "12,345");
				String shown = filled(spanish.get(entry.getKey()), "1.234,5", "12.345");
				Stream.of(List.of(english, Spanish.get(() -> StoredText.of(shown))),
						List.of(shown, Spanish.get(() -> StoredText.shown(english))))
						.filter(pair -> !pair.get(0).equals(pair.get(1)))
						.forEach(pair -> faults.add(entry.getKey() + ": " + String.join(" <> ", pair)));
			}
		}
		assertEquals("", String.join("\n", faults));
	}

	private static String filled(String format, String decimal, String whole) {
		Template template = Template.of(format);
		StringBuilder text = new StringBuilder(template.literals().get(0));
		for (int i = 0; i < template.slots().size(); i++) {
			Template.Slot slot = template.slots().get(i);
			boolean isUnit = i > 0 && template.literals().get(i).isEmpty();
			text.append(isUnit ? " MW" : switch (slot.format()) {
			case "s" -> slot.argument() % 2 == 0 ? decimal : "Mercado" + slot.argument();
			case "d" -> slot.argument();
			case ",d" -> whole;
			default -> decimal;
			}).append(template.literals().get(i + 1));
		}
		return text.toString();
	}

	private static List<String> keyFaults(Path file, Set<String> needed, Set<String> present) {
		return Stream.concat(needed.stream().filter(key -> !present.contains(key)).map(key -> file + " lacks " + key),
				present.stream().filter(key -> !needed.contains(key)).map(key -> file + " has a surplus " + key))
				.toList();
	}

	private static List<String> matches(String pattern, String text) {
		return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
	}

	private static Path spanishOf(Path file) {
		return file.resolveSibling(file.getFileName().toString().replace(".properties", SPANISH));
	}

	private static List<Path> files(String ending, String... folders) throws IOException {
		List<Path> found = new ArrayList<>();
		for (String folder : folders) {
			try (Stream<Path> all = Files.walk(Project.ROOT.resolve(folder))) {
				all.filter(file -> file.toString().endsWith(ending))
						.filter(file -> !Project.ROOT.relativize(file).toString().matches(".*\\btarget\\b.*"))
						.forEach(found::add);
			}
		}
		return found;
	}

	/** Nothing if there is no such file. Fails on a key that is given twice. */
	private static Map<String, String> read(Path file) throws IOException {
		Map<String, String> texts = new TreeMap<>();
		if (Files.exists(file)) {
			try (Reader in = Files.newBufferedReader(file)) {
				new Properties() {
					private static final long serialVersionUID = 1L;

					@Override
					public synchronized Object put(Object key, Object value) {
						assertFalse(texts.containsKey(key), () -> file + " has " + key + " twice");
						return texts.put((String) key, (String) value);
					}
				}.load(in);
			}
		}
		return texts;
	}
}
