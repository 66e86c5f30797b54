package org.caudal.model.edit.grid;

import java.util.List;

/** Rows and columns of text, as a spreadsheet shows them. */
public interface Grid {
	/** The columns as they are now. */
	List<GridColumn> columns();

	/** The number of rows. */
	int rowCount();

	/** What a row is known by while others come and go. */
	default Object identity(int row) {
		return row;
	}

	/** A cell's exact text, with a decimal point. */
	String text(int row, int column);

	/** What to draw in a cell, which may be rounded. */
	default String display(int row, int column) {
		return text(row, column);
	}

	/** Whether a row must catch the eye. */
	default boolean isAlarming(int row) {
		return false;
	}
}
