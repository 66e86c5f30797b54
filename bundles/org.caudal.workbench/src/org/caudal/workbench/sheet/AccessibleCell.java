package org.caudal.workbench.sheet;

import java.util.stream.Stream;

import org.caudal.model.edit.grid.GridColumn;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.accessibility.AccessibleTableCellEvent;
import org.eclipse.swt.accessibility.AccessibleTableCellListener;
import org.eclipse.swt.graphics.Rectangle;

/**
 * One place of a sheet, for screen readers. It reads whatever is shown there now.
 *
 * @param table the table that it is in
 * @param sheet the sheet
 * @param place its row, which is -1 for a heading, and its column
 */
record AccessibleCell(AccessibleSheet table, SheetView sheet, CellRange place) implements AccessibleTableCellListener {
	static Accessible create(AccessibleSheet table, SheetView sheet, CellRange place) {
		AccessibleCell cell = new AccessibleCell(table, sheet, place);
		Accessible accessible = new Accessible(sheet.getAccessible());
		accessible.addAccessibleTableCellListener(cell);
		accessible.addAccessibleListener(
				AccessibleListener.getNameAdapter(event -> event.result = textAt(sheet, place.row(), place.column())));
		accessible.addAccessibleListener(
				AccessibleListener.getDescriptionAdapter(event -> event.result = cell.description()));
		accessible.addAccessibleControlListener(cell.new AsControl());
		return accessible;
	}

	/** A cell's text or its default, or a heading with its unit. */
	static String textAt(SheetView sheet, int row, int column) {
		if (column < 0 || column >= sheet.columns().size() || row >= sheet.grid().rowCount()) {
			return "";
		}
		GridColumn heading = sheet.columns().get(column);
		return row < 0 ? (heading.title() + " " + heading.unit()).strip() : sheet.shownAt(row, column);
	}

	/** Whose value it is, and what is wrong with it. */
	private String description() {
		if (place.row() < 0 || place.column() >= sheet.columns().size()) {
			return "";
		}
		return (textAt(sheet, place.row(), 0) + ", " + textAt(sheet, -1, place.column()) + ". "
				+ sheet.remarkAt(place.row(), place.column()).orElse("")).strip();
	}

	@Override
	public void getRowIndex(AccessibleTableCellEvent event) {
		event.index = place.row();
	}

	@Override
	public void getColumnIndex(AccessibleTableCellEvent event) {
		event.index = place.column();
	}

	@Override
	public void getRowSpan(AccessibleTableCellEvent event) {
		event.count = 1;
	}

	@Override
	public void getColumnSpan(AccessibleTableCellEvent event) {
		event.count = 1;
	}

	@Override
	public void getRowHeaders(AccessibleTableCellEvent event) {
		event.accessibles = Stream.ofNullable(table.cell(place.row(), 0)).toArray(Accessible[]::new);
	}

	@Override
	public void getColumnHeaders(AccessibleTableCellEvent event) {
		event.accessibles = Stream.ofNullable(table.cell(-1, place.column())).toArray(Accessible[]::new);
	}

	@Override
	public void getTable(AccessibleTableCellEvent event) {
		event.accessible = sheet.getAccessible();
	}

	@Override
	public void isSelected(AccessibleTableCellEvent event) {
		event.isSelected = sheet.range().contains(place.row(), place.column());
	}

	private final class AsControl extends AccessibleControlAdapter {
		@Override
		public void getRole(AccessibleControlEvent event) {
			event.detail = place.row() < 0 ? ACC.ROLE_TABLECOLUMNHEADER : ACC.ROLE_TABLECELL;
		}

		@Override
		public void getState(AccessibleControlEvent event) {
			CellRange range = sheet.range();
			boolean focused = sheet.isFocusControl() && place.equals(CellRange.of(range.farRow(), range.farColumn()));
			event.detail = ACC.STATE_SELECTABLE | ACC.STATE_FOCUSABLE | (focused ? ACC.STATE_FOCUSED : 0)
					| (range.contains(place.row(), place.column()) ? ACC.STATE_SELECTED : 0);
		}

		@Override
		public void getLocation(AccessibleControlEvent event) {
			Rectangle box = sheet.getDisplay().map(sheet, null,
					sheet.bounds(place.row(), Math.min(place.column(), sheet.columns().size() - 1)));
			event.x = box.x;
			event.y = box.y;
			event.width = box.width;
			event.height = box.height;
		}

		@Override
		public void getChildCount(AccessibleControlEvent event) {
			event.detail = 0;
		}
	}
}
