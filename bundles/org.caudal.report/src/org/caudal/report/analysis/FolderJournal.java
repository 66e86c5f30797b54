package org.caudal.report.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.apache.commons.io.FileUtils;
import org.caudal.io.FileException;
import org.caudal.io.table.JsonFiles;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.Journal;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.Json;

/** Keeps each finished run in a file of its own, until the sweep that it belongs to is complete. */
public final class FolderJournal implements Journal {
	private final Path folder;
	private final Set<Path> used = ConcurrentHashMap.newKeySet();
	private volatile Optional<String> failure = Optional.empty();

	/** The folder is made when it is first needed. */
	public FolderJournal(Path folder) {
		this.folder = folder;
	}

	@Override
	public Optional<RunTotals> find(String key) {
		if (used.contains(folder.resolve(key + ".json"))) {
			// The twin of a run of this sweep, whose time should be its own.
			return Optional.empty();
		}
		try {
			return Optional.of(ExperimentJson.totals(JsonFiles.read(file(key)).getAsJsonObject()));
		} catch (FileException | RuntimeException absentOrDamaged) {
			return Optional.empty();
		}
	}

	@Override
	public void keep(String key, RunTotals totals) {
		try {
			AtomicFile.write(file(key),
					out -> out.write(Json.text(ExperimentJson.of(totals)).getBytes(StandardCharsets.UTF_8)));
		} catch (IOException e) {
			failure = Optional.of(FileException.writing(folder, e).getMessage());
		}
	}

	/** Forgets the runs of a complete experiment. For any other, says whether it can be resumed. */
	public Experiment close(Experiment experiment) {
		if (experiment.isComplete()) {
			used.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
			return experiment;
		}
		return experiment.withNote(
				failure.map(reason -> Messages.text("journal.failed", reason)).orElse(Messages.text("journal.resume")));
	}

	private Path file(String key) {
		Path file = folder.resolve(key + ".json");
		used.add(file);
		return file;
	}
}
