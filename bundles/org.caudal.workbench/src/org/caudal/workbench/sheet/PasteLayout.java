package org.caudal.workbench.sheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.ValueException;

/**
 * Where the cells of a block go. Columns go by their headings and rows by their names, if the block has any that the
 * table knows; otherwise they go in at the selection.
 *
 * @param cells the block, without its headings
 * @param rows the shown row for each of its rows, or {@link NamedRows#NEW}
 * @param columns the table's column for each of its columns
 * @param byName whether the rows were found by their names
 */
record PasteLayout(List<List<Cell>> cells, List<Integer> rows, List<Integer> columns, boolean byName) {
	static PasteLayout of(EditableView view, List<List<Cell>> block, CellRange range) throws ValueException {
		int width = block.stream().mapToInt(List::size).max().orElse(0);
		if (block.size() == 1 && width == 1) {
			return filling(view, Collections.nCopies(range.right() - range.left() + 1, block.get(0).get(0)), range);
		}
		Optional<Headings> headings = Optional.of(block).filter(rows -> rows.size() > 1)
				.map(rows -> new Headings(view.columns(), rows.get(0))).filter(Headings::arePresent);
		List<List<Cell>> cells = headings.isPresent() ? block.subList(1, block.size()) : block;
		List<Integer> columns = headings.isPresent() ? headings.get().targets(width)
				: columnsAt(view, cells, range.left(), width);
		if (columns.stream().anyMatch(column -> column >= view.columns().size())) {
			throw new ValueException(Messages.text("paste.wide", width, view.columns().size() - range.left()));
		}
		List<List<Cell>> filled = withoutBlankRows(cells);
		Optional<NamedRows> named = namedRows(view, filled, columns).filter(rows -> rows.known() > 0);
		return named.isPresent() ? new PasteLayout(filled, named.get().rows(), columns, true)
				: new PasteLayout(cells, rowsFrom(view, range.top(), cells.size()), columns, false);
	}

	/** The same cells in each row of a range. */
	static PasteLayout filling(EditableView view, List<Cell> row, CellRange range) throws ValueException {
		int height = range.bottom() - range.top() + 1;
		return new PasteLayout(Collections.nCopies(height, row), rowsFrom(view, range.top(), height),
				IntStream.rangeClosed(range.left(), range.right()).boxed().toList(), false);
	}

	/** Names that are pasted onto a column of numbers say whose the values beside them are. */
	private static List<Integer> columnsAt(EditableView view, List<List<Cell>> cells, int left, int width) {
		List<List<Cell>> filled = withoutBlankRows(cells);
		if (width > 1 && view.nameColumns().size() == 1 && view.columns().get(left).numeric()
				&& filled.stream().noneMatch(row -> isNumber(row.get(0)))) {
			List<Integer> columns = Stream
					.concat(view.nameColumns().stream(), IntStream.range(left, left + width - 1).boxed()).toList();
			if (namedRows(view, filled, columns).filter(rows -> rows.known() > 0).isPresent()) {
				return columns;
			}
		}
		return IntStream.range(left, left + width).boxed().toList();
	}

	private static Optional<NamedRows> namedRows(EditableView view, List<List<Cell>> cells, List<Integer> columns) {
		List<Integer> naming = view.nameColumns().stream().takeWhile(columns::contains).toList();
		// Labels alone are there to relabel periods or scenarios.
		boolean relabels = naming.size() == columns.size() && !(view.source() instanceof ElementGrid);
		if (naming.isEmpty() || relabels) {
			return Optional.empty();
		}
		return Optional.of(new NamedRows(view, naming, cells.stream().map(row -> naming.stream().map(columns::indexOf)
				.map(index -> index < row.size() ? row.get(index).text() : "").toList()).toList()));
	}

	private static List<Integer> rowsFrom(EditableView view, int top, int count) throws ValueException {
		int room = view.rowCount() - top;
		// The rest were most likely meant for the hidden rows, and must not become new ones.
		if (room > 0 && count > room && view.rowCount() < view.source().rowCount()) {
			throw new ValueException(Messages.text("paste.filtered", count, room));
		}
		return IntStream.range(0, count).mapToObj(row -> row < room ? top + row : NamedRows.NEW).toList();
	}

	private static List<List<Cell>> withoutBlankRows(List<List<Cell>> cells) {
		return cells.stream().filter(row -> !row.stream().allMatch(Cell::isBlank)).toList();
	}

	private static boolean isNumber(Cell cell) {
		return Arrays.stream(DecimalMark.values()).anyMatch(mark -> !Double.isNaN(mark.read(cell.text())));
	}
}
