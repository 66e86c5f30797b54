package org.caudal.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.storage.StudyResource;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;

/** Sirius's session of a study: the {@code .aird} file with its diagrams and tables. */
record Aird(Object session, Study study, boolean justOpened) {

	private static final URI VIEWPOINT = URI.createURI("viewpoint:/org.caudal.sirius/Caudal");

	private static final Map<String, Boolean> OFF_THE_UNDO_STACK = Map.of("no_undo", true, "no_validation", true);

	/** Sirius neither hears of such a change nor marks the file as modified. */
	private static final Map<String, Boolean> UNNOTICED = Map.of("no_undo", true, "no_validation", true, "no_triggers",
			true, "silent", true, "validate_edit", false);

	/** The session that holds a study; empty once it has been closed. */
	static Optional<Aird> of(Study study) {
		return Optional.ofNullable(Sirius.call(Sirius.sessions(), "getSession", study))
				.map(session -> new Aird(session, study, false));
	}

	/** Opens the session of a study's file, making whatever is missing. Call this in the background. */
	static Aird open(Path file, IProgressMonitor monitor) throws CoreException, IOException {
		// Sirius would show a damaged study as an empty one.
		StudyResource.read(file);
		Optional<IFile> inWorkspace = Arrays
				.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())).findFirst();
		URI location = inWorkspace.map(Aird::location).orElse(URI.createFileURI(file.toString()));
		URI aird = inWorkspace.isPresent() ? location.trimFileExtension() : location(OwnProject.fileFor(file));
		Object session = Sirius.call(Sirius.sessions(), "getSession", aird.appendFileExtension("aird"), monitor);
		boolean closed = !(Boolean) Sirius.call(session, "isOpen");
		if (closed) {
			Sirius.call(session, "open", monitor);
		}
		Resource resource = domain(session).getResourceSet().getResource(location, true);
		Aird opened = new Aird(session, (Study) resource.getContents().get(0), closed);
		opened.complete(monitor);
		return opened;
	}

	private static URI location(IFile file) {
		return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
	}

	private static EditingDomain domain(Object session) {
		return (EditingDomain) Sirius.call(session, "getTransactionalEditingDomain");
	}

	private void complete(IProgressMonitor monitor) {
		Object viewpoint = Sirius.call(Sirius.viewpoints(), "getViewpoint", VIEWPOINT);
		// As in the built-in editor, positions that the file lacks are no reason to write it.
		inTransaction(UNNOTICED, () -> Places.complete(study));
		inTransaction(OFF_THE_UNDO_STACK, () -> {
			if (!((Collection<?>) Sirius.call(session, "getSemanticResources")).contains(study.eResource())) {
				Sirius.call(session, "addSemanticResource", study.eResource().getURI(), monitor);
			}
			Sirius.call(Sirius.viewpointSelection(), "selectViewpoint", viewpoint, session, true, monitor);
		});
	}

	EditingDomain domain() {
		return domain(session);
	}

	/** The study's diagrams and tables. */
	List<EObject> representations() {
		return ((Collection<?>) Sirius.call(Sirius.dialects(), "getRepresentations", study, session)).stream()
				.map(EObject.class::cast).toList();
	}

	/** Names the diagrams and tables in today's language. Sirius keeps the names that they were made with. */
	void retitle() {
		for (Object descriptor : (Collection<?>) Sirius.call(Sirius.dialects(), "getRepresentationDescriptors", study,
				session)) {
			String key = (String) Sirius.call(Sirius.call(descriptor, "getDescription"), "getLabel");
			String title = new ColumnServices().localised(study, key);
			if (!title.equals(Sirius.call(descriptor, "getName"))) {
				Sirius.call(descriptor, "setName", title);
			}
		}
	}

	/** Opens the editor of a diagram or a table, or brings it to the front. */
	IEditorPart edit(EObject representation) {
		return (IEditorPart) Sirius.call(Sirius.dialectEditors(), "openEditor", session, representation,
				new NullProgressMonitor());
	}

	/** Changes what is drawn, with no step to undo. A session that was saved stays saved. */
	void redraw(Runnable change) {
		boolean saved = !isDirty();
		inTransaction(OFF_THE_UNDO_STACK, change);
		if (saved && isDirty()) {
			save(new NullProgressMonitor());
		}
	}

	boolean isDirty() {
		return Sirius.call(session, "getStatus").toString().equals("DIRTY");
	}

	void save(IProgressMonitor monitor) {
		Sirius.call(session, "save", monitor);
	}

	void close() {
		Sirius.call(session, "close", new NullProgressMonitor());
	}

	private void inTransaction(Map<String, Boolean> options, Runnable change) {
		Object transaction = Sirius.call(domain(), "startTransaction", false, options);
		try {
			change.run();
		} finally {
			Sirius.call(transaction, "commit");
		}
	}
}
