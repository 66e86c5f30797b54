package org.caudal.report.analysis;

import java.util.List;

import org.caudal.report.Table;
import org.caudal.report.plot.Plot;

/**
 * Charts and tables that are read together, such as those of one reservoir.
 *
 * @param title what they are about
 * @param plots the charts
 * @param tables the tables
 */
public record Section(String title, List<Plot> plots, List<Table> tables) {
	static Section of(Plot plot) {
		return new Section(plot.title(), List.of(plot), List.of());
	}

	static Section of(Table table) {
		return new Section(table.title(), List.of(), List.of(table));
	}
}
