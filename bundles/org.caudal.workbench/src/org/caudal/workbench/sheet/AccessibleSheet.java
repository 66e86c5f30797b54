package org.caudal.workbench.sheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.workbench.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleTableAdapter;
import org.eclipse.swt.accessibility.AccessibleTableEvent;
import org.eclipse.swt.graphics.Point;

/** Presents a sheet to screen readers as a table. A cell gets an object only once a reader asks for it. */
final class AccessibleSheet extends AccessibleTableAdapter {
	private static final int MOST_CELLS = 4000;

	private final SheetView sheet;
	private final SheetGeometry geometry;
	private final Map<CellRange, Accessible> cells = new LinkedHashMap<>(16, 0.75f, true);

	AccessibleSheet(SheetView sheet, SheetGeometry geometry) {
		this.sheet = sheet;
		this.geometry = geometry;
	}

	void install() {
		sheet.getAccessible().addAccessibleTableListener(this);
		sheet.getAccessible().addAccessibleControlListener(new Whole());
		sheet.addListener(SWT.Selection, event -> announceCursor());
		sheet.addListener(SWT.FocusIn, event -> Controls.later(this::announceCursor));
	}

	private void announceCursor() {
		if (!sheet.isDisposed() && sheet.isFocusControl()) {
			cursor().setFocus(ACC.CHILDID_SELF);
		}
	}

	private Accessible cursor() {
		return cell(sheet.range().farRow(), sheet.range().farColumn());
	}

	/** Row -1 is that of the headings. Null, as SWT expects, if there is no such cell. */
	Accessible cell(int row, int column) {
		if (row < -1 || row >= sheet.rowCount() || column < 0 || column >= sheet.columns().size()) {
			return null;
		}
		if (cells.size() > MOST_CELLS) {
			cells.remove(cells.keySet().iterator().next()).dispose();
		}
		return cells.computeIfAbsent(CellRange.of(row, column), place -> AccessibleCell.create(this, sheet, place));
	}

	@Override
	public void getRowCount(AccessibleTableEvent event) {
		event.count = sheet.rowCount();
	}

	@Override
	public void getColumnCount(AccessibleTableEvent event) {
		event.count = sheet.columns().size();
	}

	@Override
	public void getCell(AccessibleTableEvent event) {
		event.accessible = cell(event.row, event.column);
	}

	@Override
	public void getColumnHeaderCells(AccessibleTableEvent event) {
		event.accessibles = IntStream.range(0, Math.min(MOST_CELLS / 2, sheet.columns().size()))
				.mapToObj(column -> cell(-1, column)).toArray(Accessible[]::new);
	}

	@Override
	public void getColumnDescription(AccessibleTableEvent event) {
		event.result = AccessibleCell.textAt(sheet, -1, event.column);
	}

	@Override
	public void getRowDescription(AccessibleTableEvent event) {
		event.result = AccessibleCell.textAt(sheet, event.row, 0);
	}

	@Override
	public void getSelectedCellCount(AccessibleTableEvent event) {
		CellRange range = sheet.range();
		event.count = (range.bottom() - range.top() + 1) * (range.right() - range.left() + 1);
	}

	@Override
	public void getSelectedCells(AccessibleTableEvent event) {
		event.accessibles = cellsOf(sheet.range());
	}

	@Override
	public void isRowSelected(AccessibleTableEvent event) {
		event.isSelected = sheet.range().contains(event.row, 0)
				&& sheet.range().contains(event.row, sheet.columns().size() - 1);
	}

	private Accessible[] cellsOf(CellRange range) {
		int width = range.right() - range.left() + 1;
		return IntStream.range(0, Math.min(MOST_CELLS / 2, (range.bottom() - range.top() + 1) * width))
				.mapToObj(index -> cell(range.top() + index / width, range.left() + index % width))
				.filter(Objects::nonNull).toArray(Accessible[]::new);
	}

	/** The sheet as a control. Its children are the cells in sight. */
	private final class Whole extends AccessibleControlAdapter {
		@Override
		public void getRole(AccessibleControlEvent event) {
			event.detail = ACC.ROLE_TABLE;
		}

		@Override
		public void getChildCount(AccessibleControlEvent event) {
			event.detail = inSight().length;
		}

		@Override
		public void getChildren(AccessibleControlEvent event) {
			event.children = inSight();
		}

		@Override
		public void getChild(AccessibleControlEvent event) {
			if (event.childID == ACC.CHILDID_CHILD_AT_INDEX) {
				event.accessible = Arrays.stream(inSight()).skip(Math.max(0, event.detail)).findFirst().orElse(null);
			}
		}

		@Override
		public void getChildAtPoint(AccessibleControlEvent event) {
			Point at = sheet.toControl(event.x, event.y);
			event.accessible = cell(geometry.rowAt(at.y), geometry.columnAt(at.x));
		}

		@Override
		public void getFocus(AccessibleControlEvent event) {
			event.accessible = sheet.isFocusControl() ? cursor() : null;
		}

		private Accessible[] inSight() {
			return cellsOf(new CellRange(geometry.firstRow(), geometry.columnAt(geometry.frozenWidth()) - 1,
					geometry.firstRow() + geometry.visibleRows(), geometry.columnAt(sheet.getClientArea().width)));
		}
	}
}
