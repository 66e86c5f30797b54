package org.caudal.workbench.sheet;

import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.messages.Formats;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.caudal.model.schema.LocalText;
import org.caudal.workbench.Look;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the cells that are in sight, and no others, so that the size of the grid does not matter. */
record SheetPainter(SheetView sheet, SheetGeometry geometry, GC gc) {
	private static final int[] TRIANGLE = { -4, -1, 4, -1, 0, 3 };
	private static final int[] ARROW = { -1, -6, 1, -6, 1, 0, 5, 0, 0, 6, -5, 0, -1, 0 };
	private static final int[] FUNNEL = { -6, -5, 6, -5, 1, 1, 1, 6, -1, 5, -1, 1 };
	private static final Color DEFAULT_INK = Look.colour(0x9AA5B1);

	void paint() {
		Rectangle area = sheet.getClientArea();
		int lastRow = Math.min(sheet.rowCount() - 1, geometry.firstRow() + geometry.visibleRows());
		// The frozen columns come last, and cover what has scrolled under them.
		int[] columns = IntStream.concat(
				IntStream.rangeClosed(Math.max(1, geometry.columnAt(geometry.frozenWidth())),
						geometry.columnAt(area.width)),
				IntStream.of(0, -1).filter(column -> column < sheet.columns().size())).toArray();
		for (int column : columns) {
			header(column);
			for (int row = geometry.firstRow(); row <= lastRow; row++) {
				if (column < 0) {
					rowNumber(row);
				} else {
					cell(row, column);
				}
			}
		}
	}

	private void header(int column) {
		Rectangle box = box(-1, column, Look.PANEL);
		if (column >= 0) {
			GridColumn heading = sheet.columns().get(column);
			int half = (box.height - 4) / 2;
			text(heading.title(), new Rectangle(box.x, box.y + 2, box.width, half), Look.INK, heading.numeric());
			text(heading.unit(), new Rectangle(box.x, box.y + 2 + half, box.width - SheetGeometry.BUTTON, half),
					Look.FAINT, heading.numeric());
			button(column, geometry.button(column));
		}
	}

	/** A funnel if the column filters, an arrow if it sorts, and otherwise the triangle of a list. */
	private void button(int column, Rectangle box) {
		Optional<GridView.Sort> sort = sheet.grid().sort().filter(order -> order.column() == column);
		boolean filters = sheet.grid().conditions().containsKey(column);
		int[] shape = filters ? FUNNEL : sort.isPresent() ? ARROW : TRIANGLE;
		int flip = !filters && sort.filter(order -> !order.descending()).isPresent() ? -1 : 1;
		gc.setBackground(shape == TRIANGLE ? Look.FAINT : Look.ACCENT);
		gc.fillPolygon(IntStream.range(0, shape.length)
				.map(i -> i % 2 == 0 ? box.x + box.width / 2 + shape[i] : box.y + box.height / 2 + flip * shape[i])
				.toArray());
	}

	/** A row keeps its own number, so that a sort or a filter shows. */
	private void rowNumber(int row) {
		CellRange range = sheet.range();
		GridView view = sheet.grid();
		text(row < view.rowCount() ? Integer.toString(view.sourceRow(row) + 1) : "+",
				box(row, -1, range.contains(row, range.column()) ? Look.HIGHLIGHT : Look.PANEL),
				view.isArranged() ? Look.ACCENT : Look.FAINT, true);
	}

	private void cell(int row, int column) {
		CellRange range = sheet.range();
		Color paper = row < sheet.grid().rowCount() && sheet.grid().isAlarming(row) ? Look.ERROR_TINT : Look.PAPER;
		Color plain = range.contains(row, column) ? Look.HIGHLIGHT : paper;
		Rectangle box = box(row, column, sheet.problemAt(row, column)
				.map(problem -> problem.isError() ? Look.ERROR_TINT : Look.WARNING_TINT).orElse(plain));
		if (row < sheet.grid().rowCount()) {
			Color ink = sheet.replacementAt(row, column).isPresent() ? Look.ACCENT : Look.INK;
			text(sheet.shownAt(row, column), box, sheet.grid().display(row, column).isEmpty() ? DEFAULT_INK : ink,
					sheet.columns().get(column).numeric());
		}
		if (row == range.row() && column == range.column()) {
			gc.setForeground(sheet.isFocusControl() ? Look.ACCENT : DEFAULT_INK);
			gc.drawRectangle(box.x, box.y, box.width - 2, box.height - 2);
		}
	}

	private Rectangle box(int row, int column, Color background) {
		Rectangle box = geometry.bounds(row, column);
		gc.setBackground(background);
		gc.fillRectangle(box);
		gc.setForeground(Look.RULE);
		gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
		return box;
	}

	private static String shortened(String text, int length, boolean byWholeWords) {
		return text.substring(0, Math.max(0, byWholeWords ? text.lastIndexOf(' ', length) : length)) + "…";
	}

	private void text(String text, Rectangle box, Color colour, boolean toTheRight) {
		int room = box.width - 2 * SheetGeometry.PADDING;
		String shown = text;
		Point size = gc.stringExtent(shown);
		if (size.x > room) {
			// A number cut short would read as another number.
			shown = toTheRight && !Double.isNaN(LocalText.mark().read(text))
					? String.format(Formats.locale(), "%.3g", LocalText.mark().read(text))
					: shortened(text, text.length() * room / size.x - 2, toTheRight);
			size = gc.stringExtent(shown);
		}
		gc.setForeground(colour);
		gc.drawString(shown, box.x + SheetGeometry.PADDING + (toTheRight ? room - size.x : 0),
				box.y + (box.height - size.y) / 2, true);
	}
}
