package org.caudal.report.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.io.table.OutputTable;
import org.caudal.model.Study;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.TextGrid;
import org.caudal.report.plot.Plot;

import com.google.gson.JsonObject;

/** A plan, a validation or an experiment as the terminal, the workbench, a web page and a workbook all show it. */
public interface Report {
	/** What kind of thing it is. */
	String title();

	/** The study that it is about. */
	Study study();

	/** What to read first. */
	String headline();

	/** Whether the headline is a warning. */
	boolean isAlarming();

	/** Whether the main chart says more than the main table, and so comes first where there is little room. */
	default boolean leadsWithChart() {
		return false;
	}

	/** What could mislead, and so must be read with the headline. */
	default List<String> cautions() {
		return List.of();
	}

	/** The few figures that say the most, rounded. */
	default List<Summary.Line> keyFigures() {
		return List.of();
	}

	/** The chart that goes with those. It is not among the {@link #plots}. */
	default Optional<Plot> keyPlot() {
		return Optional.empty();
	}

	/** The main table first. */
	List<Table> tables();

	/** The main chart first. */
	List<Plot> plots();

	/** What else must be known to read it. */
	List<String> notes();

	/** For scripts. */
	JsonObject json();

	/** The same figures unrounded, beginning with a summary. */
	List<OutputTable> sheets();

	/** For a terminal. */
	default String text() {
		return TextGrid.paragraphs(List.of(headline())) + TextGrid.paragraphs(cautions())
				+ tables().stream().map(table -> "\n" + table).collect(Collectors.joining()) + "\n"
				+ TextGrid.paragraphs(notes());
	}
}
