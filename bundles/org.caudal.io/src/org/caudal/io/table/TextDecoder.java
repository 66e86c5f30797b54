package org.caudal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.apache.commons.io.ByteOrderMark;
import org.caudal.io.FileException;
import org.caudal.model.schema.Limits;

/** Finds the encoding of a text file: its byte-order mark, else UTF-16 or UTF-8 if it fits, else Windows-1252. */
final class TextDecoder {
	private static final Charset WINDOWS = Charset.forName("windows-1252");
	private static final List<ByteOrderMark> MARKS = List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE,
			ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

	private TextDecoder() {
	}

	static String read(Path file) throws FileException {
		try (InputStream in = Files.newInputStream(file)) {
			return decode(Limits.read(in));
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
		return decodeMixed(ByteBuffer.wrap(bytes));
	}

	/** Byte by byte, so that a file that was edited in both encodings is right in both parts. */
	private static String decodeMixed(ByteBuffer bytes) {
		CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
		CharBuffer text = CharBuffer.allocate(bytes.remaining());
		while (decoder.decode(bytes, text, true).isError()) {
			text.put(new String(new byte[] { bytes.get() }, WINDOWS));
		}
		return text.flip().toString();
	}
}
