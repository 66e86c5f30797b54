package org.caudal.workbench.forms;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One column of one object: its label, its field, its unit, and what is wrong with it. */
final class FormField implements StudySession.Typing {
	private static final int NARROW_LABEL = 84;

	private final StudySession session;
	private final EObject owner;
	private final Column column;
	private final Control input;
	private final Label unit;
	private final Label complaint;
	private final Optional<Label> byPeriod;
	private boolean typed;
	private boolean refreshing;

	/** Adds a row to a form of {@link ObjectForm#COLUMNS} columns. */
	FormField(Composite form, StudySession session, EObject owner, Column column, int width) {
		this.session = session;
		this.owner = owner;
		this.column = column;
		Label caption = Controls.paragraph(form, column.label() + (column.isRequired() ? "\u00A0*" : ""), Look.INK);
		caption.setToolTipText(column.help());
		// In a narrow form the label gives way, since a number that is cut short reads as another.
		GridDataFactory.swtDefaults().hint(width < ObjectForm.WIDE ? NARROW_LABEL : SWT.DEFAULT, SWT.DEFAULT)
				.applyTo(caption);
		input = choices().isEmpty() ? text(form) : list(form);
		input.setData(column);
		input.setToolTipText(column.help());
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(width, SWT.DEFAULT)
				.grab(width < ObjectForm.WIDE, false).span(column.isNumeric() ? 1 : 3, 1).applyTo(input);
		unit = Controls.label(form, "", Look.FAINT);
		byPeriod = Optional.of(new Label(form, SWT.NONE)).filter(any -> column.variesByPeriod());
		for (Control cell : List.of(unit, form.getChildren()[form.getChildren().length - 1])) {
			GridDataFactory.swtDefaults().exclude(!column.isNumeric()).applyTo(cell);
		}
		byPeriod.ifPresent(button -> {
			button.setCursor(form.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
			button.setToolTipText(Messages.text("form.byPeriod"));
			button.addListener(SWT.MouseUp, event -> varyByPeriod());
			input.addListener(SWT.KeyDown, event -> {
				if (event.keyCode == SWT.F4) {
					varyByPeriod();
				}
			});
		});
		complaint = Controls.paragraph(form, "", Look.ERROR);
		input.addListener(SWT.Dispose, event -> session.setTyping(this, false));
		refresh();
	}

	Control input() {
		return input;
	}

	Column column() {
		return column;
	}

	/** Shows the study's value, unless the user is in the middle of typing another. */
	void refresh() {
		String value = column.text(owner);
		refreshing = true;
		if (input instanceof Combo list) {
			String shown = value.isEmpty() ? column.defaultText() : value;
			Controls.offer(list, choices(), choices().stream().map(Names::key).toList().indexOf(Names.key(shown)));
		} else if (!typed && !((Text) input).getText().equals(value)) {
			((Text) input).setText(value);
		}
		refreshing = false;
		unit.setText(Controls.literal(column.unit(session.study().getSettings().getCurrency())));
		byPeriod.ifPresent(button -> button
				.setImage(Look.icon(PeriodEdits.series(target()).isPresent() ? "series-set" : "series")));
		if (!typed) {
			complain(session.problems().stream()
					.filter(problem -> problem.spot().equals(Spot.of(owner, column.feature())))
					.map(ProblemText::message).findFirst());
		}
	}

	@Override
	public boolean enter() {
		return !typed || Studies.containing(owner).isEmpty() || set(((Text) input).getText());
	}

	private void varyByPeriod() {
		if (enter()) {
			new SeriesDialog(input.getShell(), session, target()).open();
		}
	}

	private boolean set(String text) {
		try {
			ElementEdits.parse(owner, column, text, NumberReader.TYPED);
			setTyped(false);
			session.edit(Messages.text("edit.set", column.label()),
					() -> ElementEdits.set(owner, column, text, NumberReader.TYPED));
			refresh();
			return true;
		} catch (ValueException e) {
			refresh();
			complain(Optional.of(e.getMessage()));
			return false;
		}
	}

	private Text text(Composite form) {
		Text text = Controls.field(form, SWT.NONE);
		text.setMessage(column.defaultText());
		text.addListener(SWT.Modify, event -> {
			if (!refreshing) {
				setTyped(true);
				complain(objection(text.getText()));
			}
		});
		text.addListener(SWT.DefaultSelection, event -> enter());
		text.addListener(SWT.FocusOut, event -> {
			enter();
		});
		text.addListener(SWT.Traverse, event -> {
			if (event.detail == SWT.TRAVERSE_ESCAPE) {
				setTyped(false);
				refresh();
			}
		});
		return text;
	}

	private Combo list(Composite form) {
		Combo list = Controls.list(form);
		list.addListener(SWT.Selection, event -> set(list.getText()));
		return list;
	}

	private Optional<String> objection(String text) {
		try {
			return ElementEdits.parse(owner, column, text, NumberReader.TYPED).filter(Double.class::isInstance)
					.flatMap(value -> column.range().objection((Double) value));
		} catch (ValueException e) {
			return Optional.of(e.getMessage());
		}
	}

	private void complain(Optional<String> message) {
		String text = Controls.literal(message.orElse(""));
		if (!text.equals(complaint.getText()) || ((GridData) complaint.getLayoutData()).exclude != text.isEmpty()) {
			complaint.setText(text);
			Controls.show(complaint, message.isPresent());
			complaint.getParent().notifyListeners(SWT.Modify, new Event());
		}
	}

	private void setTyped(boolean pending) {
		typed = pending;
		session.setTyping(this, pending);
	}

	private List<String> choices() {
		return ObjectForm.choices(column, session.study());
	}

	private ElementColumn target() {
		return new ElementColumn((Element) owner, column);
	}
}
