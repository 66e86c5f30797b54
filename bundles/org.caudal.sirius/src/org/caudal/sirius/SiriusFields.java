package org.caudal.sirius;

import java.util.Optional;
import java.util.function.Predicate;

import org.apache.commons.lang3.StringUtils;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/**
 * Tells a session of text that is being typed in one of Sirius's fields: a cell, a card's name, or a property. Sirius
 * has no way to ask for that text, but every such field hands it over on losing the focus.
 */
public final class SiriusFields implements StudySession.Typing {
	/**
	 * Where a property's field keeps its draft. Left there, a refused draft stays on show, and 1,5 is said to conflict
	 * with the 1.5 that it became.
	 */
	private static final String DRAFT = "eef.widget.text.memento";

	private final StudySession session;
	private final Predicate<Control> isOfStudy;
	private Optional<Control> typedIn = Optional.empty();

	private SiriusFields(StudySession session, Predicate<Control> isOfStudy) {
		this.session = session;
		this.isOfStudy = isOfStudy;
	}

	/** Watches the fields that pass a test, for as long as a widget lives. */
	public static void watch(StudySession session, Widget life, Predicate<Control> isOfStudy) {
		SiriusFields fields = new SiriusFields(session, isOfStudy);
		Display display = life.getDisplay();
		Listener filter = fields::notice;
		for (int type : new int[] { SWT.FocusIn, SWT.Modify, SWT.KeyUp, SWT.FocusOut, SWT.Dispose }) {
			display.addFilter(type, filter);
			life.addListener(SWT.Dispose, event -> display.removeFilter(type, filter));
		}
	}

	/** A filter hears of an event before the field does. */
	private void notice(Event event) {
		if (event.type == SWT.FocusIn) {
			if (event.widget instanceof Text cell && cell.getParent() instanceof Tree) {
				Controls.later(() -> selectUntouched(cell));
			}
		} else if (event.type == SWT.Modify) {
			if (isTyped(event) && isOfStudy.test((Control) event.widget)) {
				hold(Optional.of((Control) event.widget));
			}
		} else if (typedIn.filter(field -> field == event.widget).isPresent() && endsTyping(event)) {
			event.widget.setData(DRAFT, null);
			hold(Optional.empty());
		}
	}

	/** A cell opens with its label, which may be a range. Typing replaces it, as in the built-in tables. */
	private void selectUntouched(Text cell) {
		if (!cell.isDisposed() && typedIn.isEmpty() && isOfStudy.test(cell)) {
			cell.selectAll();
		}
	}

	/** A property's field also reports text that the study gives it. Only that leaves the caret before the text. */
	private static boolean isTyped(Event change) {
		return change.widget instanceof Text || change.widget instanceof StyledText property
				&& (property.getCaretOffset() > 0 || StringUtils.isEmpty(change.text));
	}

	private static boolean endsTyping(Event event) {
		return event.type != SWT.KeyUp || event.character == SWT.CR && event.widget instanceof StyledText
				&& (event.widget.getStyle() & SWT.SINGLE) != 0;
	}

	private void hold(Optional<Control> field) {
		typedIn = field;
		session.setTyping(this, field.isPresent());
	}

	@Override
	public boolean enter() {
		typedIn.ifPresent(field -> field.notifyListeners(SWT.FocusOut, new Event()));
		return SharedStudy.valuesOf(session.study()).enter();
	}

	@Override
	public void explainRefusal() {
		SharedStudy.valuesOf(session.study()).explainRefusal();
	}
}
