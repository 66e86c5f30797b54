package org.caudal.workbench.session;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.edit.undo.UndoStack;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Problem;
import org.caudal.planning.solving.Planner;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** An open study, with what all pages and views share about it. Use it on the interface thread. */
public final class StudySession {
	private final Study study;
	private final UndoStack history;
	private final Runs runs = new Runs(this);
	private final ListenerList<Consumer<Topic>> listeners = new ListenerList<>();
	private final Set<Typing> typing = new LinkedHashSet<>();
	private List<Problem> problems;
	private List<Element> selection = List.of();
	private Optional<Spot> focus = Optional.empty();
	private boolean focusToEdit;
	private int period;

	/** Text in a field that the study does not have yet. */
	@FunctionalInterface
	public interface Typing {
		/** Enters the text, and returns false if it is not a value. */
		boolean enter();

		/** Tells the user why a command does not go on, after {@link #enter} has failed. */
		default void explainRefusal() {
			MessageDialog.openError(Controls.dialogParent(), Messages.text("typing.title"),
					Messages.text("typing.invalid"));
		}
	}

	/** Takes over the study. */
	public StudySession(Study study) {
		this(study, new EditHistory(study));
		history.stack().addCommandStackListener(event -> changed());
	}

	/** Shares a study with another editor, which must call {@link #changed()}. */
	public StudySession(Study study, UndoStack history) {
		this.study = study;
		this.history = history;
	}

	/** The study. Change it only through {@link #edit}. */
	public Study study() {
		return study;
	}

	/** The undo stack. */
	public BasicCommandStack stack() {
		return history.stack();
	}

	/** The solves of this study. */
	public Runs runs() {
		return runs;
	}

	/** Makes a change as one step that can be undone. */
	public void edit(String label, Change change) throws ValueException {
		history.execute(label, change);
	}

	/** The same, but a refusal is shown in a dialog. Returns whether the change was made. */
	public boolean editOrExplain(String label, Change change) {
		try {
			edit(label, change);
			return true;
		} catch (ValueException e) {
			MessageDialog.openError(Controls.dialogParent(), label, Controls.literal(e.getMessage()));
			return false;
		}
	}

	/** The study's problems as it is now, errors first; and last, why the run that is shown has no plan. */
	public List<Problem> problems() {
		if (problems == null) {
			problems = Stream.concat(Planner.problemsOfAnyUse(study).stream(), runs.shortfalls().stream())
					.sorted(Comparator.comparing(Problem::severity)).toList();
		}
		return problems;
	}

	/** The problems of each element that has any, errors first. */
	public Map<Element, List<Problem>> problemsByElement() {
		return problems().stream().filter(problem -> problem.spot().element().isPresent())
				.collect(Collectors.groupingBy(problem -> problem.spot().element().orElseThrow()));
	}

	/** The selected elements. */
	public List<Element> selection() {
		return selection;
	}

	/** Selects elements everywhere. */
	public void select(List<? extends Element> elements) {
		if (!elements.equals(selection)) {
			selection = List.copyOf(elements);
			fire(Topic.SELECTION);
		}
	}

	/** The place that the user last asked to be taken to. */
	public Optional<Spot> focus() {
		return focus;
	}

	/** Takes the user to a place. */
	public void goTo(Spot spot) {
		visit(spot, true);
	}

	/** Brings a place into sight, if it is in the study, without putting the cursor in a form. */
	public void show(Spot spot) {
		if (EcoreUtil.isAncestor(study, spot.owner())) {
			visit(spot, false);
		}
	}

	/** Whether the user came to the {@link #focus} in order to change it. */
	public boolean isFocusToEdit() {
		return focusToEdit;
	}

	/** Tells everything that another page has come to the front. */
	public void pageTurned() {
		fire(Topic.PAGE);
	}

	private void visit(Spot spot, boolean toEdit) {
		focusToEdit = toEdit;
		spot.element().ifPresent(element -> select(List.of(element)));
		focus = Optional.of(spot);
		fire(Topic.FOCUS);
	}

	/** The index of the period whose results the diagrams show. */
	public int period() {
		return Math.max(0, Math.min(period, study.getPeriods().size() - 1));
	}

	/** Shows another period on the diagrams. */
	public void setPeriod(int index) {
		period = index;
		fire(Topic.PERIOD);
	}

	/** Says whether a field holds text that has not been entered. */
	public void setTyping(Typing field, boolean pending) {
		if (pending ? typing.add(field) : typing.remove(field)) {
			fire(Topic.TYPING);
		}
	}

	/** Whether any field does. */
	public boolean isTyping() {
		return !typing.isEmpty();
	}

	/** Enters what has been typed, and returns false if some of it is not a value. */
	public boolean enterValidTyping() {
		return enterUntilRefused().isEmpty();
	}

	private Optional<Typing> enterUntilRefused() {
		return List.copyOf(typing).stream().filter(field -> !field.enter()).findFirst();
	}

	/**
	 * Enters what has been typed without Enter, so that a command gets what the user sees. Any editor of the study
	 * calls this before it solves, saves, exports or leaves, and counts as dirty while {@link #isTyping()}. A field of
	 * its own takes part through {@link #setTyping}.
	 *
	 * @return false if something could not be entered; the user has been told, and the command must not go on
	 */
	public boolean finishTyping() {
		Optional<Typing> refused = enterUntilRefused();
		refused.ifPresent(Typing::explainRefusal);
		return refused.isEmpty();
	}

	/** Runs an action on every change of some topics, for as long as a widget lives. */
	public void listen(Widget owner, Runnable action, Topic... topics) {
		Consumer<Topic> listener = topic -> {
			if (!owner.isDisposed() && Arrays.asList(topics).contains(topic)) {
				action.run();
			}
		};
		listeners.add(listener);
		owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
	}

	void forgetProblems() {
		problems = null;
	}

	void fire(Topic topic) {
		listeners.forEach(listener -> listener.accept(topic));
	}

	/** Tells everything that the study has changed. */
	public void changed() {
		problems = null;
		runs.studyChanged();
		select(selection.stream().filter(element -> element.eContainer() == study).toList());
		fire(Topic.STUDY);
	}
}
