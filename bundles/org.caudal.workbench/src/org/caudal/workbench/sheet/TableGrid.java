package org.caudal.workbench.sheet;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.LocalText;
import org.caudal.report.Table;

/** A table for people, as a sheet that can be read and copied. */
public record TableGrid(Table table) implements Grid {
	@Override
	public List<GridColumn> columns() {
		return IntStream.range(0, table.header().size()).mapToObj(
				c -> new GridColumn(table.header().get(c), table.header().get(c), "", "", c >= table.textColumns()))
				.toList();
	}

	@Override
	public int rowCount() {
		return table.rows().size();
	}

	/** Without the grouping of thousands, which a spreadsheet in another locale would misread. */
	@Override
	public String text(int row, int column) {
		double value = column < table.textColumns() ? Double.NaN : LocalText.mark().read(display(row, column));
		return Double.isNaN(value) ? display(row, column) : Numbers.text(value);
	}

	@Override
	public String display(int row, int column) {
		return table.rows().get(row).get(column);
	}

	@Override
	public boolean isAlarming(int row) {
		return table.alarms().contains(row);
	}
}
