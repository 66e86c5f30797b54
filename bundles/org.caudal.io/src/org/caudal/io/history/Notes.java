package org.caudal.io.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;

/** What was understood of several sheets, with each thing said once. */
final class Notes {
	private static final int NAMED = 8;

	private final Map<String, List<String>> sheetsByForm = new LinkedHashMap<>();
	private final Map<String, List<Integer>> rowsOutBySheet = new LinkedHashMap<>();
	private final List<String> remarks = new ArrayList<>();

	/** The first few items, and how many more there are. */
	static String brief(List<?> items) {
		return brief(items, NAMED);
	}

	private static String brief(List<?> items, int most) {
		return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
				+ (items.size() > most ? Messages.text("history.more", items.size() - most) : "");
	}

	void add(HistorySheet sheet, List<Integer> columns) {
		String name = sheet.frame().name();
		sheetsByForm.computeIfAbsent(sheet.form(columns), form -> new ArrayList<>()).add(name);
		remarks.addAll(sheet.remarks(columns));
		if (!sheet.rowsLeftOut().isEmpty()) {
			rowsOutBySheet.put(name, sheet.rowsLeftOut());
		}
	}

	/** The sentences on the sheets, and then some others. */
	List<String> with(List<String> others) {
		List<String> all = new ArrayList<>();
		sheetsByForm.forEach((form, names) -> all.add(brief(names, 2) + ": " + form));
		all.addAll(remarks);
		rowsOutBySheet.entrySet().stream().findFirst()
				.ifPresent(first -> all.add(rowsOutBySheet.values().stream().distinct().count() == 1
						? Messages.text("history.rowsOut", brief(first.getValue()))
						: Messages.text("history.rowsOutOfSheets", brief(first.getValue()), first.getKey(),
								rowsOutBySheet.values().stream().skip(1).mapToInt(List::size).sum())));
		all.addAll(others);
		return all.stream().distinct().toList();
	}
}
