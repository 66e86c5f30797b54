package org.caudal.natives;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes each Linux library in a folder look for those that it needs only beside itself, and then in the system.
 * <p>
 * OR-Tools' build of HiGHS has a search path of empty entries, and each of those means the current folder, which may be
 * a study that someone sent. The libraries are 64-bit little-endian ELF files.
 */
public final class PinSearchPaths {
	private static final byte[] OWN_FOLDER = "$ORIGIN\0".getBytes(StandardCharsets.US_ASCII);
	private static final long IDENTITY = 0x01_02_464c457fL;
	private static final long IDENTITY_BITS = 0xffff_ffffffffL;
	private static final int SECTION_TABLE_FIELD = 0x28;
	private static final int SECTION_COUNT_FIELD = 0x3c;
	private static final int SECTION_BYTES = 0x40;
	private static final int TYPE_FIELD = 0x04;
	private static final int OFFSET_FIELD = 0x18;
	private static final int LINK_FIELD = 0x28;
	private static final int SHT_DYNAMIC = 6;
	private static final int DT_NULL = 0;
	private static final int DT_RPATH = 15;
	private static final int DT_RUNPATH = 29;

	private PinSearchPaths() {
	}

	/** Takes the folder. */
	public static void main(String[] arguments) throws IOException {
		try (DirectoryStream<Path> libraries = Files.newDirectoryStream(Path.of(arguments[0]))) {
			for (Path library : libraries) {
				pin(library);
			}
		}
	}

	private static void pin(Path library) throws IOException {
		ByteBuffer elf = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
		if ((elf.getLong(0) & IDENTITY_BITS) != IDENTITY) {
			throw new IOException(library + " is not a 64-bit little-endian ELF file");
		}
		for (int path : searchPaths(elf, library)) {
			if (!elf.slice(path, OWN_FOLDER.length).equals(ByteBuffer.wrap(OWN_FOLDER))) {
				for (int i = 0; i < OWN_FOLDER.length - 1; i++) {
					if (elf.get(path + i) == 0) {
						throw new IOException(library + " has a search path too short to be written over");
					}
				}
				Files.write(library, elf.put(path, OWN_FOLDER).array());
			}
		}
	}

	/** Where in the file each search path begins. */
	private static List<Integer> searchPaths(ByteBuffer elf, Path library) throws IOException {
		int table = (int) elf.getLong(SECTION_TABLE_FIELD);
		for (int index = 0; index < elf.getChar(SECTION_COUNT_FIELD); index++) {
			int section = table + index * SECTION_BYTES;
			if (elf.getInt(section + TYPE_FIELD) == SHT_DYNAMIC) {
				long strings = elf.getLong(table + elf.getInt(section + LINK_FIELD) * SECTION_BYTES + OFFSET_FIELD);
				List<Integer> paths = new ArrayList<>();
				int entry = (int) elf.getLong(section + OFFSET_FIELD);
				for (; elf.getLong(entry) != DT_NULL; entry += 2 * Long.BYTES) {
					if (elf.getLong(entry) == DT_RPATH || elf.getLong(entry) == DT_RUNPATH) {
						paths.add((int) (strings + elf.getLong(entry + Long.BYTES)));
					}
				}
				return paths;
			}
		}
		throw new IOException(library + " has no dynamic section");
	}
}
