package org.caudal.workbench.editor;

import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.model.Study;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A study that has been read, ready for an editor.
 *
 * @param path where it came from
 * @param study the study
 */
public record StudyInput(Path path, Study study) implements IEditorInput {
	@Override
	public boolean exists() {
		return Files.exists(path);
	}

	@Override
	public ImageDescriptor getImageDescriptor() {
		return null;
	}

	@Override
	public String getName() {
		return path.getFileName().toString();
	}

	@Override
	public IPersistableElement getPersistable() {
		return null;
	}

	@Override
	public String getToolTipText() {
		return path.toString();
	}

	@Override
	public <T> T getAdapter(Class<T> type) {
		return null;
	}
}
