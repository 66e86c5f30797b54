package org.caudal.model.edit.grid;

import org.caudal.model.Study;
import org.caudal.model.schema.Column;

/**
 * A column of a {@link Grid}.
 *
 * @param name its heading in files and on the clipboard
 * @param title its heading on screen
 * @param unit its unit, or ""
 * @param help a sentence on it, or ""
 * @param numeric whether it holds numbers
 */
public record GridColumn(String name, String title, String unit, String help, boolean numeric) {
	static GridColumn of(Column column, Study study) {
		return new GridColumn(column.name(), column.label(), column.unit(study.getSettings().getCurrency()),
				column.help(), column.isNumeric());
	}
}
