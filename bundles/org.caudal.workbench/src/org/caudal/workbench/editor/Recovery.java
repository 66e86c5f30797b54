package org.caudal.workbench.editor;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

import org.caudal.io.UserFolder;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.StudyResource;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * A copy of unsaved work, for after a crash. Each editor holds a lock on a file beside its copy, so a copy whose lock
 * is free was left by a workbench that is gone.
 */
public final class Recovery {
	/** How long after the last edit the copy is made. */
	private static final int DELAY_MILLIS = 1000;

	private static final String LOCK = ".lock";
	/** One thread, so that copies and removals happen in order. */
	private static final ExecutorService WRITER = Executors
			.newSingleThreadExecutor(task -> new Thread(task, "Caudal recovery"));

	private final Path lockFile = folder().resolve(UUID.randomUUID() + LOCK);
	private final Study study;
	private final BooleanSupplier unsaved;
	private final Supplier<Optional<Path>> source;
	private FileChannel lock;

	/** Keeps a copy whenever a study has unsaved work, for as long as a widget lives. */
	public Recovery(StudySession session, Widget owner, BooleanSupplier unsaved, Supplier<Optional<Path>> source) {
		study = session.study();
		this.unsaved = unsaved;
		this.source = source;
		Runnable update = this::update;
		session.listen(owner, () -> owner.getDisplay().timerExec(DELAY_MILLIS, update), Topic.STUDY);
		owner.addListener(SWT.Dispose, event -> {
			owner.getDisplay().timerExec(-1, update);
			close();
		});
	}

	/** Offers back whatever a crash left behind. */
	public static void offer(IWorkbenchWindow window) {
		File[] locks = folder().toFile().listFiles((folder, name) -> name.endsWith(LOCK));
		for (File lockFile : locks == null ? new File[0] : locks) {
			try (FileChannel channel = FileChannel.open(lockFile.toPath(), StandardOpenOption.READ,
					StandardOpenOption.WRITE)) {
				if (channel.tryLock() != null) {
					offer(window, lockFile.toPath(),
							new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8));
				}
			} catch (IOException e) {
				Platform.getLog(Recovery.class).warn("Unsaved work could not be read back from " + lockFile, e);
			}
		}
	}

	private static void offer(IWorkbenchWindow window, Path lockFile, String origin) throws IOException {
		if (Files.exists(copyOf(lockFile))) {
			StudyInput input = new StudyInput(Optional.of(origin).filter(text -> !text.isEmpty()).map(Path::of),
					StudyResource.read(copyOf(lockFile)), Optional.empty(), true);
			int answer = MessageDialog.open(MessageDialog.QUESTION, window.getShell(), Messages.text("recovery.title"),
					Controls.literal(Messages.text("recovery.question", input.getName())), SWT.NONE,
					Messages.text("recovery.recover"), Messages.text("recovery.discard"),
					Messages.text("recovery.later"));
			if (answer == 0) {
				new StudyOpener(window).recover(input);
			} else if (answer != 1) {
				return;
			}
		}
		// After the new editor's own copy has been written.
		write(() -> remove(lockFile));
	}

	/** Waits for what is being written, so that a clean exit leaves nothing to offer. */
	public static void flush() {
		CompletableFuture.runAsync(() -> {
		}, WRITER).join();
	}

	/** Makes the copy now, or removes it if all is saved. */
	public void update() {
		if (unsaved.getAsBoolean()) {
			keep(StudyResource.copy(study), source.get());
		} else {
			discard();
		}
	}

	private void keep(Study copy, Optional<Path> origin) {
		write(() -> {
			if (lock == null) {
				Files.createDirectories(folder());
				lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
				lock.lock();
			}
			lock.truncate(0).write(StandardCharsets.UTF_8.encode(origin.map(Path::toString).orElse("")), 0);
			AtomicFile.write(copyOf(lockFile), out -> StudyResource.write(copy, out));
		});
	}

	void discard() {
		write(() -> Files.deleteIfExists(copyOf(lockFile)));
	}

	private void close() {
		write(() -> {
			Files.deleteIfExists(copyOf(lockFile));
			if (lock != null) {
				lock.close();
			}
			Files.deleteIfExists(lockFile);
		});
	}

	private static void remove(Path lockFile) throws IOException {
		Files.deleteIfExists(copyOf(lockFile));
		Files.deleteIfExists(lockFile);
	}

	private interface Work {
		void run() throws IOException;
	}

	private static void write(Work work) {
		WRITER.execute(() -> {
			try {
				work.run();
			} catch (IOException e) {
				Platform.getLog(Recovery.class).warn("Unsaved work could not be kept for recovery", e);
			}
		});
	}

	private static Path copyOf(Path lockFile) {
		return lockFile.resolveSibling(lockFile.getFileName().toString().replace(LOCK, "." + StudyResource.EXTENSION));
	}

	private static Path folder() {
		return UserFolder.path().resolve("recovery");
	}
}
