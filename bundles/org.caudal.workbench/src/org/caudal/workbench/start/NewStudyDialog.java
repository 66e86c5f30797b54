package org.caudal.workbench.start;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.caudal.messages.Messages;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.editor.StudyInput;
import org.caudal.workbench.editor.StudyOpener;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Asks for the horizon and the currency of a new study. */
public final class NewStudyDialog extends Dialog {
	private static final int MOST_PERIODS = 8784;
	private static final int MONTHS = 3;
	/** The hours in each unit of length before {@link #MONTHS}. */
	private static final int[] UNIT_HOURS = { 1, 24, 168 };

	private Text name;
	private Text currency;
	private Text start;
	private Text count;
	private Text length;
	private Combo unit;
	private Label outcome;
	private Optional<NewStudy> answer = Optional.empty();

	private NewStudyDialog(Shell parent) {
		super(parent);
	}

	/** Asks, and opens the new study. */
	public static void openIn(IWorkbenchWindow window) {
		NewStudyDialog dialog = new NewStudyDialog(window.getShell());
		if (dialog.open() == OK) {
			dialog.answer.ifPresent(wanted -> new StudyOpener(window).show(StudyInput.of(wanted.create())));
		}
	}

	@Override
	protected Control createDialogArea(Composite parent) {
		getShell().setText(Messages.text("new.title"));
		Composite form = Controls.fill(new Composite(parent, SWT.NONE));
		GridLayoutFactory.fillDefaults().numColumns(3).margins(16, 16).spacing(10, 8).applyTo(form);
		name = field(form, Messages.text("new.name"), Messages.text("new.defaultName"), 2);
		currency = field(form, Messages.text("new.currency"), "COP", 2);
		start = field(form, Messages.text("new.start"), LocalDate.now().plusMonths(1).withDayOfMonth(1).toString(), 2);
		count = field(form, Messages.text("new.count"), "24", 2);
		length = field(form, Messages.text("new.length"), "1", 1);
		unit = Controls.list(form);
		Controls.offer(unit, List.of(Messages.text("new.hours"), Messages.text("new.days"), Messages.text("new.weeks"),
				Messages.text("new.months")), 0);
		unit.addListener(SWT.Selection, event -> review());
		outcome = Controls.paragraph(form, "", Look.FAINT);
		GridDataFactory.fillDefaults().span(3, 1).hint(440, convertHeightInCharsToPixels(2) + 4).applyTo(outcome);
		name.selectAll();
		return form;
	}

	@Override
	protected void createButtonsForButtonBar(Composite parent) {
		createButton(parent, IDialogConstants.OK_ID, Messages.text("new.create"), true);
		createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
		review();
	}

	private Text field(Composite form, String label, String initial, int span) {
		new Label(form, SWT.NONE).setText(label);
		Text text = Controls.field(form, SWT.NONE);
		text.setText(initial);
		text.setData(label);
		text.addListener(SWT.Modify, event -> review());
		GridDataFactory.fillDefaults().grab(true, false).span(span, 1).applyTo(text);
		return text;
	}

	private void review() {
		length.setEnabled(unit.getSelectionIndex() != MONTHS);
		try {
			answer = Optional.of(read());
			outcome.setText(Messages.text("new.horizon", answer.get().start(), answer.get().end()));
		} catch (ValueException e) {
			answer = Optional.empty();
			outcome.setText(e.getMessage());
		}
		outcome.setForeground(answer.isPresent() ? Look.FAINT : Look.ERROR);
		getButton(IDialogConstants.OK_ID).setEnabled(answer.isPresent());
	}

	private NewStudy read() throws ValueException {
		LocalDateTime begin = Timestamps.parse(start.getText().strip());
		int periods = Fields.whole(count, 0);
		if (periods < 1 || periods > MOST_PERIODS) {
			throw new ValueException(Messages.text("new.badCount", MOST_PERIODS));
		}
		if (unit.getSelectionIndex() == MONTHS) {
			return new NewStudy(name.getText(), currency.getText(),
					begin.toLocalDate().withDayOfMonth(1).atStartOfDay(), periods, OptionalDouble.empty());
		}
		double hours = Fields.number(length, 0) * UNIT_HOURS[unit.getSelectionIndex()];
		if (hours < 1 / 60.0 || hours > MOST_PERIODS) {
			throw new ValueException(Messages.text("new.badLength"));
		}
		return new NewStudy(name.getText(), currency.getText(), begin, periods, OptionalDouble.of(hours));
	}
}
