package org.caudal.workbench.session;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.planning.PlanningException;
import org.caudal.report.analysis.RunReport;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** One run of a study, in the background. Its callbacks run on the interface thread. */
abstract class RunJob extends Job {
	private static final int MILLIS_BETWEEN_REPORTS = 250;

	private final String failure;
	private final AtomicBoolean reportQueued = new AtomicBoolean();
	private Runnable progressed;
	private Consumer<Optional<RunReport>> finished;
	private volatile boolean stopped;

	/** Takes its name, and the title of the dialog that says why it failed. */
	RunJob(String name, String failure) {
		super(name);
		this.failure = failure;
	}

	/** Does the work. Empty if nothing new came of it. */
	abstract Optional<RunReport> work(BooleanSupplier cancelled) throws PlanningException;

	void start(Runnable onProgress, Consumer<Optional<RunReport>> onFinish) {
		progressed = onProgress;
		finished = onFinish;
		schedule();
	}

	/** Unlike cancelling, this also gives a result if the job has not begun. */
	void stop() {
		stopped = true;
	}

	/** Says that there is progress. A solver may do so thousands of times a second. */
	void announce() {
		if (reportQueued.compareAndSet(false, true)) {
			Controls.later(() -> Display.getCurrent().timerExec(MILLIS_BETWEEN_REPORTS, () -> {
				reportQueued.set(false);
				progressed.run();
			}));
		}
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		try {
			Optional<RunReport> report = work(() -> stopped || monitor.isCanceled());
			Controls.later(() -> finished.accept(report));
		} catch (PlanningException e) {
			fail(e.getMessage());
		} catch (OutOfMemoryError e) {
			fail(Messages.text("solve.memory"));
		} catch (RuntimeException e) {
			Platform.getLog(RunJob.class).error("The run failed", e);
			fail(Messages.text("solve.fault", e));
		}
		return Status.OK_STATUS;
	}

	private void fail(String reason) {
		Controls.later(() -> {
			finished.accept(Optional.empty());
			MessageDialog.openError(Controls.dialogParent(), failure, Controls.literal(reason));
		});
	}
}
