package org.caudal.workbench.commands;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RELIABILITY;

import java.math.BigDecimal;
import java.util.Optional;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Choice;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The reliability in the toolbar, as a percentage. */
final class ReliabilityField implements StudySession.Typing {
	private static final Column RELIABILITY = Column.of(SETTINGS__RELIABILITY);

	private final StudySession session;
	private final Text field;

	ReliabilityField(Composite bar, StudySession session) {
		this.session = session;
		field = Controls.field(bar, SWT.RIGHT);
		field.setData(RELIABILITY.label());
		field.setToolTipText(Choice.tip(RELIABILITY));
		Keyboard.name(field, RELIABILITY.label());
		GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(field);
		refresh();
		field.addListener(SWT.Modify, event -> session.setTyping(this, !field.getText().equals(stored())));
		field.addListener(SWT.DefaultSelection, event -> enter());
		field.addListener(SWT.FocusOut, event -> leave());
		field.addListener(SWT.Traverse, event -> Optional.of(this).filter(any -> event.detail == SWT.TRAVERSE_ESCAPE)
				.ifPresent(ReliabilityField::refresh));
		field.addListener(SWT.Dispose, event -> session.setTyping(this, false));
		session.listen(field, this::refresh, Topic.STUDY);
	}

	/** Takes 0.9, 90 and 90% alike. */
	@Override
	public boolean enter() {
		try {
			if (!field.getText().strip().equals(stored())) {
				String typed = TypedValues.settled(field).getText().strip();
				String text = typed.endsWith("%") || NumberReader.TYPED.read(typed) <= 1 ? typed : typed + "%";
				session.edit(Messages.text("edit.set", RELIABILITY.label()),
						() -> ElementEdits.set(session.study().getSettings(), RELIABILITY, text, NumberReader.TYPED));
			}
			refresh();
			return true;
		} catch (ValueException e) {
			field.setBackground(Look.ERROR_TINT);
			return false;
		}
	}

	private void leave() {
		if (AmbiguousNumber.of(field.getText()).isEmpty()) {
			enter();
		} else {
			TypedValues.onLeaving(field.getShell(), () -> {
				if (!field.isDisposed()) {
					enter();
				}
			});
		}
	}

	private void refresh() {
		field.setText(stored());
		field.setBackground(null);
	}

	private String stored() {
		double share = session.study().getSettings().getReliability();
		return Double.isFinite(share)
				? Formats.number(BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString()) + "%"
				: "";
	}
}
