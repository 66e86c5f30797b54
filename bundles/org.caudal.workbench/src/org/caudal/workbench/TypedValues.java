package org.caudal.workbench;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * The questions that a typed value may raise: which number 350.000 is, and what to do with a value that the plan would
 * not use. Whatever lets the user type a value asks them here, on the interface thread.
 */
public final class TypedValues {
	/** A question takes the focus from a field, which must not then ask it again. */
	private static boolean asking;

	private TypedValues() {
	}

	/** The user cancelled the question about a value that the plan would not use. */
	public static final class UndecidedException extends ValueException {
		private static final long serialVersionUID = 1L;

		private UndecidedException() {
			super(Messages.text("typed.undecided"));
		}
	}

	/** The decimal mark of the user's spreadsheets: the preferred one, or else that of this computer. */
	public static DecimalMark localMark() {
		return Preferences.decimalMark()
				.orElse(DecimalFormatSymbols.getInstance(Formats.computer()).getDecimalSeparator() == ','
						? DecimalMark.COMMA
						: DecimalMark.POINT);
	}

	/**
	 * The change that text typed for a column makes, after any questions. Text that is as the study has it changes
	 * nothing, and raises none.
	 *
	 * @throws ValueException if it is not a value of the column, or the user gave no answer
	 */
	public static Change change(Shell shell, EObject owner, Column column, String typed) throws ValueException {
		if (isUnchanged(owner, column, typed)) {
			return Change.NONE;
		}
		String text = column.isNumeric() ? settled(shell, place(owner, column), typed) : typed;
		ElementEdits.parse(owner, column, text, NumberReader.TYPED);
		Optional<Replacement> doomed = obstacle(owner, column, text);
		boolean removes = doomed.isPresent() && askToRemove(shell, doomed.get(), Names.tidy(text));
		return () -> {
			doomed.filter(any -> removes).ifPresent(Replacement::remove);
			ElementEdits.set(owner, column, text, NumberReader.TYPED);
		};
	}

	/** Whether {@link #change} may ask something. */
	public static boolean raisesQuestion(EObject owner, Column column, String typed) {
		return column.isNumeric() && !isUnchanged(owner, column, typed)
				&& (AmbiguousNumber.of(typed).isPresent() || obstacle(owner, column, typed).isPresent());
	}

	/**
	 * Enters a field that the user has left, once the click or key that left it has been dealt with. Going to a dialog
	 * or to another program does not count as leaving.
	 */
	public static void onLeaving(Shell shell, Runnable enter) {
		Controls.later(() -> {
			if (!asking && !shell.isDisposed() && shell.getDisplay().getActiveShell() == shell
					&& Arrays.stream(shell.getShells()).noneMatch(child -> child.getData() instanceof Dialog)) {
				enter.run();
			}
		});
	}

	/**
	 * A typed number, rewritten as the user says if it could be read in two ways. With no answer it stays as it is, and
	 * {@link NumberReader#TYPED} refuses it. The place is the title of the question.
	 */
	public static String settled(Shell shell, String place, String typed) {
		return AmbiguousNumber.of(typed).flatMap(number -> askMark(shell, place, number).map(number::shown))
				.orElse(typed);
	}

	/** Does the same to the text of a field that has its label as its data, and returns the field. */
	public static Text settled(Text field) {
		String text = settled(field.getShell(), field.getData().toString(), field.getText());
		if (!text.equals(field.getText())) {
			field.setText(text);
		}
		return field;
	}

	/**
	 * The mark of several numbers that were typed together. As in a paste, one such as 1.5 settles it for the rest.
	 *
	 * @throws ValueException if it matters, and the user gave no answer
	 */
	public static DecimalMark markOf(Shell shell, String place, List<String> typed) throws ValueException {
		List<DecimalMark> proven = Arrays.stream(DecimalMark.values())
				.filter(mark -> typed.stream().anyMatch(text -> mark.isProvenBy(Names.tidy(text.replace("%", "")))))
				.toList();
		Optional<AmbiguousNumber> first = typed.stream().flatMap(text -> AmbiguousNumber.of(text).stream()).findFirst();
		if (first.isEmpty() || proven.size() == 1) {
			return proven.stream().findFirst().orElse(DecimalMark.POINT);
		}
		return askMark(shell, place, first.get())
				.orElseThrow(() -> new ValueException(first.get().digits() + ": " + first.get().objection()));
	}

	private static String place(EObject owner, Column column) {
		return owner instanceof Element element ? element.getName() + " › " + column.label() : column.label();
	}

	private static boolean isUnchanged(EObject owner, Column column, String typed) {
		return column.isNumeric() && Names.tidy(typed).equals(column.shown(owner));
	}

	private static Optional<Replacement> obstacle(EObject owner, Column column, String text) {
		return Replacement.of(owner, column).filter(found -> found.isTotal() && !Names.tidy(text).isEmpty());
	}

	/** Enter picks the comma where the window shows it, or else what a spreadsheet on this computer would read. */
	private static Optional<DecimalMark> askMark(Shell shell, String place, AmbiguousNumber number) {
		List<DecimalMark> marks = List.of(number.ownMark().other(), number.ownMark());
		int answer = ask(shell, place,
				Messages.text("typed.number", number.digits() + number.suffix(), number.shown(marks.get(0)),
						number.shown(marks.get(1))),
				marks.indexOf(Formats.hasDecimalComma() ? DecimalMark.COMMA : localMark()),
				Messages.text("typed.thousands", number.shown(marks.get(0))),
				Messages.text("typed.decimals", number.shown(marks.get(1))));
		return answer == 0 || answer == 1 ? Optional.of(marks.get(answer)) : Optional.empty();
	}

	/** Enter picks Cancel, so that someone who types ahead neither loses a series nor misses the question. */
	private static boolean askToRemove(Shell shell, Replacement replacement, String text) throws ValueException {
		int answer = ask(shell, place(replacement.target().element(), replacement.target().column()),
				Messages.text(replacement.isByPeriod() ? "typed.byPeriod" : "typed.replaced", replacement.cause(),
						text),
				2, Messages.text("typed.use", text), Messages.text("typed.keep"));
		if (answer != 0 && answer != 1) {
			throw new UndecidedException();
		}
		return answer == 0;
	}

	private static int ask(Shell shell, String title, String question, int preferred, String first, String second) {
		if (asking) {
			return -1;
		}
		asking = true;
		try {
			return new MessageDialog(shell, title, null, Controls.literal(question), MessageDialog.QUESTION, preferred,
					first, second, IDialogConstants.CANCEL_LABEL).open();
		} finally {
			asking = false;
		}
	}
}
