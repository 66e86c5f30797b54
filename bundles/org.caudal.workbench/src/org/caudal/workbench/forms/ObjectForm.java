package org.caudal.workbench.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.schema.Column;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A field for each column of an object, and for the value on each of its links that is a row. */
public final class ObjectForm {
	/** The label, the field, the unit, and the button for values by period. */
	static final int COLUMNS = 4;
	/** Fields of this width keep it; narrower ones take what room there is. */
	static final int WIDE = 300;
	private static final int NARROW = 50;

	private final Composite form;
	private final Composite scroller;
	private final List<FormField> fields = new ArrayList<>();

	/** Makes the form. A roomy one has help under each field. */
	public ObjectForm(Composite parent, StudySession session, EObject owner, boolean roomy) {
		form = Controls.scrollingPaper(parent, COLUMNS, roomy ? 16 : 8);
		scroller = form.getParent();
		((GridLayout) form.getLayout()).horizontalSpacing = roomy ? 8 : 4;
		for (Column column : Column.allOf(owner.eClass())) {
			fields.add(new FormField(form, session, owner, column, column.label(), roomy ? WIDE : NARROW));
			if (roomy) {
				new Label(form, SWT.NONE);
				((GridData) Controls.paragraph(form, column.help(), Look.FAINT)
						.getLayoutData()).horizontalSpan = COLUMNS - 1;
				GridDataFactory.swtDefaults().span(COLUMNS, 1).hint(1, 2).applyTo(new Label(form, SWT.NONE));
			}
		}
		if (owner instanceof Element element) {
			Link.rowsAt(element).forEach(link -> addDetail(session, element, link));
		}
		if (roomy) {
			fields.forEach(field -> ((GridData) field.input().getLayoutData()).horizontalAlignment = SWT.LEFT);
		}
		form.addListener(SWT.Modify, event -> Controls.reflow(form));
		session.listen(form, () -> fields.forEach(FormField::refresh), Topic.STUDY);
		Preferences.listen(form, () -> fields.forEach(FormField::refresh));
		Controls.reflow(form);
	}

	/** A link that is a row, such as a plant's use of a fuel, has its value in the forms at both its ends. */
	private void addDetail(StudySession session, Element element, Link link) {
		link.detail().ifPresent(spot -> fields.add(new FormField(form, session, spot.owner(),
				Column.of(spot.feature()), link.detailLabelAt(element), NARROW)));
	}

	/** The whole form. */
	public Composite control() {
		return scroller;
	}

	/** Tells of each column that the user moves into. */
	public void onFocus(Consumer<Column> listener) {
		fields.forEach(field -> field.input().addListener(SWT.FocusIn, event -> listener.accept(field.column())));
	}

	/** Enters whatever has been typed and is valid, before the form goes. */
	public void leave() {
		fields.forEach(FormField::leave);
	}

	/** Scrolls to the field of a feature, and marks it or puts the cursor in it. */
	public void reveal(EStructuralFeature feature, boolean toEdit) {
		for (FormField field : fields) {
			boolean wanted = field.column().feature() == feature;
			field.mark(wanted && !toEdit);
			if (wanted) {
				((ScrolledComposite) scroller).showControl(field.input());
			}
			if (wanted && toEdit) {
				field.input().setFocus();
			}
		}
	}
}
