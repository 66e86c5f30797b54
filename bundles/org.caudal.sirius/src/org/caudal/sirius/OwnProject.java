package org.caudal.sirius;

import java.nio.file.Path;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/**
 * The project that holds the {@code .aird} files of studies outside the workspace, so that nothing is left beside them.
 */
final class OwnProject implements IWorkbenchListener {
	private static final OwnProject SAVER = new OwnProject();

	private OwnProject() {
	}

	/** The file for a study, without its extension. */
	static IFile fileFor(Path study) throws CoreException {
		IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Caudal");
		if (!project.exists()) {
			project.create(null);
		}
		project.open(null);
		project.refreshLocal(IResource.DEPTH_ONE, null);
		PlatformUI.getWorkbench().addWorkbenchListener(SAVER);
		return project.getFile(study.getFileName() + "-" + Integer.toHexString(study.toString().hashCode()));
	}

	@Override
	public boolean preShutdown(IWorkbench workbench, boolean forced) {
		return true;
	}

	/** The IDE saves its workspace on exit. Caudal's own window knows of none. */
	@Override
	public void postShutdown(IWorkbench workbench) {
		SafeRunner.run(() -> ResourcesPlugin.getWorkspace().save(true, null));
	}
}
