package org.caudal.report.analysis;

import java.nio.file.Path;

import org.caudal.io.FileException;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.experiment.Experiment;
import org.caudal.report.ResultArchive;

/** A comparison or a sweep, together with its study. */
public final class ExperimentFile {
	/** The extension of such files, without the dot. */
	public static final String EXTENSION = "caudalruns";
	private static final ResultArchive ARCHIVE = new ResultArchive("runs_format", 2);

	private ExperimentFile() {
	}

	/** The bytes of an experiment's file. */
	public static AtomicFile.Content content(Experiment experiment) {
		return ARCHIVE.content(experiment.study(), ExperimentJson.of(experiment));
	}

	/** Reads one. */
	public static Experiment read(Path file) throws FileException {
		return ARCHIVE.read(file, ExperimentJson::experiment);
	}
}
