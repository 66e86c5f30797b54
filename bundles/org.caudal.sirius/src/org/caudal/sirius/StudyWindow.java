package org.caudal.sirius;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.commands.SolveBar;
import org.caudal.workbench.editor.DiskWatch;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Ties the Sirius editors of one study to the window: the toolbar, the selection, the results and the problems. */
final class StudyWindow implements IPartListener2 {
	private static final String FORM_VIEW = "org.caudal.workbench.views.properties";
	private static final Map<Study, StudyWindow> OPEN = new HashMap<>();

	private final IWorkbenchPage page;
	private final Aird aird;
	private final StudySession session;
	/** Stands for this object's life, for the session's listeners. */
	private final Shell life = new Shell();
	private final ISelectionListener selecting = this::selected;
	private final DiskWatch watch = new DiskWatch(this::changedOnDisk);

	private int runsSeen;

	private StudyWindow(IWorkbenchPage page, Aird aird) {
		this.page = page;
		this.aird = aird;
		session = SharedStudy.sessionOf(aird.study());
		SolveBar.addTo(page.getWorkbenchWindow());
		Positions.follow(aird);
		page.addPartListener(this);
		page.addPostSelectionListener(selecting);
		session.listen(life, this::redraw, Topic.RUNS, Topic.PERIOD, Topic.STUDY);
		session.listen(life, this::showFailure, Topic.RUNS);
		session.listen(life, this::reveal, Topic.FOCUS);
		file().ifPresent(watch::expect);
	}

	/** Follows a study that is open in Sirius, if nothing does yet. */
	static StudyWindow follow(IWorkbenchPage page, Aird aird) {
		return OPEN.computeIfAbsent(aird.study(), study -> new StudyWindow(page, aird));
	}

	/** Follows a study if one of Sirius's editors has it. */
	static void followIfShown(Study study) {
		for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
			if (!editors(window.getActivePage(), study).isEmpty()) {
				Aird.of(study).ifPresent(aird -> follow(window.getActivePage(), aird));
			}
		}
	}

	/** The file of a study that is outside the workspace. */
	static Optional<Path> fileOf(Study study) {
		return Optional.ofNullable(study.eResource().getURI().toFileString()).map(Path::of);
	}

	/** Opens every diagram and table. */
	void openAll(boolean justOpened) {
		List<EObject> all = aird.representations();
		aird.redraw(() -> all.forEach(representation -> Sirius.call(Sirius.dialects(), "refresh", representation,
				new NullProgressMonitor())));
		aird.redraw(() -> all.forEach(Positions::apply));
		List<IEditorPart> editors = all.stream().map(aird::edit).toList();
		TablesEditor.open(page, session);
		SafeRunner.run(() -> page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_CREATE));
		page.activate(editors.get(0));
		if (justOpened) {
			// Making the diagrams, sizing columns and routing lines is no work of the user's, to be saved or undone.
			Controls.later(() -> {
				aird.save(new NullProgressMonitor());
				session.stack().flush();
			});
		}
		redraw();
	}

	@Override
	public void partBroughtToTop(IWorkbenchPartReference reference) {
		Controls.later(this::markProblems);
	}

	@Override
	public void partClosed(IWorkbenchPartReference reference) {
		Controls.later(() -> {
			if (!life.isDisposed() && editors().isEmpty()) {
				close();
			}
		});
	}

	private void close() {
		OPEN.remove(aird.study());
		life.dispose();
		watch.close();
		session.runs().stop();
		page.removePartListener(this);
		page.removePostSelectionListener(selecting);
		TablesEditor.close(page, session);
		if (OPEN.isEmpty() && page.findView(FORM_VIEW) != null) {
			page.hideView(page.findView(IPageLayout.ID_PROP_SHEET));
		}
		if (aird.justOpened()) {
			aird.close();
		}
	}

	private List<IEditorPart> editors() {
		return editors(page, aird.study());
	}

	private static List<IEditorPart> editors(IWorkbenchPage page, Study study) {
		return Arrays.stream(page.getEditorReferences()).map(reference -> reference.getEditor(false))
				.filter(editor -> Sirius.representation(editor).flatMap(shown -> Sirius.target(shown, Study.class))
						.equals(Optional.of(study)))
				.toList();
	}

	private void redraw() {
		List<IEditorPart> diagrams = editors().stream()
				.filter(editor -> Sirius.representation(editor).flatMap(Positions::kindOf).isPresent()).toList();
		if (session.runs().shown().isPresent()) {
			aird.redraw(() -> diagrams.forEach(editor -> Sirius.call(Sirius.dialects(), "refresh",
					Sirius.representation(editor).orElseThrow(), new NullProgressMonitor())));
		}
		markProblems();
		page.getWorkbenchWindow().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
	}

	/** Only the diagram in front is validated, because Sirius clears the marks of all the others. */
	private void markProblems() {
		IEditorPart editor = page.getActiveEditor();
		if (editors().contains(editor) && Sirius.representation(editor).flatMap(Positions::kindOf).isPresent()) {
			Sirius.call(editor, "validateRepresentation");
		}
	}

	/** A result with no plan puts nothing on the diagrams, so its page comes to the front. */
	private void showFailure() {
		List<Runs.Entry> entries = session.runs().entries();
		if (entries.size() > runsSeen && entries.get(entries.size() - 1).result().plan().isEmpty()) {
			TablesEditor.open(page, session);
		}
		runsSeen = entries.size();
	}

	private void selected(IWorkbenchPart part, ISelection selection) {
		if (part instanceof IEditorPart editor && editors().contains(editor)) {
			session.select(((Collection<?>) Sirius.call(Sirius.dialectEditors(), "getSelection", editor)).stream()
					.flatMap(view -> Sirius.target((EObject) view, Element.class).stream()).distinct().toList());
		}
	}

	/** Selects the element on the diagram or table in front, or on another that has it; or else goes to the tables. */
	private void reveal() {
		Spot spot = session.focus().orElseThrow();
		List<IEditorPart> editors = new ArrayList<>(editors());
		editors.sort(Comparator.comparing(editor -> editor != page.getActiveEditor()));
		for (IEditorPart editor : editors) {
			Optional<EObject> view = ((List<?>) Sirius.call(Sirius.representation(editor).orElseThrow(),
					"getOwnedRepresentationElements")).stream().map(EObject.class::cast)
					.filter(part -> Sirius.target(part, Element.class).equals(Optional.of(spot.owner()))).findFirst();
			if (view.isPresent()) {
				page.activate(editor);
				Sirius.call(Sirius.dialectEditors(), "selectAndReveal", editor, List.of(view.get()));
				return;
			}
		}
		TablesEditor.open(page, session);
	}

	private Optional<Path> file() {
		return fileOf(aird.study());
	}

	private void changedOnDisk() {
		file().filter(file -> file.toFile().lastModified() != aird.study().eResource().getTimeStamp())
				.ifPresent(file -> MessageDialog.openWarning(page.getWorkbenchWindow().getShell(),
						Messages.text("disk.title"), Controls.literal(Messages.text("disk.changed", file))));
	}
}
