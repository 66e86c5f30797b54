package org.caudal.workbench.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.report.analysis.RunReport;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A study that has been read or made, ready for an editor.
 *
 * @param source the file or folder that it came from, if any
 * @param study the study, with all its elements placed
 * @param result a saved plan or policy that came with it
 * @param unsaved whether it holds work that is in no file
 */
public record StudyInput(Optional<Path> source, Study study, Optional<RunReport> result, boolean unsaved)
		implements IEditorInput {
	/** A study that is in no file yet. */
	public static StudyInput of(Study study) {
		return new StudyInput(Optional.empty(), study, Optional.empty(), false);
	}

	@Override
	public boolean exists() {
		return false;
	}

	@Override
	public ImageDescriptor getImageDescriptor() {
		return null;
	}

	@Override
	public String getName() {
		return source.map(Path::getFileName).map(Path::toString)
				.orElse(Objects.requireNonNullElse(study.getSettings().getName(), Messages.text("study.untitled")));
	}

	@Override
	public IPersistableElement getPersistable() {
		return null;
	}

	@Override
	public String getToolTipText() {
		return source.map(Path::toString).orElse(getName());
	}

	@Override
	public <T> T getAdapter(Class<T> type) {
		return null;
	}
}
