package org.caudal.diagram;

import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.layout.AutomaticLayout;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.PeriodSlider;
import org.caudal.workbench.session.StudySession;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The strip under a diagram: zoom, snapping, layout, export, and the period whose results are shown. */
final class DiagramBar {
	private final DiagramViewer viewer;
	private final StudySession session;

	DiagramBar(Composite parent, DiagramViewer viewer, String title) {
		this.viewer = viewer;
		session = viewer.session();
		Composite bar = Controls.paper(parent, 3, 1);
		bar.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().applyTo(bar);
		ToolBar tools = new ToolBar(bar, SWT.FLAT);
		button(tools, "zoom-out", Messages.text("bar.zoomOut"), viewer.zoom()::zoomOut);
		button(tools, "zoom-in", Messages.text("bar.zoomIn"), viewer.zoom()::zoomIn);
		button(tools, "fit", Messages.text("bar.fit"), this::fit);
		ToolItem snap = item(tools, SWT.CHECK, "snap", Messages.text("bar.snap"));
		snap.setSelection(true);
		snap.addListener(SWT.Selection,
				event -> viewer.setProperty(SnapToGrid.PROPERTY_GRID_ENABLED, snap.getSelection()));
		button(tools, "layout", Messages.text("bar.layout"), this::arrange);
		Menu formats = new Menu(bar);
		DiagramExport export = new DiagramExport(viewer);
		Controls.menuItem(formats, Messages.text("bar.png"), () -> export.ask(title, "png"));
		Controls.menuItem(formats, Messages.text("bar.svg"), () -> export.ask(title, "svg"));
		button(tools, "export", Messages.text("bar.export"), () -> formats.setVisible(true));

		Scale slider = new Scale(bar, SWT.HORIZONTAL);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(60, SWT.DEFAULT)
				.applyTo(slider);
		Label period = Controls.label(bar, "", Look.INK);
		GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(period);
		new PeriodSlider(session, slider, period, Look.INK).bind();
	}

	static Image icon(String name) {
		return Look.icon(DiagramBar.class.getResource("/icons/" + name + ".svg"));
	}

	private void fit() {
		viewer.zoom().setZoomAsText(ZoomManager.FIT_ALL);
		viewer.zoom().setZoom(Math.min(1, viewer.zoom().getZoom()));
	}

	private void arrange() {
		AutomaticLayout layout = new AutomaticLayout(session.study(), viewer.kind());
		String label = Messages.text("bar.layout");
		Controls.inBackground(label, monitor -> {
			Map<Element, Position> positions = layout.compute();
			Controls.later(() -> {
				if (!monitor.isCanceled() && viewer.getControl() != null && !viewer.getControl().isDisposed()) {
					positions.keySet().removeIf(element -> element.eContainer() != session.study());
					session.editOrExplain(label, () -> positions
							.forEach((element, position) -> Places.move(element, viewer.kind(), position)));
					viewer.fitWidth();
				}
			});
		});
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
