package org.caudal.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Series;
import org.caudal.model.Settings;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * A place in a study's tables, as users would look for it. Parts that do not apply are "" or 0.
 *
 * @param table the table's name
 * @param row the row, counting the header as row 1
 * @param column the column's name
 * @param element the name of the element, period or scenario
 * @param text what is written there
 */
public record Location(String table, int row, String column, String element, String text) {
	/** No place in particular. */
	public static final Location NOWHERE = inTable("");

	private static final int FIRST_ROW = 2;
	private static final int LONGEST_QUOTE = 80;

	/** A table as a whole. */
	public static Location inTable(String table) {
		return new Location(table, 0, "", "", "");
	}

	/** Where a spot would be if the study were written as tables. */
	public static Location of(Spot spot) {
		EObject owner = spot.owner();
		if (owner instanceof Study) {
			return inTable(new StudyTable((EReference) spot.feature()).name());
		}
		Study study = Studies.containing(owner).orElseThrow();
		StudyTable table = StudyTable.holding(owner);
		String name = nameOf(spot);
		boolean inPeriod = spot.period() != Spot.NO_PERIOD;
		if (owner instanceof Series series) {
			return new Location(table.name(), inPeriod ? spot.period() + FIRST_ROW : 0, name + "." + series.getColumn(),
					name, inPeriod ? textAt(series.getValues(), spot.period()) : "");
		}
		List<?> rows = owner.eContainer() == study && table.feature().isMany() ? (List<?>) study.eGet(table.feature())
				: table.rows(study);
		int row = owner instanceof Settings ? 0 : rows.indexOf(owner) + FIRST_ROW;
		if (inPeriod && table.hasColumnsByPeriod()) {
			return new Location(table.name(), row,
					Objects.toString(study.getPeriods().get(spot.period()).getName(), ""), name,
					owner instanceof StateRow states ? states.getLabels().get(spot.period())
							: textAt(new ScenarioEntry(owner).values(), spot.period()));
		}
		if (Column.exists(spot.feature())) {
			Column column = Column.of(spot.feature());
			return new Location(table.name(), row, column.name(), name, column.text(owner));
		}
		return new Location(table.name(), row, "", name, "");
	}

	private static String nameOf(Spot spot) {
		if (spot.owner() instanceof Period period) {
			return Objects.toString(period.getName(), "");
		} else if (StudyTable.holding(spot.owner()).hasColumnsByPeriod()) {
			return StudyTable.holding(spot.owner()).columns().get(0).text(spot.owner());
		}
		return spot.element().map(Element::getName).orElse("");
	}

	private static String textAt(Numbers values, int period) {
		return values.isBlank(period) ? "" : Numbers.text(values.get(period));
	}

	@Override
	public String toString() {
		StringJoiner parts = new StringJoiner(", ");
		if (!table.isEmpty()) {
			parts.add(Messages.text("location.table", table));
		}
		if (row > 0) {
			parts.add(Messages.text("location.row", row));
		}
		if (!column.isEmpty()) {
			parts.add(Messages.text("location.column", brief(column)));
		}
		return parts + (element.isEmpty() ? "" : " (" + brief(element) + ")")
				+ (text.isEmpty() ? "" : " = \"" + brief(text) + "\"");
	}

	private static String brief(String text) {
		return StringUtils.abbreviate(text, "…", LONGEST_QUOTE).replaceAll("\\p{Cc}", "?");
	}
}
