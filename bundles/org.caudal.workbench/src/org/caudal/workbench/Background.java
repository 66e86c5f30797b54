package org.caudal.workbench;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.PlanningException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;

/** Does a control's work off the interface thread. New work cancels the old, and so does the control's end. */
public final class Background {
	private final Widget owner;
	private Optional<Job> latest = Optional.empty();

	/** Work that can be cancelled, and may fail with a message for the user. */
	@FunctionalInterface
	public interface Work<T> {
		/** Runs off the interface thread. */
		T run(BooleanSupplier cancelled) throws FileException, ValueException, PlanningException;
	}

	/** Takes the control that shows the outcome. */
	public Background(Widget owner) {
		this.owner = owner;
		owner.addListener(SWT.Dispose, event -> cancel());
	}

	/** Starts work. One of the two callbacks then runs on the interface thread, unless the work was cancelled. */
	public <T> void run(String title, Work<T> work, Consumer<T> done, Consumer<String> failed) {
		cancel();
		Job job = Job.create(title, (ICoreRunnable) monitor -> {
			Optional<Job> self = Optional.of(Job.getJobManager().currentJob());
			Runnable outcome = attempt(work, monitor::isCanceled, done, failed);
			Controls.later(() -> {
				if (!owner.isDisposed() && latest.equals(self)) {
					outcome.run();
				}
			});
		});
		latest = Optional.of(job);
		job.schedule();
	}

	/**
	 * Does work behind a progress dialog that can cancel it. Empty if it was cancelled, or failed, which is then said.
	 */
	public static <T> Optional<T> await(Shell shell, String title, Work<T> work) {
		AtomicReference<T> value = new AtomicReference<>();
		AtomicReference<String> failure = new AtomicReference<>();
		try {
			Keyboard.busyWhile(shell, monitor -> {
				monitor.beginTask(title, IProgressMonitor.UNKNOWN);
				Runnable outcome = attempt(work, monitor::isCanceled, value::set, failure::set);
				if (!monitor.isCanceled()) {
					outcome.run();
				}
			});
		} catch (InvocationTargetException | InterruptedException e) {
			failure.set(Objects.toString(e.getCause(), e.toString()));
		}
		if (failure.get() != null) {
			MessageDialog.openError(shell, title, Controls.literal(Fields.reworded(failure.get())));
		}
		return Optional.ofNullable(value.get());
	}

	/** Drops the work under way, if any. */
	public void cancel() {
		latest.ifPresent(Job::cancel);
		latest = Optional.empty();
	}

	private static <T> Runnable attempt(Work<T> work, BooleanSupplier cancelled, Consumer<T> done,
			Consumer<String> failed) {
		try {
			T value = work.run(cancelled);
			return () -> done.accept(value);
		} catch (FileException | ValueException | PlanningException e) {
			return () -> failed.accept(e.getMessage());
		} catch (CancellationException e) {
			return () -> failed.accept(Messages.text("work.stopped"));
		} catch (OutOfMemoryError e) {
			return () -> failed.accept(Messages.text("solve.memory"));
		} catch (RuntimeException e) {
			Platform.getLog(Background.class).error("Background work failed", e);
			return () -> failed.accept(Messages.text("solve.fault", e));
		}
	}
}
