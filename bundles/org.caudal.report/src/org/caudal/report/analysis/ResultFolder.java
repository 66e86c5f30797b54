package org.caudal.report.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.apache.commons.io.FilenameUtils;
import org.caudal.io.FileException;
import org.caudal.io.OutputFolder;
import org.caudal.io.table.Cell;
import org.caudal.io.table.CsvReader;
import org.caudal.io.table.CsvWriter;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.Result;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.Json;
import org.caudal.report.PlanFile;
import org.caudal.report.ResultJson;
import org.caudal.report.ResultTables;
import org.caudal.report.compare.ComparisonData;
import org.caudal.report.policy.PolicyFile;
import org.caudal.report.policy.PolicySheets;

import com.google.gson.JsonObject;

/** A folder for the files of one result. An earlier result there is replaced whole; other files are left alone. */
public final class ResultFolder {
	private static final String SUMMARY_FILE = ResultTables.SUMMARY + ".csv";
	private static final String JSON_FILE = "result.json";
	private static final String PLAN_FILE = "plan." + PlanFile.EXTENSION;

	private static final String POLICY_FILE = "policy." + PolicyFile.EXTENSION;
	private static final String RUNS_FILE = "runs." + ExperimentFile.EXTENSION;

	private final OutputFolder folder;

	/** Checks at once that nothing of the user's is in the way, so that a long solve is not wasted. */
	public ResultFolder(Path path) throws FileException {
		folder = new OutputFolder(path, name -> List.of(JSON_FILE, PLAN_FILE, POLICY_FILE, RUNS_FILE).contains(name)
				|| name.endsWith(".csv") && isResultTable(FilenameUtils.getBaseName(name)));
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

	/** Whether a table of this name is part of some kind of result. */
	public static boolean isResultTable(String name) {
		return List.of(ExperimentReport.RUNS, FrontierReport.POINTS).contains(name)
				|| ComparisonData.NAMES.contains(name)
				|| Stream.concat(ResultTables.names(), PolicySheets.names()).anyMatch(name::equals);
	}

	/** The plan, policy or experiment in a folder that was written here; any other path is returned as it is. */
	public static Path savedIn(Path path) {
		return Stream.of(PLAN_FILE, POLICY_FILE, RUNS_FILE).map(path::resolve).filter(Files::exists).findFirst()
				.orElse(path);
	}

	private static boolean holdsResult(Path path) throws FileException {
		Path summary = path.resolve(SUMMARY_FILE);
		return Files.exists(summary) && CsvReader.read(summary).lines().stream().limit(1).anyMatch(
				header -> header.cells().stream().map(Cell::text).toList().equals(ResultTables.SUMMARY_HEADER));
	}

	/** Writes the tables as CSV, the JSON, and the plan with its study. */
	public void write(Result result) throws FileException {
		write(ResultTables.of(result), ResultJson.of(result),
				result.plan().isEmpty() ? Map.of() : Map.of(PLAN_FILE, PlanFile.content(result)));
	}

	/** The same for a policy. */
	public void write(PolicyResult result) throws FileException {
		PolicyReport report = new PolicyReport(result);
		write(report.sheets(), report.json(),
				result.policy().isEmpty() ? Map.of() : Map.of(POLICY_FILE, PolicyFile.content(result)));
	}

	/** The same for a comparison or a sweep. */
	public void write(Experiment experiment) throws FileException {
		Report report = ExperimentReport.of(experiment);
		write(report.sheets(), report.json(), Map.of(RUNS_FILE, ExperimentFile.content(experiment)));
	}

	/** The tables and the JSON of some runs side by side. A saved result in the folder is not given up for them. */
	public void write(ComparisonReport report) throws FileException {
		Path saved = savedIn(folder.folder());
		if (!saved.equals(folder.folder())) {
			throw new FileException(saved, Messages.text("folder.saved"));
		}
		write(report.sheets(), report.json(), Map.of());
	}

	private void write(List<OutputTable> tables, JsonObject json, Map<String, AtomicFile.Content> saved)
			throws FileException {
		Map<String, AtomicFile.Content> files = CsvWriter.files(tables);
		files.put(JSON_FILE, out -> out.write((Json.text(json) + "\n").getBytes(StandardCharsets.UTF_8)));
		files.putAll(saved);
		folder.write(files);
	}
}
