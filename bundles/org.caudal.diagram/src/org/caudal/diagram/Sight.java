package org.caudal.diagram;

import java.util.stream.IntStream;

import org.caudal.model.edit.layout.Box;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Controls;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;

/** What part of a diagram is in the window, and how large. Boxes and positions are the diagram's, whatever the zoom. */
public final class Sight {
	/** Under this zoom, cards give up their symbols for larger text. */
	static final double LEAST_DETAILED_ZOOM = 0.55;

	/** The first is only a limit, which lets any diagram fit. */
	private static final double[] ZOOM_LEVELS = { 0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3 };
	private static final double CLOSE_ZOOM = 0.8;

	private final DiagramViewer viewer;
	private final FigureCanvas canvas;
	private final ZoomManager zoom;
	/** Until the user scrolls, zooms or works in it, the diagram follows the width of a window that is settling. */
	private boolean untouched = true;
	private int fittedWidth;

	Sight(DiagramViewer viewer) {
		this.viewer = viewer;
		canvas = (FigureCanvas) viewer.getControl();
		zoom = viewer.root().getZoomManager();
		zoom.setZoomLevels(ZOOM_LEVELS);
		Listener touch = event -> untouched = false;
		IntStream.of(SWT.MouseDown, SWT.MouseWheel, SWT.KeyDown).forEach(type -> canvas.addListener(type, touch));
		canvas.getHorizontalBar().addListener(SWT.Selection, touch);
		canvas.getVerticalBar().addListener(SWT.Selection, touch);
		canvas.addListener(SWT.Resize, event -> Controls.later(() -> {
			if (untouched && !canvas.isDisposed() && canvas.getSize().x != fittedWidth) {
				fitWidth();
			}
		}));
	}

	/** What is in the window. */
	public Box visible() {
		Rectangle area = canvas.getViewport().getClientArea().scale(1 / zoom.getZoom());
		return new Box(area.x, area.y, area.right(), area.bottom());
	}

	/** All the cards and links. */
	Box whole() {
		return viewer.diagram().extent().grown(Places.GRID, Places.GRID);
	}

	/** Runs an action after each scroll, zoom or change of size. */
	void listen(Runnable action) {
		canvas.getViewport().getHorizontalRangeModel().addPropertyChangeListener(event -> action.run());
		canvas.getViewport().getVerticalRangeModel().addPropertyChangeListener(event -> action.run());
	}

	void zoomIn() {
		untouched = false;
		zoom.zoomIn();
	}

	void zoomOut() {
		untouched = false;
		zoom.zoomOut();
	}

	/** Shows the whole diagram. */
	void fit() {
		untouched = false;
		Box whole = whole();
		showCorner(Math.min(zoomForWidth(), (canvas.getSize().y - 2.0) / (whole.bottom() - corner().y())));
	}

	/** Brings all its columns into sight, as far as the cards can still be read. */
	void fitWidth() {
		fittedWidth = canvas.getSize().x;
		double bar = canvas.getVerticalBar().getSize().x / (double) whole().width();
		showCorner(Math.max(LEAST_DETAILED_ZOOM, zoomForWidth() - bar));
	}

	/** Scrolls a box to the middle, unless it is in sight already. */
	void reveal(Box box) {
		viewer.flush();
		if (!visible().union(box).equals(visible())) {
			centreOn(box.centre());
		}
	}

	/** The same, from near enough to read it. */
	void approach(Box box) {
		untouched = false;
		if (zoom.getZoom() < LEAST_DETAILED_ZOOM) {
			zoom.setZoom(CLOSE_ZOOM);
		}
		reveal(box);
	}

	void centreOn(Position point) {
		untouched = false;
		Box now = visible();
		scrollTo(point.plus(-now.width() / 2, -now.height() / 2));
	}

	private double zoomForWidth() {
		return (canvas.getSize().x - 2.0) / (whole().right() - corner().x());
	}

	/** The origin, unless the diagram begins far from it, or beyond it. */
	private Position corner() {
		Box whole = whole();
		return new Position(whole.left() > Places.WIDTH ? whole.left() : Math.min(0, whole.left()),
				whole.top() > Places.WIDTH ? whole.top() : Math.min(0, whole.top()));
	}

	private void showCorner(double scale) {
		zoom.setZoom(Math.min(1, scale));
		viewer.flush();
		scrollTo(corner());
	}

	private void scrollTo(Position corner) {
		Viewport port = canvas.getViewport();
		port.setViewLocation(new Point(corner.x(), corner.y()).scale(zoom.getZoom()));
	}
}
