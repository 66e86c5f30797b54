package org.caudal.workbench.session;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

import org.caudal.io.FileException;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.runs.RunCard;
import org.caudal.report.runs.RunFolder;

/** One of a study's finished runs. Its result may still be only on disk. {@link RunHistory} changes it. */
public final class Run {
	private final AtomicReference<RunCard> card;
	private volatile Optional<RunReport> report = Optional.empty();
	private volatile Optional<RunFolder> folder = Optional.empty();
	private volatile boolean atRisk;

	/** One that has just been made or opened. */
	Run(RunCard card, RunReport report) {
		this.card = new AtomicReference<>(card);
		this.report = Optional.of(report);
	}

	/** One that was found in a folder. */
	Run(RunCard card, RunFolder folder) {
		this.card = new AtomicReference<>(card);
		this.folder = Optional.of(folder);
	}

	/** Its name, its result in brief, and what was changed for it. */
	public RunCard card() {
		return card.get();
	}

	void change(UnaryOperator<RunCard> change) {
		card.updateAndGet(change);
	}

	/** Its result, if that needs no reading. */
	Optional<RunReport> loaded() {
		return report;
	}

	/** Whether closing the study would lose it. */
	boolean isAtRisk() {
		return atRisk;
	}

	void markAtRisk() {
		atRisk = true;
	}

	/** Reads its result if need be. This and the methods below are not for the interface thread. */
	RunReport load() throws FileException {
		if (report.isEmpty()) {
			report = Optional.of(folder.orElseThrow().read(card()));
		}
		return report.get();
	}

	void keepIn(RunFolder target) throws FileException {
		try {
			if (!folder.equals(Optional.of(target))) {
				if (report.isPresent()) {
					target.write(card(), report.get());
				} else {
					target.copy(card(), folder.orElseThrow());
				}
			}
			folder = Optional.of(target);
		} finally {
			atRisk = folder.isEmpty();
		}
	}

	void storeCard() throws FileException {
		if (folder.isPresent()) {
			folder.get().update(card());
		}
	}

	void erase() throws FileException {
		if (folder.isPresent()) {
			folder.get().delete(card());
		}
	}
}
