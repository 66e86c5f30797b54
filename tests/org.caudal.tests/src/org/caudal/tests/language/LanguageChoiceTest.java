package org.caudal.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.tests.Project;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the start script with a Java that only prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LanguageChoiceTest {
	@TempDir
	private Path folder;

	@ParameterizedTest
	@CsvSource({ "'', '', C.UTF-8, ''", "es, '', C, es", "ES_co.UTF-8, en, C, es", "en, es, es_ZZ.UTF-8, en",
			"'', es, C, es", "fr, es, C, es", "'', '', es_ZZ.UTF-8, es", "'', en, es_ZZ.UTF-8, en" })
	void theVariableComesBeforeThePreferenceAndThatBeforeTheSystem(String variable, String preference, String system,
			String expected) throws IOException, InterruptedException {
		Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
		Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
		assertTrue(java.toFile().setExecutable(true));
		Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"17\"\n");
		Files.writeString(folder.resolve("preferences.properties"), "#\ndecimalMark=COMMA\nlanguage=" + preference);
		ProcessBuilder builder = new ProcessBuilder("sh",
				Project.ROOT.resolve("features/org.caudal.feature/rootfiles/caudal").toString(), "check", "study");
		builder.environment().putAll(Map.of("JAVA_HOME", folder.toString(), "CAUDAL_HOME", folder.toString(),
				"CAUDAL_LANG", variable, "LC_ALL", system));
		Process process = builder.start();
		String arguments = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertEquals(0, process.waitFor());
		assertEquals(expected, arguments.lines().filter(line -> line.startsWith("-Dosgi.nl="))
				.map(line -> line.substring(line.indexOf('=') + 1)).collect(Collectors.joining()));
	}
}
