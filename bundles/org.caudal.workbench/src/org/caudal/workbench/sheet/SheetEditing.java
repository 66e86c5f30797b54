package org.caudal.workbench.sheet;

import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** Changes a study through a sheet: typing in a cell, clearing, pasting, filling, and adding and deleting rows. */
final class SheetEditing implements StudySession.Typing {
	private final SheetView sheet;
	private final EditableView grid;
	private final StudySession session;
	private Text field;
	private CellRange cell;

	SheetEditing(SheetView sheet, EditableView grid, StudySession session) {
		this.sheet = sheet;
		this.grid = grid;
		this.session = session;
		// An undo may take away the very row that is being typed in.
		session.listen(sheet, this::close, Topic.STUDY);
	}

	/** Opens the cell at the cursor, with what was typed or else with its own text. A choice drops down its list. */
	void begin(Optional<String> typed) {
		if (field != null) {
			return;
		}
		cell = sheet.range();
		sheet.select(cell.row(), cell.column());
		if (typed.isEmpty() && !grid.choices(cell.column()).isEmpty()) {
			offerChoices();
			return;
		}
		field = new Text(sheet, SWT.SINGLE);
		field.setBackground(Look.PAPER);
		field.setForeground(Look.INK);
		field.setText(typed.orElse(cell.row() < grid.rowCount() ? shownText() : ""));
		followScrolling();
		field.setFocus();
		field.setSelection(typed.isPresent() ? field.getCharCount() : 0, field.getCharCount());
		field.addListener(SWT.Traverse, this::traversed);
		field.addListener(SWT.FocusOut, event -> TypedValues.onLeaving(sheet.getShell(), this::finish));
		field.addListener(SWT.Dispose, event -> session.setTyping(this, false));
		session.setTyping(this, true);
	}

	private String shownText() {
		String text = grid.text(cell.row(), cell.column());
		return sheet.columns().get(cell.column()).numeric() ? LocalText.ofCell(text) : text;
	}

	private void offerChoices() {
		Menu menu = new Menu(sheet);
		Stream.concat(grid.choices(cell.column()).stream(), Stream.of("")).forEach(choice -> Controls.menuItem(menu,
				choice.isEmpty() ? Messages.text("sheet.blank") : Controls.literal(choice),
				() -> edit(label(), () -> set(choice))));
		Rectangle box = sheet.bounds(cell.row(), cell.column());
		menu.setLocation(sheet.toDisplay(box.x, box.y + box.height));
		menu.addListener(SWT.Hide, event -> Controls.later(menu::dispose));
		menu.setVisible(true);
	}

	private void traversed(Event event) {
		Point step = switch (event.detail) {
		case SWT.TRAVERSE_RETURN -> new Point(0, 1);
		case SWT.TRAVERSE_TAB_NEXT -> new Point(1, 0);
		case SWT.TRAVERSE_TAB_PREVIOUS -> new Point(-1, 0);
		case SWT.TRAVERSE_ESCAPE -> new Point(0, 0);
		default -> event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN
				? new Point(0, event.keyCode == SWT.ARROW_UP ? -1 : 1)
				: null;
		};
		if (step != null) {
			boolean leaves = event.detail == SWT.TRAVERSE_ESCAPE || enter();
			event.detail = SWT.TRAVERSE_NONE;
			event.doit = true;
			if (leaves) {
				close();
				sheet.select(cell.row() + step.y, cell.column() + step.x);
			}
		}
	}

	/** Enters the open cell, if any, and returns whether the cursor may move on. */
	boolean finish() {
		return field == null || field.isDisposed() || enter();
	}

	@Override
	public boolean enter() {
		try {
			session.edit(label(), change(field.getText()));
			close();
			return true;
		} catch (ValueException e) {
			if (field != null) {
				field.setBackground(Look.ERROR_TINT);
			}
			sheet.refresh();
			sheet.tell(e.getMessage(), Look.ERROR);
			return false;
		}
	}

	private Change change(String typed) throws ValueException {
		if (!sheet.columns().get(cell.column()).numeric()) {
			return () -> set(typed);
		}
		boolean exists = cell.row() < grid.rowCount();
		Optional<Spot> spot = exists ? grid.spot(cell.row(), cell.column()) : Optional.empty();
		if (spot.isPresent() && Column.exists(spot.get().feature())) {
			return TypedValues.change(sheet.getShell(), spot.get().owner(), Column.of(spot.get().feature()), typed);
		} else if (exists && typed.equals(shownText())) {
			return Change.NONE;
		}
		String text = TypedValues.settled(sheet.getShell(), sheet.columns().get(cell.column()).title(), typed);
		return () -> set(text);
	}

	private void set(String text) throws ValueException {
		if (cell.row() == grid.rowCount() && !text.isBlank()) {
			grid.addRow();
		}
		if (cell.row() < grid.rowCount()) {
			grid.set(cell.row(), cell.column(), text, NumberReader.TYPED);
		}
	}

	private String label() {
		String title = sheet.columns().get(cell.column()).title();
		return cell.row() < grid.rowCount() && cell.column() > 0
				? Messages.text("edit.setOf", title, grid.text(cell.row(), 0))
				: Messages.text("edit.set", title);
	}

	private void close() {
		Text closing = field;
		field = null;
		if (closing != null && !closing.isDisposed()) {
			if (Keyboard.isWith(closing)) {
				sheet.forceFocus();
			}
			closing.dispose();
		}
	}

	void followScrolling() {
		if (field != null) {
			field.setBounds(sheet.bounds(cell.row(), cell.column()));
		}
	}

	/** Whole rows are removed, and other cells cleared. */
	void delete() {
		if (grid.canGrow() && sheet.range().left() == 0 && sheet.range().right() == sheet.columns().size() - 1) {
			deleteRows();
		} else {
			clear();
		}
	}

	void clear() {
		CellRange range = sheet.range();
		edit(Messages.text("sheet.clear"), () -> {
			for (int row : range.rowsIn(grid)) {
				for (int column = range.left(); column <= range.right(); column++) {
					grid.set(row, column, "", NumberReader.TYPED);
				}
			}
		});
	}

	boolean canGrow() {
		return grid.canGrow();
	}

	void insertRow() {
		int row = sheet.range().top();
		edit(Messages.text("sheet.insertRow"), row < grid.rowCount() ? () -> grid.insertRow(row) : grid::addRow);
		sheet.select(row, 0);
	}

	void deleteRows() {
		CellRange range = sheet.range();
		edit(Messages.text("sheet.deleteRows"), () -> grid.removeRows(range.rowsIn(grid)));
		// Other rows have moved up, and must not stand selected for a second Delete.
		sheet.select(range.top(), range.column());
	}

	void paste() {
		new SheetPasting(sheet, grid, session).paste();
	}

	void fillDown() {
		new SheetPasting(sheet, grid, session).fillDown();
	}

	private void edit(String label, Change change) {
		try {
			session.edit(label, change);
		} catch (ValueException e) {
			// The study has been put back, and the rows must be too before anything draws them.
			sheet.refresh();
			MessageDialog.openError(sheet.getShell(), label, Controls.literal(e.getMessage()));
		}
	}
}
