package org.caudal.workbench.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.caudal.io.study.PeriodLabels;
import org.caudal.io.table.Cell;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.ValueException;

/** The first row of a pasted block, which may name the grid's columns: as files do, or as the sheet shows them. */
final class Headings {
	private final List<String> texts;
	/** The grid's column for each of them, or -1. */
	private final List<Integer> found;

	Headings(List<GridColumn> columns, List<Cell> row) {
		texts = row.stream().map(Cell::text).toList();
		PeriodLabels names = new PeriodLabels(columns.stream().map(GridColumn::name).toList(), texts, Optional.empty());
		Map<String, Integer> titles = new HashMap<>();
		for (int c = 0; c < columns.size(); c++) {
			titles.putIfAbsent(CellText.folded(columns.get(c).title()), c);
			titles.putIfAbsent(CellText.folded(columns.get(c).title() + " (" + columns.get(c).unit() + ")"), c);
		}
		found = texts.stream().map(text -> names.find(text).orElse(titles.getOrDefault(CellText.folded(text), -1)))
				.toList();
	}

	/** Periods may be labelled 1, 2, 3, so numbers alone are never taken for headings; nor is one word among names. */
	boolean arePresent() {
		List<Integer> words = IntStream.range(0, texts.size())
				.filter(c -> !texts.get(c).isEmpty() && Double.isNaN(DecimalMark.POINT.read(texts.get(c))))
				.mapToObj(found::get).toList();
		long known = words.stream().filter(column -> column >= 0).count();
		return known > 0 && !found.contains(-1) || known > 1 && 2 * known > words.size();
	}

	/** The grid's column for each column of a block. */
	List<Integer> targets(int width) throws ValueException {
		Set<Integer> seen = new HashSet<>();
		for (int c = 0; c < width; c++) {
			if (c >= found.size() || found.get(c) < 0) {
				throw new ValueException(Messages.text("paste.heading", c + 1, c < texts.size() ? texts.get(c) : ""));
			} else if (!seen.add(found.get(c))) {
				throw new ValueException(Messages.text("paste.headingTwice", texts.get(c)));
			}
		}
		return found;
	}
}
