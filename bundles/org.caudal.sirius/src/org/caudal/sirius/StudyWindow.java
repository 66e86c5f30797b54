package org.caudal.sirius;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Ties the Sirius editors of one study to the window: the toolbar, the selection, the results and the problems. */
final class StudyWindow implements IPartListener2, IWorkbenchListener {
	private static final String FORM_VIEW = "org.caudal.workbench.views.properties";
	private static final Map<Study, StudyWindow> OPEN = new ConcurrentHashMap<>();

	private final IWorkbenchPage page;
	private final Aird aird;
	private final StudySession session;
	/** Stands for this object's life, for the session's listeners. */
	private final Shell life = new Shell();
	private final ISelectionListener selecting = this::selected;
	private final PropertiesRoom room = new PropertiesRoom();
	private final UnsavedWork unsaved;

	private int runsSeen;

	private StudyWindow(IWorkbenchPage page, Aird aird) {
		this.page = page;
		this.aird = aird;
		session = SharedStudy.sessionOf(aird.study());
		PeriodBar.addTo(page.getWorkbenchWindow());
		Positions.follow(aird);
		unsaved = new UnsavedWork(page.getWorkbenchWindow(), aird, life);
		SaveQuestion.nameStudies();
		SiriusFields.watch(session, life, this::hasKeyboard);
		TypingFirst.install(session, life, page, this::isInFront);
		page.addPartListener(this);
		page.addPartListener(room);
		PlatformUI.getWorkbench().addWorkbenchListener(this);
		page.addPostSelectionListener(selecting);
		session.listen(life, this::redraw, Topic.RUNS, Topic.PERIOD, Topic.STUDY);
		session.listen(life, this::showResults, Topic.RUNS);
		session.listen(life, this::showSelection, Topic.SELECTION);
		session.listen(life, this::reveal, Topic.FOCUS);
		fileOf(aird.study()).ifPresent(session.runs()::keepWith);
	}

	/** Follows a study that is open in Sirius, if nothing does yet. */
	static StudyWindow follow(IWorkbenchPage page, Aird aird) {
		return OPEN.computeIfAbsent(aird.study(), study -> new StudyWindow(page, aird));
	}

	/** What follows a study, if anything does. */
	static Optional<StudyWindow> of(Study study) {
		return Optional.ofNullable(OPEN.get(study));
	}

	/** The name of the study's file, if something is a session of Sirius that holds a study. */
	static Optional<String> nameOf(Object session) {
		return OPEN.values().stream().filter(window -> window.aird.session() == session)
				.map(window -> window.unsaved.fileName()).findFirst();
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
		if (fileOf(aird.study()).isPresent()) {
			aird.redraw(aird::retitle);
		}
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
		if (reference.getPart(false) instanceof IEditorPart editor && editors().contains(editor)) {
			TableScroll.rewindOnce(editor);
		}
	}

	@Override
	public void partClosed(IWorkbenchPartReference reference) {
		Controls.later(() -> {
			if (!life.isDisposed() && editors().isEmpty()) {
				unsaved.rescue();
				close();
			}
		});
	}

	@Override
	public boolean preShutdown(IWorkbench workbench, boolean forced) {
		return forced || (aird.justOpened() ? !unsaved.exists() || leave() : session.finishTyping());
	}

	@Override
	public void postShutdown(IWorkbench workbench) {
		// Nothing is left to ask.
	}

	/** Closes all the study's editors, unless the user cancels or they cannot be saved. */
	boolean leave() {
		if (!unsaved.settle()) {
			return false;
		}
		editors().forEach(editor -> page.closeEditor(editor, false));
		close();
		return true;
	}

	private void close() {
		if (life.isDisposed()) {
			return;
		}
		OPEN.remove(aird.study());
		life.dispose();
		session.runs().stop();
		PlatformUI.getWorkbench().removeWorkbenchListener(this);
		// The page of a window that has closed is gone already.
		if (page.getWorkbenchWindow() != null) {
			tidyPage();
		}
		if (aird.justOpened() && !PlatformUI.getWorkbench().isClosing()) {
			aird.close();
		}
	}

	private void tidyPage() {
		page.removePartListener(this);
		page.removePostSelectionListener(selecting);
		TablesEditor.close(page, session);
		IViewPart sheet = page.findView(IPageLayout.ID_PROP_SHEET);
		if (OPEN.isEmpty() && sheet != null && page.findView(FORM_VIEW) != null) {
			// The page would ask to save "Properties", which stands for whichever editor is in front.
			sheet.getSite().getService(EPartService.class).hidePart(sheet.getSite().getService(MPart.class));
		}
		page.removePartListener(room);
	}

	private boolean isInFront() {
		return editors().contains(page.getActiveEditor());
	}

	/** Whether a control has the keyboard, in one of the study's editors or in Sirius's Properties of one. */
	private boolean hasKeyboard(Control control) {
		Stream<IWorkbenchPart> properties = Stream.ofNullable(page.findView(IPageLayout.ID_PROP_SHEET));
		return control.isFocusControl() && Stream.concat(editors().stream(), properties.filter(view -> isInFront()))
				.map(part -> part.getSite().getService(MPart.class).getWidget())
				.anyMatch(area -> contains(area, control));
	}

	private static boolean contains(Object area, Control control) {
		return control != null && (control == area || contains(area, control.getParent()));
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

	private List<IEditorPart> diagrams() {
		return editors().stream()
				.filter(editor -> Sirius.representation(editor).flatMap(Positions::kindOf).isPresent()).toList();
	}

	private Optional<IEditorPart> frontDiagram() {
		return Optional.ofNullable(page.getActiveEditor()).filter(diagrams()::contains);
	}

	private void redraw() {
		List<IEditorPart> diagrams = diagrams();
		if (session.runs().shown().isPresent()) {
			aird.redraw(() -> diagrams.forEach(editor -> Sirius.call(Sirius.dialects(), "refresh",
					Sirius.representation(editor).orElseThrow(), new NullProgressMonitor())));
		}
		diagrams.forEach(Lines::backLabels);
		markProblems();
		page.getWorkbenchWindow().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
	}

	/** Only the diagram in front is validated, because Sirius clears the marks of all the others. */
	private void markProblems() {
		frontDiagram().ifPresent(editor -> Sirius.call(editor, "validateRepresentation"));
	}

	/** The diagrams show neither training, nor what a policy says, nor why there is no plan. */
	private void showResults() {
		Runs runs = session.runs();
		if (runs.isTraining() || runs.news() > runsSeen
				&& (runs.compared().isPresent() || runs.shown().filter(Runs.Entry::hasPlan).isEmpty())) {
			TablesEditor.open(page, session);
		}
		runsSeen = runs.news();
	}

	private void selected(IWorkbenchPart part, ISelection selection) {
		if (part instanceof IEditorPart editor && editors().contains(editor)) {
			session.select(((Collection<?>) Sirius.call(Sirius.dialectEditors(), "getSelection", editor)).stream()
					.flatMap(view -> Sirius.target((EObject) view, Element.class).stream()).distinct().toList());
		}
	}

	/** What is selected in another part, such as the outline, is selected on the diagram in front too. */
	private void showSelection() {
		frontDiagram().filter(editor -> editor != page.getActivePart())
				.ifPresent(editor -> Sirius.call(Sirius.dialectEditors(), "selectAndReveal", editor,
						session.selection().stream().flatMap(element -> viewOf(element, editor).stream()).toList()));
	}

	private static Optional<EObject> viewOf(EObject element, IEditorPart editor) {
		return ((List<?>) Sirius.call(Sirius.representation(editor).orElseThrow(), "getOwnedRepresentationElements"))
				.stream().map(EObject.class::cast)
				.filter(part -> Sirius.target(part, Element.class).equals(Optional.of(element))).findFirst();
	}

	/** Selects the element on the diagram or table in front, or on another that has it; or else goes to the tables. */
	private void reveal() {
		Spot spot = session.focus().orElseThrow();
		List<IEditorPart> editors = new ArrayList<>(editors());
		editors.sort(Comparator.comparing(editor -> editor != page.getActiveEditor()));
		for (IEditorPart editor : editors) {
			Optional<EObject> view = viewOf(spot.owner(), editor);
			if (view.isPresent()) {
				page.activate(editor);
				Sirius.call(Sirius.dialectEditors(), "selectAndReveal", editor, List.of(view.get()));
				return;
			}
		}
		TablesEditor.open(page, session);
	}
}
