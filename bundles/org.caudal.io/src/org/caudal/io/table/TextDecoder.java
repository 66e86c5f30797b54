package org.caudal.io.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.apache.commons.io.ByteOrderMark;
import org.caudal.io.FileException;

/** Finds the encoding of a text file: its byte-order mark, else UTF-16 or UTF-8 if it fits, else Windows-1252. */
final class TextDecoder {
	private static final Charset WINDOWS = Charset.forName("windows-1252");
	private static final List<ByteOrderMark> MARKS = List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE,
			ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

	private TextDecoder() {
	}

	static String read(Path file) throws FileException {
		try {
			return decode(Files.readAllBytes(file));
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
	}

	private static String decode(byte[] bytes) {
		for (ByteOrderMark mark : MARKS) {
			if (bytes.length >= mark.length()
					&& Arrays.equals(bytes, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
				return new String(bytes, mark.length(), bytes.length - mark.length(),
						Charset.forName(mark.getCharsetName()));
			}
		}
		if (bytes.length >= 2 && bytes[0] == 0 != (bytes[1] == 0)) {
			return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
		}
		try {
			return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
		} catch (CharacterCodingException e) {
			return new String(bytes, WINDOWS);
		}
	}
}
