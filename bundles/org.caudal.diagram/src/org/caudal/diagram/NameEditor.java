package org.caudal.diagram;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A field over a card, for typing its element's name. */
final class NameEditor implements StudySession.Typing {
	private static final Column NAME = Column.of(ELEMENT__NAME);

	private final DiagramViewer viewer;
	private final CardPart card;
	private final Text field;

	NameEditor(DiagramViewer viewer, CardPart card) {
		this.viewer = viewer;
		this.card = card;
		field = new Text((Composite) viewer.getControl(), SWT.BORDER);
	}

	void open() {
		viewer.boxOf(card.element()).ifPresent(viewer.sight()::approach);
		Rectangle box = card.inWindow();
		int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
		int inset = CardFigure.TEXT_LEFT * box.width / Places.WIDTH - 4;
		field.setBounds(box.x + inset, box.y + (box.height - height) / 2, Math.max(Places.WIDTH, box.width) - inset - 4,
				height);
		field.setText(NAME.text(card.element()));
		field.selectAll();
		field.setFocus();
		StudySession session = viewer.session();
		session.setTyping(this, true);
		field.addListener(SWT.Dispose, event -> session.setTyping(this, false));
		field.addListener(SWT.DefaultSelection, event -> enter());
		field.addListener(SWT.FocusOut, event -> Controls.later(() -> {
			enter();
			close();
		}));
		field.addListener(SWT.Traverse, event -> {
			if (event.detail == SWT.TRAVERSE_ESCAPE) {
				close();
			}
		});
	}

	@Override
	public boolean enter() {
		try {
			if (!field.isDisposed() && card.isActive()) {
				String name = field.getText();
				viewer.session().edit(Messages.text("edit.rename"),
						() -> ElementEdits.set(card.element(), NAME, name, NumberReader.TYPED));
			}
			close();
			return true;
		} catch (ValueException e) {
			field.setBackground(Look.ERROR_TINT);
			viewer.hint().show(e.getMessage(), card.getFigure());
			return false;
		}
	}

	private void close() {
		if (!field.isDisposed()) {
			viewer.hint().hide();
			if (field.isFocusControl()) {
				viewer.getControl().forceFocus();
			}
			field.dispose();
		}
	}
}
