package org.caudal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.caudal.io.FileException;
import org.caudal.io.OutputFolder;
import org.caudal.io.table.Cell;
import org.caudal.io.table.CsvReader;
import org.caudal.io.table.CsvWriter;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.report.internal.Messages;

/** A folder for the files of one result. An earlier result there is replaced whole; other files are left alone. */
public final class ResultFolder {
	private static final String SUMMARY_FILE = ResultTables.SUMMARY + ".csv";
	private static final String JSON_FILE = "result.json";
	private static final String PLAN_FILE = "plan." + PlanFile.EXTENSION;

	private final OutputFolder folder;

	/** Checks at once that nothing of the user's is in the way, so that a long solve is not wasted. */
	public ResultFolder(Path path) throws FileException {
		Set<String> names = new HashSet<>(List.of(SUMMARY_FILE, JSON_FILE, PLAN_FILE, ResultTables.PROFITS + ".csv"));
		Arrays.stream(Quantity.values()).forEach(quantity -> names.add(quantity.id() + ".csv"));
		folder = new OutputFolder(path, names::contains);
		try {
			if (Files.exists(path) && !Files.isDirectory(path)) {
				throw new FileAlreadyExistsException(path.toString());
			}
			List<Path> existing = folder.existingFiles();
			if (!existing.isEmpty() && !holdsResult(path)) {
				throw new FileException(existing.get(0), Messages.text("folder.foreign"));
			}
		} catch (IOException e) {
			throw FileException.writing(path, e);
		}
	}

	private static boolean holdsResult(Path path) throws FileException {
		Path summary = path.resolve(SUMMARY_FILE);
		return Files.exists(summary) && CsvReader.read(summary).lines().stream().limit(1).anyMatch(
				header -> header.cells().stream().map(Cell::text).toList().equals(ResultTables.SUMMARY_HEADER));
	}

	/** Writes the tables as CSV, the JSON, and the plan with its study. */
	public void write(Result result) throws FileException {
		Map<String, AtomicFile.Content> files = CsvWriter.files(ResultTables.of(result));
		files.put(JSON_FILE,
				out -> out.write((Json.text(ResultJson.of(result)) + "\n").getBytes(StandardCharsets.UTF_8)));
		result.plan().ifPresent(plan -> files.put(PLAN_FILE, PlanFile.content(result)));
		folder.write(files);
	}
}
