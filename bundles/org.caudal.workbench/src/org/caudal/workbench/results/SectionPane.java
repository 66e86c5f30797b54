package org.caudal.workbench.results;

import java.util.List;

import org.caudal.report.Table;
import org.caudal.report.analysis.Section;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The charts of a section, under its tables. */
final class SectionPane {
	private static final int MOST_ROWS = 5;
	/** A table of no more columns than this goes beside its chart. */
	private static final int NARROW_COLUMNS = 4;

	private SectionPane() {
	}

	/** One of several, under a list of their titles. A lone table has no other place for its title. */
	static Control choose(Composite parent, List<Section> sections) {
		if (sections.size() > 1 || !sections.get(0).plots().isEmpty()) {
			return Chooser.create(parent, sections, Section::title, SectionPane::create);
		}
		Composite page = Controls.paper(parent, 1, 0);
		caption(page, sections.get(0).title());
		Controls.fill(create(page, sections.get(0)));
		return page;
	}

	private static void caption(Composite page, String title) {
		Composite top = Controls.paper(page, 1, 6);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(top);
		Controls.heading(top, title, 0);
	}

	private static Control create(Composite parent, Section section) {
		if (section.tables().isEmpty()) {
			return PlotView.create(parent, section.plots(),
 section.plots().get(0).categories().isEmpty() ? SWT.HORIZONTAL : SWT.VERTICAL);
		}
		Table first = section.tables().get(0);
		if (!section.plots().isEmpty() && first.header().size() <= NARROW_COLUMNS) {
			SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
			Composite side = Controls.paper(sides, 1, 0);
			caption(side, first.title());
			GridDataFactory.fillDefaults().grab(true, true).hint(1, 1)
					.applyTo(new SheetView(side, new TableGrid(first)));
			PlotView.create(sides, section.plots(), SWT.VERTICAL);
			return sides;
		}
		Composite page = Controls.paper(parent, 1, 0);
		for (Table table : section.tables()) {
			if (!section.plots().isEmpty()) {
				caption(page, table.title());
			}
			SheetView sheet = new SheetView(page, new TableGrid(table));
			GridDataFactory.fillDefaults().grab(true, section.plots().isEmpty())
					.hint(1, sheet.heightFor(Math.min(MOST_ROWS, table.rows().size()))).applyTo(sheet);
		}
		if (!section.plots().isEmpty()) {
			Controls.fill(PlotView.create(page, section.plots(), SWT.VERTICAL));
		}
		return page;
	}
}
