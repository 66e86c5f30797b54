package org.caudal.io.table;

import java.nio.file.Path;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Limits;

/** Counts the rows and cells of a file as it is read, and refuses it once they are too many. */
final class CellBudget {
	private final Path file;
	private long cells;

	CellBudget(Path file) {
		this.file = file;
	}

	/** Takes the rows of the table so far, and the cells that have been added to it. */
	void spend(long rows, long moreCells) throws FileException {
		cells += moreCells;
		if (rows > Limits.ROWS || cells > Limits.CELLS) {
			throw new FileException(file, Messages.text("limit.cells", Limits.ROWS, Limits.CELLS));
		}
	}
}
