package org.caudal.workbench.results;

import org.caudal.report.Table;
import org.caudal.report.analysis.Section;
import org.caudal.workbench.Controls;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The charts of a section, over its tables. */
final class SectionPane {
	private static final int MOST_ROWS = 8;
	private static final int LEAST_CHART_HEIGHT = 220;

	private SectionPane() {
	}

	static Control create(Composite parent, Section section) {
		if (section.tables().isEmpty()) {
			return PlotView.create(parent, section.plots(), SWT.VERTICAL);
		}
		Composite page = Controls.scrollingPaper(parent, 1, 0);
		for (Table table : section.tables()) {
			SheetView sheet = new SheetView(page, new TableGrid(table));
			GridDataFactory.fillDefaults().grab(true, false)
					.hint(1, sheet.heightFor(Math.min(MOST_ROWS, table.rows().size()))).applyTo(sheet);
		}
		GridDataFactory.fillDefaults().grab(true, true).hint(1, LEAST_CHART_HEIGHT)
				.applyTo(PlotView.create(page, section.plots(), SWT.VERTICAL));
		return page.getParent();
	}
}
