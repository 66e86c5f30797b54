package org.caudal.archives;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.io.FilenameUtils;

/** The files and folders of one archive, by their names in it. */
final class Contents {
	private static final int EXECUTABLE = 0100755;

	private final SortedMap<String, Path> files = new TreeMap<>();

	/**
	 * Adds all that is in a folder, under a prefix that is empty or ends with a slash. Empty folders count: p2 needs
	 * one of its own, and cannot make it in a read-only installation.
	 */
	void add(String prefix, Path folder) throws IOException {
		try (Stream<Path> all = Files.walk(folder)) {
			all.skip(1).forEach(file -> files.put(prefix
					+ FilenameUtils.separatorsToUnix(folder.relativize(file).toString())
					+ (Files.isDirectory(file) ? "/" : ""), file));
		}
	}

	void remove(Predicate<String> name) {
		files.keySet().removeIf(name);
	}

	/** The symbolic names of the bundles in the product and on its update site. */
	Set<String> bundles() {
		return files.keySet().stream().filter(name -> name.matches("(site/)?plugins/.+"))
				.map(name -> name.replaceFirst("^(site/)?plugins/([^/]+)_\\d+\\.\\d+\\.\\d+.*", "$2"))
				.collect(Collectors.toSet());
	}

	void writeZip(Path archive, String top) throws IOException {
		try (ZipOutputStream zip = new ZipOutputStream(open(archive))) {
			for (Map.Entry<String, Path> file : files.entrySet()) {
				zip.putNextEntry(new ZipEntry(top + "/" + file.getKey()));
				copy(file.getValue(), zip);
			}
		}
	}

	/** Modes follow from names, so that an archive made on Windows has them too. */
	void writeTar(Path archive, String top) throws IOException {
		try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(open(archive)), "UTF-8")) {
			tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
			for (Map.Entry<String, Path> file : files.entrySet()) {
				TarArchiveEntry entry = new TarArchiveEntry(top + "/" + file.getKey());
				entry.setSize(entry.isDirectory() ? 0 : Files.size(file.getValue()));
				if (file.getKey().matches("caudal|runtime/(bin/.+|lib/jspawnhelper|lib/jexec)")) {
					entry.setMode(EXECUTABLE);
				}
				tar.putArchiveEntry(entry);
				copy(file.getValue(), tar);
				tar.closeArchiveEntry();
			}
		}
	}

	private static void copy(Path file, OutputStream archive) throws IOException {
		if (Files.isRegularFile(file)) {
			Files.copy(file, archive);
		}
	}

	private static OutputStream open(Path archive) throws IOException {
		return new BufferedOutputStream(Files.newOutputStream(archive));
	}
}
