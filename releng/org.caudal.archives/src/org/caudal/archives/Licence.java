package org.caudal.archives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

import com.google.gson.JsonParser;

/**
 * A licence.
 *
 * @param id its SPDX identifier where it has one, and otherwise its name
 * @param url where the component's makers keep its text, or an empty string
 */
record Licence(String id, String url) {
	private static final Map<String, String> SPELLINGS = Map.of(
			".*Apache.*2\\.0", "Apache-2.0",
			".*(Eclipse Public|EPL).*1\\.0", "EPL-1.0",
			".*(Eclipse Public|EPL).*2\\.0", "EPL-2.0",
			"GNU Lesser GPL 2\\.1", "LGPL-2.1-only");

	/** Takes a name as a POM spells it. */
	static Licence named(String name, String url) {
		return new Licence(SPELLINGS.entrySet().stream().filter(spelling -> name.matches(spelling.getKey()))
				.map(Map.Entry::getValue).findFirst().orElse(name), url);
	}

	String markdown() {
		return url.isEmpty() ? id : "[" + id + "](" + url + ")";
	}

	/** Its text in the SPDX list, if it is there. */
	Optional<String> standardText() throws IOException {
		try (InputStream json = Licence.class.getResourceAsStream("/resources/stdlicenses/" + id + ".json")) {
			return json == null ? Optional.empty()
					: Optional.of(JsonParser.parseString(new String(json.readAllBytes(), StandardCharsets.UTF_8))
							.getAsJsonObject().get("licenseText").getAsString());
		}
	}
}
