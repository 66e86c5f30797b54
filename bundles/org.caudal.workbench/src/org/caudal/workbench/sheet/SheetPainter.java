package org.caudal.workbench.sheet;

import java.util.stream.IntStream;

import org.caudal.messages.Formats;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.LocalText;
import org.caudal.workbench.Look;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the cells that are in sight, and no others, so that the size of the grid does not matter. */
record SheetPainter(SheetView sheet, SheetGeometry geometry, GC gc) {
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
			text(heading.unit(), new Rectangle(box.x, box.y + 2 + half, box.width, half), Look.FAINT,
					heading.numeric());
		}
	}

	private void rowNumber(int row) {
		CellRange range = sheet.range();
		text(row < sheet.grid().rowCount() ? Integer.toString(row + 1) : "+",
				box(row, -1, range.contains(row, range.column()) ? Look.HIGHLIGHT : Look.PANEL), Look.FAINT, true);
	}

	private void cell(int row, int column) {
		CellRange range = sheet.range();
		Color paper = sheet.grid().isAlarming(row) ? Look.ERROR_TINT : Look.PAPER;
		Color plain = range.contains(row, column) ? Look.HIGHLIGHT : paper;
		Rectangle box = box(row, column, sheet.problemAt(row, column)
				.map(problem -> problem.isError() ? Look.ERROR_TINT : Look.WARNING_TINT).orElse(plain));
		if (row < sheet.grid().rowCount()) {
			String text = sheet.grid().display(row, column);
			boolean blank = text.isEmpty();
			Color ink = sheet.replacementAt(row, column).isPresent() ? Look.ACCENT : Look.INK;
			text(blank && sheet.grid() instanceof EditableGrid editable ? editable.placeholder(row, column) : text, box,
					blank ? Look.colour(0x9AA5B1) : ink, sheet.columns().get(column).numeric());
		}
		if (row == range.row() && column == range.column()) {
			gc.setForeground(Look.ACCENT);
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
