package org.caudal.workbench.history;

import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.caudal.io.FileException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.scenarios.StateRule;

/** Files of history that have been read, and the series taken from them so far. Any thread may take one. */
final class ReadFiles {
	private final HistoryFiles content;
	private final HistoryQuery query;
	private final Map<HistoryQuery, History> taken = new HashMap<>();
	private final List<String> names;
	private final boolean byColumn;

	ReadFiles(HistoryFiles content, HistoryQuery query) {
		this.content = content;
		this.query = query;
		List<String> series = content.seriesNames();
		byColumn = series.size() <= 1;
		names = byColumn ? content.columnNames() : series.stream().sorted(Collator.getInstance()).toList();
	}

	/** What there is to choose from: the rivers or areas, or else the columns. */
	List<String> names() {
		return names;
	}

	/** One of the {@link #names}, in a unit. Either may be "", which leaves it as it was read. */
	synchronized History history(String name, String unit) throws FileException {
		HistoryQuery wanted = unit.isEmpty() ? named(name) : named(name).withUnit(unit);
		if (!taken.containsKey(wanted)) {
			taken.put(wanted, content.select(wanted));
		}
		return taken.get(wanted);
	}

	/** The same for an index of states. */
	synchronized History index(String name) throws FileException {
		return StateRule.indexIn(content, named(name));
	}

	private HistoryQuery named(String name) {
		if (name.isEmpty()) {
			return query;
		}
		return byColumn ? query.selectColumn(name) : query.select(name);
	}
}
