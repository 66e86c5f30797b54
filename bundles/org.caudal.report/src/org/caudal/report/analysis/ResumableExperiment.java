package org.caudal.report.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

import org.caudal.io.UserFolder;
import org.caudal.model.Study;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.Experimenter;
import org.caudal.planning.experiment.Journal;

/** An experiment that, unless it is a comparison, goes on from where the same one was interrupted. */
public final class ResumableExperiment {
	private final Optional<FolderJournal> journal;
	private final Experimenter experimenter;

	/** Copies a valid study, so call it on the thread that edits it. */
	public ResumableExperiment(Study study, Design design, SolveOptions options) {
		journal = Optional.of(new FolderJournal(UserFolder.path().resolve("sweeps")))
				.filter(any -> design.kind() != Experiment.Kind.COMPARISON);
		experimenter = new Experimenter(study, design, options, journal.isPresent() ? journal.get() : Journal.NONE);
	}

	/** Keeps the plans from now on, and returns the list to which each is added when it is found. */
	public List<ComparisonReport.Named> keepPlans() {
		List<ComparisonReport.Named> plans = new CopyOnWriteArrayList<>();
		experimenter.onPlan((label, result) -> plans.add(new ComparisonReport.Named(label, new PlanReport(result))));
		return plans;
	}

	/** Runs until all are done or it is cancelled, and tells how many have ended so far. */
	public Experiment run(BooleanSupplier cancelled, IntConsumer progress) {
		Experiment experiment = experimenter.run(cancelled, progress);
		return journal.map(kept -> kept.close(experiment)).orElse(experiment);
	}
}
