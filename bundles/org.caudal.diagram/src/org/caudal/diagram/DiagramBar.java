package org.caudal.diagram;

import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.PeriodSlider;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The strip under a diagram: zoom, snapping, layout, export and search; and the period whose results are shown. */
final class DiagramBar {
	private static final int PERIOD_WIDTH = 210;

	private DiagramBar() {
	}

	static Composite create(Composite parent, DiagramViewer viewer, Overview overview, String title) {
		Composite bar = Controls.paper(parent, 3, 1);
		bar.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().applyTo(bar);
		ToolBar tools = new ToolBar(bar, SWT.FLAT);
		button(tools, "zoom-out", Messages.text("bar.zoomOut"), viewer.sight()::zoomOut);
		button(tools, "zoom-in", Messages.text("bar.zoomIn"), viewer.sight()::zoomIn);
		button(tools, "fit", Messages.text("bar.fit"), viewer.sight()::fit);
		toggle(tools, "overview", Messages.text("bar.overview"), overview::setWanted);
		toggle(tools, "snap", Messages.text("bar.snap"),
				on -> viewer.setProperty(SnapToGrid.PROPERTY_GRID_ENABLED, on));
		button(tools, "layout", Messages.text("bar.layout"), viewer.actions()::arrange);
		Menu formats = new Menu(bar);
		DiagramExport export = new DiagramExport(viewer);
		Controls.menuItem(formats, Messages.text("bar.png"), () -> export.ask(title, "png"));
		Controls.menuItem(formats, Messages.text("bar.svg"), () -> export.ask(title, "svg"));
		button(tools, "export", Messages.text("bar.export"), () -> formats.setVisible(true));
		viewer.actions().setFinder(new Search(bar, viewer)::begin);
		period(bar, viewer.session());
		return bar;
	}

	static Image icon(String name) {
		return Look.icon(DiagramBar.class.getResource("/icons/" + name + ".svg"));
	}

	/** A second row, which takes no room until there is a result. */
	private static void period(Composite bar, StudySession session) {
		Composite row = Controls.paper(bar, 2, 0);
		row.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().span(3, 1).applyTo(row);
		Label period = Controls.label(row, "", Look.INK);
		GridDataFactory.swtDefaults().hint(PERIOD_WIDTH, SWT.DEFAULT).indent(6, 0).applyTo(period);
		Scale slider = new Scale(row, SWT.HORIZONTAL);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(60, SWT.DEFAULT)
				.applyTo(slider);
		new PeriodSlider(session, slider, period, Look.INK).bind();
		Runnable showIfUsed = () -> {
			if (row.getVisible() == period.getText().isEmpty()) {
				Controls.show(row, !row.getVisible());
			}
		};
		session.listen(row, showIfUsed, Topic.STUDY, Topic.RUNS);
		showIfUsed.run();
	}

	private static void toggle(ToolBar tools, String icon, String tip, Consumer<Boolean> action) {
		ToolItem item = item(tools, SWT.CHECK, icon, tip);
		item.setSelection(true);
		item.addListener(SWT.Selection, event -> action.accept(item.getSelection()));
	}

	private static void button(ToolBar tools, String icon, String tip, Runnable action) {
		item(tools, SWT.PUSH, icon, tip).addListener(SWT.Selection, event -> action.run());
	}

	private static ToolItem item(ToolBar tools, int style, String icon, String tip) {
		ToolItem item = new ToolItem(tools, style);
		item.setImage(icon(icon));
		item.setToolTipText(tip);
		return item;
	}
}
