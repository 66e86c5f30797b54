package org.caudal.workbench.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.study.PeriodLabels;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** Finds the rows of a table that the rows of a pasted block name. */
final class NamedRows {
	/** Stands for a row that the table does not have yet. */
	static final int NEW = -1;

	private final EditableView view;
	private final List<Integer> nameColumns;
	private final List<List<String>> names;
	private final Map<List<String>, List<Integer>> shown;
	private final Map<List<String>, List<Integer>> all;
	private final Optional<PeriodLabels> periods;

	/** Takes some of the table's {@link EditableGrid#nameColumns}, and what each pasted row has in them. */
	NamedRows(EditableView view, List<Integer> nameColumns, List<List<String>> names) {
		this.view = view;
		this.nameColumns = nameColumns;
		this.names = names;
		shown = rowsByName(view);
		all = view.isFiltered() ? rowsByName(view.source()) : shown;
		periods = Optional.of(view.source()).filter(EditableGrid::hasPeriodsForRows)
				.map(grid -> new PeriodLabels(
						IntStream.range(0, grid.rowCount()).mapToObj(row -> grid.text(row, nameColumns.get(0)))
								.toList(),
						names.stream().map(name -> name.get(0)).toList(), Optional.empty()));
	}

	/** How many of the pasted rows are in the table, shown or not. */
	long known() {
		return names.stream().filter(name -> !name.get(0).isEmpty() && all.containsKey(key(name))).count();
	}

	/** The shown row for each pasted one, or {@link #NEW}. */
	List<Integer> rows() throws ValueException {
		List<Integer> rows = new ArrayList<>();
		Set<List<String>> seen = new HashSet<>();
		for (List<String> name : names) {
			List<Integer> found = shown.getOrDefault(key(name), List.of());
			String label = String.join(", ", name);
			if (name.get(0).isEmpty()) {
				throw new ValueException(Messages.text("paste.nameless", rows.size() + 1));
			} else if (!seen.add(key(name))) {
				throw new ValueException(Messages.text("paste.nameTwice", label));
			} else if (found.size() > 1) {
				throw new ValueException(Messages.text("paste.namesakes", label, found.size()));
			} else if (found.isEmpty() && all.containsKey(key(name))) {
				throw new ValueException(Messages.text("paste.hidden", label));
			}
			rows.add(found.isEmpty() ? NEW : found.get(0));
		}
		// New periods go at the end of the horizon, which is wrong for one that is listed before a known period.
		int firstNew = rows.indexOf(NEW);
		if (periods.isPresent() && firstNew >= 0
				&& (!view.canGrow() || rows.stream().skip(firstNew).anyMatch(row -> row != NEW))) {
			throw new ValueException(Messages.text("paste.period", names.get(firstNew).get(0)));
		}
		return rows;
	}

	/** A spreadsheet may have rewritten the label of a period, as 2013-07 to jul-13. */
	private List<String> key(List<String> name) {
		return periods.flatMap(labels -> labels.find(name.get(0))).map(row -> keyAt(view.source(), row))
				.orElseGet(() -> name.stream().map(Names::key).toList());
	}

	private List<String> keyAt(Grid grid, int row) {
		return nameColumns.stream().map(column -> Names.key(grid.text(row, column))).toList();
	}

	private Map<List<String>, List<Integer>> rowsByName(Grid grid) {
		return IntStream.range(0, grid.rowCount()).boxed().collect(Collectors.groupingBy(row -> keyAt(grid, row)));
	}
}
