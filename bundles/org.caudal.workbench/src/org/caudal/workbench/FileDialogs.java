package org.caudal.workbench;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.storage.AtomicFile;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks for files, and writes them without holding up the interface. */
public final class FileDialogs {
	private static final String LAST_FOLDER = "lastFolder";

	private FileDialogs() {
	}

	/** Writes a file. */
	@FunctionalInterface
	public interface Writing {
		/** Runs off the interface thread. */
		void run() throws FileException;
	}

	/** Asks for an existing file. Takes a description, then its patterns. */
	public static Optional<Path> open(Shell shell, String title, String description, String patterns) {
		return ask(dialog(shell, SWT.OPEN, title, description, patterns));
	}

	/** Asks for one or more existing files; none if the user gives up. */
	public static List<Path> openSeveral(Shell shell, String title, String description, String patterns) {
		FileDialog dialog = dialog(shell, SWT.OPEN | SWT.MULTI, title, description, patterns);
		return ask(dialog).stream()
				.flatMap(first -> Arrays.stream(dialog.getFileNames()).sorted().map(first::resolveSibling)).toList();
	}

	/** Asks where to save a file, and gives it the extension if the user did not. */
	public static Optional<Path> save(Shell shell, String title, String baseName, String extension) {
		FileDialog dialog = dialog(shell, SWT.SAVE, title, "*." + extension, "*." + extension);
		dialog.setFileName(baseName.replaceAll("[\\\\/:*?\"<>|]", "-") + "." + extension);
		dialog.setOverwrite(true);
		return ask(dialog).flatMap(path -> {
			if (StudyForm.extension(path).equals(extension)) {
				return Optional.of(path);
			}
			Path completed = path.resolveSibling(path.getFileName() + "." + extension);
			return Optional.of(completed).filter(file -> !Files.exists(file)
					|| MessageDialog.openQuestion(shell, title, Messages.text("file.replace", file)));
		});
	}

	/** Asks for a folder. */
	public static Optional<Path> folder(Shell shell, String title) {
		DirectoryDialog dialog = new DirectoryDialog(shell);
		dialog.setText(title);
		dialog.setFilterPath(lastFolder());
		return Optional.ofNullable(dialog.open()).map(Path::of);
	}

	/** Writes while the window shows that it is busy, and says why if that fails. Returns whether it worked. */
	public static boolean write(Shell shell, Writing writing) {
		AtomicReference<String> failure = new AtomicReference<>();
		try {
			Keyboard.busyWhile(shell, monitor -> {
				try {
					writing.run();
				} catch (FileException e) {
					failure.set(e.getMessage());
				}
			});
		} catch (InvocationTargetException | InterruptedException e) {
			failure.set(Objects.toString(e.getCause(), e.toString()));
		}
		if (failure.get() != null) {
			MessageDialog.openError(shell, Messages.text("file.notSaved"), Controls.literal(failure.get()));
		}
		return failure.get() == null;
	}

	/** Writes one file atomically, in the same way. */
	public static boolean write(Shell shell, Path file, AtomicFile.Content content) {
		return write(shell, () -> {
			try {
				AtomicFile.write(file, content);
			} catch (IOException e) {
				throw FileException.writing(file, e);
			}
		});
	}

	private static FileDialog dialog(Shell shell, int style, String title, String description, String patterns) {
		FileDialog dialog = new FileDialog(shell, style);
		dialog.setText(title);
		dialog.setFilterPath(lastFolder());
		dialog.setFilterNames(new String[] { description });
		dialog.setFilterExtensions(new String[] { patterns });
		return dialog;
	}

	private static Optional<Path> ask(FileDialog dialog) {
		Optional<Path> answer = Optional.ofNullable(dialog.open()).map(Path::of);
		answer.ifPresent(path -> settings().put(LAST_FOLDER, path.getParent().toString()));
		return answer;
	}

	private static String lastFolder() {
		return Objects.requireNonNullElse(settings().get(LAST_FOLDER), System.getProperty("user.dir"));
	}

	/** What the workbench remembers from one run to the next. */
	public static IDialogSettings settings() {
		return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(FileDialogs.class)).getDialogSettings();
	}

	/** Asks how numbers are written where they could be read either way; empty if the user gives up. */
	public static Optional<DecimalMark> askDecimalMark(Shell shell) {
		int answer = MessageDialog.open(MessageDialog.QUESTION, shell, Messages.text("decimal.title"),
				Messages.text("decimal.question"), SWT.NONE, Messages.text("decimal.point"),
				Messages.text("decimal.comma"), IDialogConstants.CANCEL_LABEL);
		return answer == 0 || answer == 1 ? Optional.of(DecimalMark.values()[answer]) : Optional.empty();
	}

	/** Asks how dates are written where they could be read either way; empty if the user gives up. */
	public static Optional<DateOrder> askDateOrder(Shell shell) {
		int answer = MessageDialog.open(MessageDialog.QUESTION, shell, Messages.text("dates.title"),
				Messages.text("dates.question"), SWT.NONE, Messages.text("dates.day"), Messages.text("dates.month"),
				IDialogConstants.CANCEL_LABEL);
		return answer == 0 || answer == 1 ? Optional.of(DateOrder.values()[answer]) : Optional.empty();
	}

	/** A name for files made from an editor's study. */
	public static String baseName(IEditorPart editor) {
		return editor.getTitle().replaceFirst("(?i)\\.(caudal|xlsx|caudalplan|caudalpolicy)$", "");
	}
}
