package org.caudal.tests.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Changes what is inside zip archives. */
final class Archives {
	private Archives() {
	}

	/** The names of an archive's entries. */
	static List<String> entries(Path archive) throws IOException {
		try (ZipFile zip = new ZipFile(archive.toFile())) {
			return zip.stream().map(ZipEntry::getName).toList();
		}
	}

	/** Changes one entry, as text with a character for each byte. */
	static void edit(Path archive, String name, UnaryOperator<String> change) throws IOException {
		ByteArrayOutputStream changed = new ByteArrayOutputStream();
		try (ZipFile zip = new ZipFile(archive.toFile()); ZipOutputStream out = new ZipOutputStream(changed)) {
			for (ZipEntry entry : Collections.list(zip.entries())) {
				String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
				out.putNextEntry(new ZipEntry(entry.getName()));
				out.write((entry.getName().equals(name) ? change.apply(text) : text)
						.getBytes(StandardCharsets.ISO_8859_1));
			}
		}
		Files.write(archive, changed.toByteArray());
	}
}
