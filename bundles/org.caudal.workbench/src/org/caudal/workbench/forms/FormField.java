package org.caudal.workbench.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Choice;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** One column of one object: its label, its field, its unit, what replaces it, and what is wrong with it. */
final class FormField implements StudySession.Typing {
	private static final int NARROW_LABEL = 84;

	private final StudySession session;
	private final EObject owner;
	private final Column column;
	private final Shell shell;
	private final Label caption;
	private final Control input;
	private final Label unit;
	private final Label complaint;
	private final Label remark;
	private final Optional<Label> byPeriod;
	/** What has been typed and not entered. It outlives the field, which a click elsewhere may take away. */
	private Optional<String> typed = Optional.empty();
	private boolean refreshing;
	private boolean entered;

	/** Adds a row to a form of {@link ObjectForm#COLUMNS} columns. */
	FormField(Composite form, StudySession session, EObject owner, Column column, String label, int width) {
		this.session = session;
		this.owner = owner;
		this.column = column;
		shell = form.getShell();
		caption = Controls.paragraph(form, label + (column.isRequired() ? "\u00A0*" : ""), Look.INK);
		caption.setToolTipText(Choice.tip(column));
		// In a narrow form the label gives way, since a number that is cut short reads as another.
		GridDataFactory.swtDefaults()
				.hint(width < ObjectForm.WIDE ? Math.max(NARROW_LABEL, widestWord(caption)) : SWT.DEFAULT, SWT.DEFAULT)
				.applyTo(caption);
		input = choices().isEmpty() ? text(form) : list(form);
		input.setData(column);
		input.setToolTipText(Choice.tip(column));
		Keyboard.name(input, label);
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
		remark = Controls.paragraph(form, "", Look.ACCENT);
		complaint = Controls.paragraph(form, "", Look.ERROR);
		input.addListener(SWT.Dispose, event -> session.setTyping(this, false));
		refresh();
	}

	/** A label that is narrower breaks the word in two. */
	private static int widestWord(Label label) {
		GC gc = new GC(label);
		try {
			return Arrays.stream(label.getText().split(" ")).mapToInt(word -> gc.stringExtent(word).x + 2).max()
					.orElse(0);
		} finally {
			gc.dispose();
		}
	}

	Control input() {
		return input;
	}

	Column column() {
		return column;
	}

	/** Makes its label stand out, or not. */
	void mark(boolean marked) {
		caption.setBackground(marked ? Look.HIGHLIGHT : null);
	}

	/** Shows the study's value, unless the user is in the middle of typing another. */
	void refresh() {
		// A long number is shortened, except under the cursor.
		String value = column.isNumeric() && !entered ? CellText.rounded(column.shown(owner), Preferences.digits())
				: column.shown(owner);
		refreshing = true;
		if (input instanceof Combo list) {
			Choice.offer(list, choices(), column, owner);
		} else if (typed.isEmpty() && !((Text) input).getText().equals(value)) {
			((Text) input).setText(value);
		}
		refreshing = false;
		unit.setText(Controls.literal(column.unit(session.study().getSettings().getCurrency())));
		byPeriod.ifPresent(button -> button
				.setImage(Look.icon(PeriodEdits.series(target()).isPresent() ? "series-set" : "series")));
		Optional<Replacement> replacement = Replacement.of(owner, column);
		if (input instanceof Text text) {
			boolean unused = replacement.filter(Replacement::isTotal).isPresent();
			text.setMessage(unused ? Messages.text(replacement.get().isByPeriod() ? "form.varies" : "form.replaced")
					: column.shown(column.defaultText()));
		}
		say(remark, replacement.map(Replacement::explanation));
		if (typed.isEmpty()) {
			say(complaint, session.problems().stream()
					.filter(problem -> problem.spot().equals(Spot.of(owner, column.feature())))
					.filter(problem -> problem.isError() || replacement.filter(Replacement::coversWarnings).isEmpty())
					.map(ProblemText::message).findFirst());
		}
	}

	@Override
	public boolean enter() {
		return typed.isEmpty() || Studies.containing(owner).isEmpty() || set(typed.get());
	}

	/** Enters what has been typed: at once, unless that takes a dialog, which must not open in mid-click. */
	void leave() {
		if (typed.filter(text -> TypedValues.raisesQuestion(owner, column, text)).isPresent()) {
			TypedValues.onLeaving(shell, this::enter);
		} else {
			enter();
		}
	}

	private void varyByPeriod() {
		if (enter()) {
			new SeriesDialog(input.getShell(), session, target()).open();
		}
	}

	private boolean set(String text) {
		Optional<String> refusal = Optional.empty();
		try {
			Change change = TypedValues.change(shell, owner, column, text);
			setTyped(Optional.empty());
			session.edit(
					owner instanceof Element element ? Messages.text("edit.setOf", column.label(), element.getName())
							: Messages.text("edit.set", column.label()),
					change);
		} catch (ValueException e) {
			refusal = Optional.of(e.getMessage());
		}
		if (!input.isDisposed()) {
			refresh();
			refusal.ifPresent(message -> say(complaint, Optional.of(message)));
		}
		return refusal.isEmpty();
	}

	private Text text(Composite form) {
		Text text = Controls.field(form, SWT.NONE);
		text.addListener(SWT.Modify, event -> {
			if (!refreshing) {
				setTyped(Optional.of(text.getText()));
				say(complaint, objection(text.getText()));
			}
		});
		text.addListener(SWT.DefaultSelection, event -> enter());
		text.addListener(SWT.FocusIn, event -> {
			setEntered(true);
			text.selectAll();
		});
		text.addListener(SWT.FocusOut, event -> {
			leave();
			setEntered(false);
		});
		text.addListener(SWT.Traverse, event -> {
			if (event.detail == SWT.TRAVERSE_ESCAPE) {
				setTyped(Optional.empty());
				refresh();
			}
		});
		return text;
	}

	private void setEntered(boolean now) {
		entered = now;
		if (column.isNumeric() && !input.isDisposed() && Studies.containing(owner).isPresent()) {
			refresh();
		}
	}

	private Combo list(Composite form) {
		Combo list = Controls.list(form);
		list.addListener(SWT.Selection, event -> set(choices().get(list.getSelectionIndex()).id()));
		return list;
	}

	private Optional<String> objection(String text) {
		try {
			return ElementEdits.parse(owner, column, text, NumberReader.TYPED).filter(Double.class::isInstance)
					.flatMap(value -> column.range().objection((Double) value));
		} catch (AmbiguousNumberException e) {
			// Entering it will ask; and 1.234 may be on its way to 1.2345.
			return Optional.empty();
		} catch (ValueException e) {
			return Optional.of(e.getMessage());
		}
	}

	private static void say(Label line, Optional<String> message) {
		String text = Controls.literal(message.orElse(""));
		if (!text.equals(line.getText()) || ((GridData) line.getLayoutData()).exclude != text.isEmpty()) {
			line.setText(text);
			Controls.show(line, message.isPresent());
			line.getParent().notifyListeners(SWT.Modify, new Event());
		}
	}

	private void setTyped(Optional<String> text) {
		typed = text;
		session.setTyping(this, text.isPresent());
	}

	private List<Choice> choices() {
		return Choice.allOf(column, session.study());
	}

	private ElementColumn target() {
		return new ElementColumn((Element) owner, column);
	}
}
