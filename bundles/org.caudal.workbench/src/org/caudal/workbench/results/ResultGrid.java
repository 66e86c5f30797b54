package org.caudal.workbench.results;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.report.Figures;
import org.caudal.report.ResultTables;

/** A table of a result. It shows rounded numbers, and copies exact ones. */
record ResultGrid(OutputTable table) implements Grid {
	@Override
	public List<GridColumn> columns() {
		return IntStream.range(0, table.header().size())
				.mapToObj(c -> new GridColumn(table.header().get(c), table.header().get(c), "", "", isNumeric(c)))
				.toList();
	}

	private boolean isNumeric(int column) {
		return column > 0 && table.rows().stream().map(row -> row.get(column))
				.allMatch(cell -> cell.isBlank() || cell.kind() == Cell.Kind.NUMBER);
	}

	@Override
	public int rowCount() {
		return table.rows().size();
	}

	@Override
	public String text(int row, int column) {
		return table.rows().get(row).get(column).text();
	}

	@Override
	public String display(int row, int column) {
		String text = text(row, column);
		if (table.rows().get(row).get(column).kind() != Cell.Kind.NUMBER) {
			return text;
		}
		double value = Double.parseDouble(text);
		return ResultTables.quantity(table)
				.map(quantity -> Figures.of(quantity, value))
				.orElseGet(() -> Figures.fixed(value, Math.abs(value) < 1 ? 4 : 2));
	}
}
