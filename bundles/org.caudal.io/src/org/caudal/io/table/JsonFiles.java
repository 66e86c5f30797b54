package org.caudal.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.messages.Messages;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;

/** Reads JSON strictly, and says where it is broken. */
public final class JsonFiles {
	private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

	private JsonFiles() {
	}

	/** The document in a file of any encoding. */
	public static JsonElement read(Path file) throws FileException {
		return parse(file, TextDecoder.read(file));
	}

	static JsonElement parse(Path file, String text) throws FileException {
		new CellBudget(file).spend(0, StringUtils.countMatches(text, ','));
		try (JsonReader reader = new JsonReader(new StringReader(text))) {
			reader.setStrictness(Strictness.STRICT);
			JsonElement document = JsonParser.parseReader(reader);
			// A strict reader refuses whatever follows the document.
			reader.peek();
			return document;
		} catch (IOException | JsonParseException e) {
			Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
			boolean known = place.find();
			throw new FileException(file,
					Messages.text("json.damaged", known ? place.group(1) : "1", known ? place.group(2) : "1"));
		}
	}
}
