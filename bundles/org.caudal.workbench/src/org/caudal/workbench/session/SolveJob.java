package org.caudal.workbench.session;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** One solve, in the background. Its callbacks run on the interface thread. */
final class SolveJob extends Job {
	private final Planner planner;
	private final Runnable progressed;
	private final Consumer<Optional<Result>> finished;
	private final AtomicBoolean reportQueued = new AtomicBoolean();
	private volatile Progress progress = new Progress(Double.NaN, Double.NaN);
	private volatile boolean stopped;

	SolveJob(Planner planner, Runnable progressed, Consumer<Optional<Result>> finished) {
		super(Messages.text("solve.job"));
		this.planner = planner;
		this.progressed = progressed;
		this.finished = finished;
	}

	Progress progress() {
		return progress;
	}

	/** Unlike cancelling, this also gives a result if the job has not begun. */
	void stop() {
		stopped = true;
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		try {
			Result result = planner.solve(SolveOptions.DEFAULT, watching(monitor));
			Controls.later(() -> finished.accept(Optional.of(result)));
		} catch (PlanningException e) {
			fail(e.getMessage());
		} catch (OutOfMemoryError e) {
			fail(Messages.text("solve.memory"));
		} catch (RuntimeException e) {
			Platform.getLog(SolveJob.class).error("The solve failed", e);
			fail(Messages.text("solve.fault", e));
		}
		return Status.OK_STATUS;
	}

	private void fail(String reason) {
		Controls.later(() -> {
			finished.accept(Optional.empty());
			MessageDialog.openError(Controls.dialogParent(), Messages.text("solve.failed"),
					Controls.literal(reason));
		});
	}

	private SolveMonitor watching(IProgressMonitor monitor) {
		return new SolveMonitor() {
			@Override
			public boolean isCancelled() {
				return stopped || monitor.isCanceled();
			}

			@Override
			public void report(Progress latest) {
				progress = latest;
				// A solver may report thousands of times a second.
				if (reportQueued.compareAndSet(false, true)) {
					Controls.later(() -> Display.getCurrent().timerExec(200, () -> {
						reportQueued.set(false);
						progressed.run();
					}));
				}
			}
		};
	}
}
