package org.caudal.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.runs.Changes;
import org.caudal.report.runs.Fingerprint;
import org.caudal.report.runs.RunCard;
import org.caudal.report.runs.RunFolder;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/**
 * The finished runs of an open study, which it keeps beside the study's file. Use it on the interface thread. All
 * reading and writing is done in order on another, so a study that is opened again finds what was last written.
 */
public final class RunHistory {
	private static final ExecutorService DISK = Executors
			.newSingleThreadExecutor(task -> new Thread(task, "Caudal runs"));

	private final StudySession session;
	private final List<Run> runs = new ArrayList<>();
	private final Set<String> problems = new LinkedHashSet<>();
	private Optional<RunFolder> folder = Optional.empty();
	private Optional<String> inputs = Optional.empty();

	/** Work on the disk. */
	@FunctionalInterface
	interface Task {
		/** Returns what is left to do on the interface thread. */
		Runnable run() throws FileException;
	}

	RunHistory(StudySession session) {
		this.session = session;
	}

	/** Waits for what is being written, so that quitting loses no run. */
	public static void flush() {
		CompletableFuture.runAsync(() -> {
		}, DISK).join();
	}

	/** The runs, oldest first. */
	public List<Run> all() {
		return List.copyOf(runs);
	}

	/** Why some runs are not listed, or are not kept. */
	public List<String> problems() {
		return List.copyOf(problems);
	}

	/** Takes the {@link #problems} as read. A run that is not kept still counts as unsaved work. */
	public void dismissProblems() {
		problems.clear();
		session.fire(Topic.RUNS);
	}

	/** Whether closing the study would lose a run. */
	public boolean hasUnkept() {
		return runs.stream().anyMatch(Run::isAtRisk);
	}

	/** Whether a run was made for the inputs that the study has now. */
	public boolean matches(Run run) {
		if (inputs.isEmpty()) {
			inputs = Optional.of(Fingerprint.of(session.study()));
		}
		return inputs.get().equals(run.card().gist().inputs());
	}

	/** The run that another's changes are from, if it is still there. */
	public Optional<Run> before(Run run) {
		return run.card().changes().flatMap(changes -> runs.stream().filter(
				other -> other.card().number() == changes.since() && !other.card().made().isAfter(run.card().made()))
				.reduce((one, later) -> later));
	}

	/** Keeps the runs with a study's file or folder from now on, and lists those that are there. */
	void keepWith(Path study, Runnable listed) {
		problems.clear();
		folder = RunFolder.of(study);
		List<Run> own = all();
		folder.ifPresent(target -> {
			own.forEach(run -> keep(run, target));
			submit(() -> {
				RunFolder.Listing listing = target.list();
				return () -> {
					adopt(listing, target);
					listed.run();
				};
			}, problems::add);
		});
	}

	private void adopt(RunFolder.Listing listing, RunFolder source) {
		Set<String> known = runs.stream().map(run -> run.card().id()).collect(Collectors.toSet());
		listing.cards().stream().filter(card -> !known.contains(card.id()))
				.forEach(card -> runs.add(new Run(card, source)));
		runs.sort(Comparator.comparing((Run run) -> run.card().number()).thenComparing(run -> run.card().made()));
		problems.addAll(listing.problems());
	}

	/** Adds a run, whose plants keep the colours that they have had. One that has a file of its own cannot be lost. */
	Run add(RunReport report, String name, boolean hasOwnFile) {
		Optional<Run> last = runs.stream().reduce((one, later) -> later);
		RunReport coloured = last.map(run -> report.coloured(run.card().colours())).orElse(report);
		Run run = new Run(RunCard.of(last.map(before -> before.card().number() + 1).orElse(1), name, coloured),
				coloured);
		runs.add(run);
		if (folder.isEmpty() && !hasOwnFile) {
			run.markAtRisk();
		}
		last.ifPresent(before -> submit(() -> {
			Changes changes = Changes.between(before.card().number(), before.load(), coloured);
			run.change(card -> card.with(changes));
			return RunHistory::nothing;
		}, problems::add));
		folder.ifPresent(target -> keep(run, target));
		return run;
	}

	private void keep(Run run, RunFolder target) {
		submit(() -> {
			run.keepIn(target);
			return RunHistory::nothing;
		}, reason -> problems.add(Messages.text("runs.notKept", reason)));
	}

	void rename(Run run, String name) {
		run.change(card -> card.named(name));
		submit(() -> {
			run.storeCard();
			return RunHistory::nothing;
		}, reason -> explain(Messages.text("runs.rename"), reason));
	}

	/** A run leaves the list only once its files are gone. */
	void delete(Run run, Runnable deleted) {
		submit(() -> {
			run.erase();
			return () -> {
				runs.remove(run);
				deleted.run();
			};
		}, reason -> explain(Messages.text("runs.delete"), reason));
	}

	/** Does a task that the user asked for, and says why if it fails. */
	void read(Task task) {
		submit(task, reason -> explain(Messages.text("runs.unread"), reason));
	}

	/** Does one that they did not ask for, and so only notes a failure. */
	void readQuietly(Task task) {
		submit(task, problems::add);
	}

	void studyChanged() {
		inputs = Optional.empty();
	}

	private void submit(Task task, Consumer<String> failed) {
		DISK.execute(() -> {
			Runnable next = attempt(task, failed);
			if (PlatformUI.isWorkbenchRunning()) {
				Controls.later(() -> {
					next.run();
					session.fire(Topic.RUNS);
				});
			}
		});
	}

	private static Runnable attempt(Task task, Consumer<String> failed) {
		try {
			return task.run();
		} catch (FileException e) {
			return () -> failed.accept(e.getMessage());
		} catch (OutOfMemoryError e) {
			return () -> failed.accept(Messages.text("solve.memory"));
		} catch (RuntimeException e) {
			Platform.getLog(RunHistory.class).error("Work on the runs failed", e);
			return () -> failed.accept(Messages.text("solve.fault", e));
		}
	}

	private static void explain(String title, String reason) {
		MessageDialog.openError(Controls.dialogParent(), title, Controls.literal(reason));
	}

	private static void nothing() {
		// The views are told after every task.
	}
}
