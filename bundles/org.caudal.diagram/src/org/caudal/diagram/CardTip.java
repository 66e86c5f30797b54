package org.caudal.diagram;

import java.util.Objects;
import java.util.Optional;

import org.caudal.workbench.Controls;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Explains the card under the pointer. It is the system's tooltip, because Draw2d's swallows the next click. */
final class CardTip {
	private final DiagramViewer viewer;
	private final Control canvas;
	private Optional<Point> pointer = Optional.empty();

	CardTip(DiagramViewer viewer) {
		this.viewer = viewer;
		canvas = viewer.getControl();
		canvas.addListener(SWT.MouseMove, event -> pointAt(Optional.of(new Point(event.x, event.y))));
		canvas.addListener(SWT.MouseExit, event -> pointAt(Optional.empty()));
		viewer.sight().listen(() -> pointAt(Optional.empty()));
	}

	/** The card may have changed, moved or gone while the pointer rests. */
	void refresh() {
		if (pointer.isPresent()) {
			viewer.flush();
			pointAt(pointer);
		}
	}

	private void pointAt(Optional<Point> point) {
		pointer = point;
		boolean selecting = viewer.getEditDomain().getActiveTool() == viewer.getEditDomain().getDefaultTool();
		String text = point.filter(at -> selecting).map(viewer::findObjectAt).filter(CardPart.class::isInstance)
				.map(card -> Controls.literal(((CardPart) card).toolTip())).orElse(null);
		if (!canvas.isDisposed() && !Objects.equals(text, canvas.getToolTipText())) {
			canvas.setToolTipText(text);
		}
	}
}
