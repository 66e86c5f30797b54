package org.caudal.workbench.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Where the cells of a sheet are. The header and the first column stay put while the rest scrolls. */
final class SheetGeometry {
	static final int PADDING = 6;
	/** The side of the button in each heading. */
	static final int BUTTON = 18;

	private static final int SAMPLED_ROWS = 30;
	private static final int NARROWEST = 64;
	private static final int WIDEST = 420;

	private final Canvas canvas;
	private final boolean hidesIdleBars;
	private int[] starts = { 0 };
	private int rowHeight = 1;
	private int rows;

	/** A sheet that is edited keeps its bars, so that cells do not move as it grows. */
	SheetGeometry(Canvas canvas, boolean hidesIdleBars) {
		this.hidesIdleBars = hidesIdleBars;
		this.canvas = canvas;
	}

	void measure(SheetView sheet) {
		GridView grid = sheet.grid();
		List<GridColumn> columns = sheet.columns();
		rows = sheet.rowCount();
		// Columns that narrowed with each letter of a filter would be hard to follow.
		int[] before = grid.isArranged() && starts.length == columns.size() + 1 ? starts : new int[columns.size() + 1];
		GC gc = new GC(canvas);
		rowHeight = gc.getFontMetrics().getHeight() + PADDING + 2;
		int digit = gc.stringExtent("0").x;
		starts = new int[columns.size() + 1];
		starts[0] = digit * Math.max(2, Integer.toString(grid.source().rowCount()).length()) + 2 * PADDING;
		for (int c = 0; c < columns.size(); c++) {
			int column = c;
			String longest = IntStream.range(0, Math.min(SAMPLED_ROWS, grid.rowCount()))
					.mapToObj(row -> sheet.shownAt(row, column)).max(Comparator.comparingInt(String::length))
					.orElse("");
			int width = Stream.of(columns.get(c).title(), longest + "0").mapToInt(text -> gc.stringExtent(text).x)
					.reduce(gc.stringExtent(columns.get(c).unit()).x + BUTTON, Math::max);
			starts[c + 1] = starts[c] + Math.max(Math.max(NARROWEST, before[c + 1] - before[c]),
					Math.min(WIDEST, width + 2 * PADDING + 2));
		}
		gc.dispose();
		updateScrollBars();
	}

	void updateScrollBars() {
		ScrollBar down = canvas.getVerticalBar();
		down.setValues(down.getSelection(), 0, Math.max(1, rows), visibleRows(), 1, visibleRows());
		ScrollBar across = canvas.getHorizontalBar();
		int width = Math.max(1, canvas.getClientArea().width);
		across.setValues(across.getSelection(), 0, starts[starts.length - 1] + 1, width, 24, width);
		if (hidesIdleBars) {
			down.setVisible(rows > visibleRows());
			across.setVisible(starts[starts.length - 1] >= width);
		}
	}

	int headerHeight() {
		return 2 * rowHeight - PADDING;
	}

	int firstRow() {
		return canvas.getVerticalBar().getSelection();
	}

	int visibleRows() {
		return Math.max(1, (canvas.getClientArea().height - headerHeight()) / rowHeight);
	}

	/** Row -1 is the header, and column -1 the row numbers. */
	Rectangle bounds(int row, int column) {
		int x = column < 0 ? 0 : starts[column] - (column == 0 ? 0 : canvas.getHorizontalBar().getSelection());
		return new Rectangle(x, row < 0 ? 0 : headerHeight() + (row - firstRow()) * rowHeight,
				column < 0 ? starts[0] : starts[column + 1] - starts[column], row < 0 ? headerHeight() : rowHeight);
	}

	/** The button that sorts and filters, in the lower right corner of a heading. */
	Rectangle button(int column) {
		Rectangle box = bounds(-1, column);
		return new Rectangle(box.x + box.width - BUTTON - 2, box.height - BUTTON - 3, BUTTON, BUTTON);
	}

	int rowAt(int y) {
		return y < headerHeight() ? -1 : firstRow() + (y - headerHeight()) / rowHeight;
	}

	int columnAt(int x) {
		int found = Arrays.binarySearch(starts, x < frozenWidth() ? x : x + canvas.getHorizontalBar().getSelection());
		return Math.min(starts.length - 2, found >= 0 ? found : -found - 2);
	}

	int frozenWidth() {
		return starts[Math.min(1, starts.length - 1)];
	}

	void scrollTo(int row, int column) {
		canvas.getVerticalBar().setSelection(Math.max(row - visibleRows() + 1, Math.min(firstRow(), row)));
		if (column >= 0) {
			ScrollBar across = canvas.getHorizontalBar();
			across.setSelection(Math.max(0, Math.min(starts[column] - frozenWidth(),
					Math.max(across.getSelection(), starts[column + 1] + 1 - canvas.getClientArea().width))));
		}
	}
}
