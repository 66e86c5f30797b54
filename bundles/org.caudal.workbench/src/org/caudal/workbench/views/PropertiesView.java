package org.caudal.workbench.views;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.Vocabulary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.forms.ObjectForm;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;

/** The form of the selected element. */
public final class PropertiesView extends SessionView {
	private Optional<ObjectForm> form = Optional.empty();
	private Optional<Control> heading = Optional.empty();
	private List<Spot> rows = List.of();

	@Override
	void fill(Composite parent, StudySession session) {
		Composite body = Controls.paper(parent, 1, 0);
		session.listen(body, () -> {
			// Clicking a diagram selects before it takes the focus, so what was typed is entered here.
			form.filter(any -> session.isTyping()).ifPresent(ObjectForm::leave);
			show(body, session);
			// An element that is chosen in another view is wanted here, whatever the page.
			if (session.selection().size() == 1 && getSite().getPage().getActivePart() instanceof IViewPart) {
				setIdleLater(() -> false);
			}
		}, Topic.SELECTION);
		session.listen(body, () -> setIdleLater(this::isIdle), Topic.PAGE);
		Preferences.listen(body, () -> setIdleLater(this::isIdle));
		setIdleLater(this::isIdle);
		session.listen(body, () -> {
			if (!rowsShown(session).equals(rows)) {
				// Not in the middle of the edit, which may have come from a field of this form.
				Controls.later(() -> Optional.of(body).filter(open -> !open.isDisposed())
						.ifPresent(open -> show(open, session)));
			}
		}, Topic.STUDY);
		session.listen(body,
				() -> session.focus().filter(spot -> spot.owner() instanceof Element && spot.feature() != ELEMENT__NAME)
						.ifPresent(spot -> Controls.later(() -> reveal(spot.feature(), session.isFocusToEdit()))),
				Topic.FOCUS);
		show(body, session);
	}

	@Override
	public void summon() {
		super.summon();
		reveal(ELEMENT__NAME, true);
	}

	private void reveal(EStructuralFeature feature, boolean toEdit) {
		form.filter(open -> !open.control().isDisposed()).ifPresent(open -> {
			setIdle(false);
			open.reveal(feature, toEdit);
		});
	}

	@Override
	void showWithoutStudy() {
		setIdleLater(this::isIdle);
	}

	/** A field with a value that was refused must stay in sight, to be corrected. */
	private boolean isIdle() {
		return StudyEditor.activeIn(getSite().getWorkbenchWindow())
				.filter(editor -> !editor.pages().active().showsElements() && !editor.session().isTyping()).isPresent();
	}

	/** The rows that have fields in the form of the selection, which is made again when they change. */
	private static List<Spot> rowsShown(StudySession session) {
		return session.selection().stream().limit(1).flatMap(element -> Link.rowsAt(element).stream())
				.flatMap(link -> link.detail().stream()).toList();
	}

	private void show(Composite body, StudySession session) {
		Controls.clear(body);
		rows = rowsShown(session);
		form = Optional.empty();
		int count = session.selection().size();
		if (count == 1) {
			Element element = session.selection().get(0);
			CLabel kind = new CLabel(body, SWT.NONE);
			heading = Optional.of(kind);
			kind.setMargins(8, 6, 8, 0);
			kind.setFont(Look.bold());
			kind.setForeground(Look.INK);
			kind.setText(Studies.label(element.eClass()));
			kind.setImage(Look.icon(ElementKind.of(element).icon()));
			form = Optional.of(new ObjectForm(body, session, element, false));
			Controls.fill(form.get().control());
			Composite strip = Controls.paper(body, 1, 8);
			strip.setBackground(Look.PANEL);
			GridDataFactory.fillDefaults().applyTo(strip);
			Label help = Controls.paragraph(strip, Vocabulary.help(element.eClass()), Look.FAINT);
			((GridData) help.getLayoutData()).heightHint = 3 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
			form.get().onFocus(column -> help.setText(Controls.literal(column.help())));
		} else {
			Composite about = Controls.fill(Controls.paper(body, 1, 12));
			Label title = Controls.heading(about, "", 0);
			Label notes = Controls.paragraph(about, "", Look.INK);
			Runnable describe = () -> {
				title.setText(Controls.literal(session.study().getSettings().getName()));
				notes.setText(Controls.literal(session.study().getSettings().getNotes()));
				about.layout();
			};
			session.listen(about, describe, Topic.STUDY);
			describe.run();
			new Label(about, SWT.NONE);
			Controls.paragraph(about, count == 0 ? Messages.text("properties.none")
					: Messages.text("properties.many", count), Look.FAINT);
		}
		body.layout(true, true);
	}

	/** Neither a click that misses a field nor a dialog after it may leave the name selected, to be typed over. */
	@Override
	public void setFocus() {
		heading.filter(control -> !control.isDisposed()).ifPresentOrElse(Control::forceFocus, super::setFocus);
	}
}
