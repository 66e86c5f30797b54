package org.caudal.io.study;

import java.util.HashSet;
import java.util.Set;

import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Settings;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EClass;

/** Reads the table {@code study}, which has a row for each setting. */
record SettingsReader(SourceTable source, LoadedStudy result) {
	static Column setting(String name) throws ValueException {
		EClass type = CaudalPackage.Literals.SETTINGS;
		return Column.named(type, name).orElseThrow(() -> new ValueException(
				Messages.text("setting.unknown", name, Names.suggestion(name, Column.namesOf(type)))));
	}

	void read() {
		int nameColumn = source.indexOf(Headers.SETTING);
		int valueColumn = source.indexOf(Headers.VALUE);
		RowReader.rejectUnknownColumns(source);
		if (nameColumn < 0 || valueColumn < 0) {
			return;
		}
		Set<Column> seen = new HashSet<>();
		for (Sheet.Line row : source.rows()) {
			try {
				Column column = setting(row.cell(nameColumn).text());
				if (!seen.add(column)) {
					throw new ValueException(Messages.text("setting.twice"));
				}
				readValue(row, valueColumn, column);
			} catch (ValueException e) {
				source.reject(row, nameColumn, "", e.getMessage());
			}
		}
	}

	private void readValue(Sheet.Line row, int index, Column column) {
		Settings settings = result.study().getSettings();
		result.origins().record(Spot.of(settings, column.feature()),
				source.origin(row, index, Headers.VALUE, column.name()));
		try {
			column.set(settings, source.value(row, index, column));
		} catch (ValueException e) {
			source.reject(row, index, column.name(), e.getMessage());
		}
	}
}
