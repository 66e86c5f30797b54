package org.caudal.workbench.sheet;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.study.PeriodLabels;
import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.schema.ValueException;

/** A block of cells going into a grid. Under a row of the grid's own headings, columns may come in any order. */
public final class Paste {
	private final EditableGrid grid;
	private final List<GridColumn> columns;
	private final int firstRow;
	private final List<List<Cell>> rows;
	/** The grid's column for each column of the block. */
	private final int[] targets;
	private final List<CellRange> changedCells = new ArrayList<>();

	/** Pastes at the top left of a range; a single cell fills all of it. */
	public Paste(EditableGrid grid, List<List<Cell>> block, CellRange range) {
		this.grid = grid;
		columns = grid.columns();
		firstRow = range.top();
		int width = block.stream().mapToInt(List::size).max().orElse(0);
		int[] named = block.isEmpty() ? new int[0] : columnsNamed(block.get(0).stream().map(Cell::text).toList());
		// Periods may be labelled 1, 2, 3, so a row of numbers is never taken for headings.
		if (block.size() > 1 && named.length == width && Arrays.stream(named).allMatch(column -> column >= 0)
				&& block.get(0).stream().anyMatch(cell -> Double.isNaN(DecimalMark.POINT.read(cell.text())))) {
			rows = block.subList(1, block.size());
			targets = named;
		} else if (block.size() == 1 && width == 1) {
			targets = IntStream.rangeClosed(range.left(), range.right()).toArray();
			rows = Collections.nCopies(range.bottom() - range.top() + 1,
					Collections.nCopies(targets.length, block.get(0).get(0)));
		} else {
			rows = block;
			targets = IntStream.range(range.left(), range.left() + width).toArray();
		}
	}

	/** Makes the change, using the hints where the block does not show how its numbers and dates are written. */
	public void apply(Hints hints) throws ValueException {
		if (Arrays.stream(targets).anyMatch(column -> column >= columns.size())) {
			throw new ValueException(Messages.text("paste.wide", targets.length, columns.size() - targets[0]));
		}
		changedCells.clear();
		NumberConvention whole = NumberConvention.of(() -> IntStream.range(0, targets.length)
				.filter(c -> columns.get(targets[c]).numeric()).boxed().flatMap(this::column), hints.decimalMark());
		List<NumberConvention> conventions = IntStream.range(0, targets.length)
				.mapToObj(c -> whole.within(() -> column(c))).toList();
		int start = IntStream.range(0, targets.length)
				.filter(c -> grid instanceof PeriodGrid
						&& columns.get(targets[c]).name().equals(Column.of(PERIOD__START).name()))
				.findFirst().orElse(-1);
		DateConvention dates = new DateConvention(start < 0 ? Stream.empty() : column(start), hints::dateOrder);
		for (int r = 0; r < rows.size(); r++) {
			if (firstRow + r == grid.rowCount()) {
				grid.addRow();
			}
			for (int c = 0; c < rows.get(r).size(); c++) {
				boolean dated = c == start && !rows.get(r).get(c).isBlank();
				set(firstRow + r, targets[c], rows.get(r).get(c), conventions.get(c),
						Optional.of(dates).filter(any -> dated));
			}
		}
	}

	/** Once it has been applied: for each new value that the plan will not use, what is used instead. */
	public List<Replacement> unused() {
		return changedCells.stream().flatMap(cell -> grid.replacement(cell.row(), cell.column()).stream())
				.filter(Replacement::isTotal).toList();
	}

	private void set(int row, int column, Cell cell, NumberConvention convention, Optional<DateConvention> dates)
			throws ValueException {
		try {
			String before = grid.text(row, column);
			grid.set(row, column, dates.isPresent() ? Timestamps.text(dates.get().read(cell.text())) : cell.text(),
					convention.readerFor(cell));
			if (!cell.isBlank() && !before.equals(grid.text(row, column))) {
				changedCells.add(new CellRange(row, column, row, column));
			}
		} catch (AmbiguousNumberException | AmbiguousDateException e) {
			throw e;
		} catch (ValueException e) {
			throw new ValueException(
					Messages.text("paste.invalid", row + 1, columns.get(column).title(), cell.text(), e.getMessage()));
		}
	}

	private Stream<Cell> column(int index) {
		return rows.stream().filter(row -> index < row.size()).map(row -> row.get(index));
	}

	private int[] columnsNamed(List<String> headings) {
		PeriodLabels names = new PeriodLabels(columns.stream().map(GridColumn::name).toList(), headings,
				Optional.empty());
		List<String> titles = columns.stream().map(column -> Names.key(column.title())).toList();
		return headings.stream().mapToInt(heading -> names.find(heading).orElse(titles.indexOf(Names.key(heading))))
				.toArray();
	}
}
