package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;

import org.caudal.model.edit.Change;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;

/** A grid whose cells are values of a study. Its changes must be made within a {@link Change}. */
public interface EditableGrid extends Grid {
	/** Sets a cell from text; "" clears it. */
	void set(int row, int column, String text, NumberReader numbers) throws ValueException;

	/** Adds a row at the end. */
	void addRow() throws ValueException;

	/** Adds a row above another. */
	void insertRow(int row) throws ValueException;

	/** Removes some rows, which may come in any order. */
	void removeRows(List<Integer> rows) throws ValueException;

	/** The columns that together tell a row from the others, the most telling first; none if nothing does. */
	default List<Integer> nameColumns() {
		return List.of(0);
	}

	/** Whether each row is a period, so that their order is that of time. */
	default boolean hasPeriodsForRows() {
		return false;
	}

	/** Whether rows can be added and removed. */
	default boolean canGrow() {
		return true;
	}

	/** The place in the study that a cell shows, if it exists yet. */
	Optional<Spot> spot(int row, int column);

	/** What the plan uses in place of a cell's value, if anything. */
	default Optional<Replacement> replacement(int row, int column) {
		return Optional.empty();
	}

	/** What a blank cell stands for, or "". */
	String placeholder(int row, int column);

	/** The texts that a column admits, or none if it is free. */
	List<String> choices(int column);
}
