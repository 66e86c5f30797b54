package org.caudal.workbench.results;

import java.util.List;

import org.caudal.report.Summary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;

/** Lays out figures so that they wrap to the width that there is, and none is cut off. */
public final class Figureboard {
	private Figureboard() {
	}

	/** A row across a grid of one column, which goes on to another line when it is full. */
	public static Composite row(Composite page, int spacing) {
		Composite row = new Composite(page, SWT.NONE);
		RowLayout layout = RowLayoutFactory.fillDefaults().spacing(spacing).wrap(true).create();
		layout.center = true;
		row.setLayout(layout);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
		return row;
	}

	/** A few figures in large type, each on a tile. */
	static void tiles(Composite page, List<Summary.Line> figures) {
		Composite row = row(page, 8);
		for (Summary.Line figure : figures) {
			Composite tile = Controls.paper(row, 1, 8);
			tile.setBackground(Look.PANEL);
			((GridLayout) tile.getLayout()).verticalSpacing = 0;
			Controls.label(tile, figure.label(), Look.FAINT);
			Controls.label(tile, figure.value(), Look.INK).setFont(Look.heading(4));
		}
		Controls.show(row, !figures.isEmpty());
	}

	/** Lists of figures side by side: money aligned to the right, and the others to the left. */
	static void lists(Composite page, List<List<Summary.Line>> money, List<List<Summary.Line>> others) {
		Composite row = row(page, 0);
		((RowLayout) row.getLayout()).center = false;
		if (!money.isEmpty()) {
			list(row, money, SWT.RIGHT);
		}
		list(row, others, SWT.LEFT);
	}

	private static void list(Composite parent, List<List<Summary.Line>> groups, int alignment) {
		Composite block = Controls.paper(parent, 2, 0);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 3).extendedMargins(0, 40, 0, 12).applyTo(block);
		for (List<Summary.Line> group : groups) {
			for (Summary.Line line : group) {
				int above = line == group.get(0) ? 12 : 0;
				GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).indent(line.isPart() ? 12 : 0, above)
						.applyTo(Controls.label(block, line.label(), Look.FAINT));
				GridDataFactory.swtDefaults().align(alignment, SWT.TOP).indent(0, above)
						.applyTo(Controls.label(block, line.value().replace("), ", "),\n"), Look.INK));
			}
		}
	}
}
