package org.caudal.sirius;

import java.util.List;
import java.util.Objects;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.workbench.Choice;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.osgi.framework.FrameworkUtil;

/** What the tables and property pages of {@code caudal.odesign} call. Columns are named as in a study's tables. */
public final class ColumnServices {
	/** The columns of an element or of the settings. */
	public List<String> columnNames(EObject owner) {
		return Column.namesOf(owner.eClass());
	}

	/** The text of a key such as {@code %layer.results}. Sirius looks up labels itself, but not expressions. */
	public String localised(EObject any, String key) {
		return Platform.getResourceString(FrameworkUtil.getBundle(ColumnServices.class), key);
	}

	/** What users call the kind of an object. */
	public String kindLabel(EObject owner) {
		return Studies.label(owner.eClass());
	}

	/** A column's label with its unit, above what the plan uses in place of its value, if anything. */
	public String columnLabel(EObject owner, String name) {
		Column column = column(owner, name);
		String label = withUnit(column, Studies.containing(owner).orElseThrow());
		return Replacement.of(owner, column).map(other -> Messages.text("column.replaced", label, other.cause()))
				.orElse(label);
	}

	/** The heading of a column of one of a study's tables, with its unit. */
	public String heading(EObject part, String table, String name) {
		Study study = Studies.containing(part).orElseThrow();
		return withUnit(Column.named(StudyTable.named(table).orElseThrow().rowType(), name).orElseThrow(), study);
	}

	/** What a column means, and what a new value would do if something replaces it. */
	public String columnHelp(EObject owner, String name) {
		Column column = column(owner, name);
		return Replacement.of(owner, column)
				.map(other -> Messages.text("column.replaced", column.help(), other.explanation()))
				.orElse(column.help());
	}

	/** A value as text, or "" for a blank. */
	public String cellText(EObject owner, String name) {
		return column(owner, name).shown(owner);
	}

	/** What a table shows: the value, or the range of what replaces it. */
	public String cellLabel(EObject owner, String name) {
		return Replacement.of(owner, column(owner, name)).map(Replacement::brief).orElse(cellText(owner, name));
	}

	/** The choice that is in effect, which for a blank is the default. */
	public String chosen(EObject owner, String name) {
		Column column = column(owner, name);
		return column.shown(column.text(owner).isEmpty() ? column.defaultText() : column.text(owner));
	}

	/** The words or names that a column admits; none if it is free. */
	public List<String> choices(EObject owner, String name) {
		return Choice.allOf(column(owner, name), Studies.containing(owner).orElseThrow()).stream()
				.map(choice -> column(owner, name).shown(choice.id())).toList();
	}

	/** Sets a value from text, with the questions and refusals of the built-in editor. */
	public EObject enter(EObject owner, String name, String text) {
		String typed = Objects.toString(text, "");
		// A cell that was opened and left hands over its label, which need not be a value.
		if (typed.equals(cellLabel(owner, name)) || typed.equals(cellText(owner, name))) {
			SharedStudy.abandonCommand(owner);
		} else {
			SharedStudy.valuesOf(owner).submit(owner, column(owner, name), typed);
		}
		return owner;
	}

	private static Column column(EObject owner, String name) {
		return Column.named(owner.eClass(), name).orElseThrow();
	}

	private static String withUnit(Column column, Study study) {
		String unit = column.unit(study.getSettings().getCurrency());
		return unit.isEmpty() ? column.label() : column.label() + " (" + unit + ")";
	}
}
