package org.caudal.workbench;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A tooltip about whatever is under the pointer. It follows edits and scrolling while the pointer rests. */
public final class PointerTip {
	private final Control control;
	private final Function<Point, Optional<String>> textAt;
	private Optional<Point> pointer = Optional.empty();

	private PointerTip(Control control, Function<Point, Optional<String>> textAt) {
		this.control = control;
		this.textAt = textAt;
	}

	/** Gives a control such a tooltip, for as long as it lives. */
	public static void on(Control control, Function<Point, Optional<String>> textAt) {
		PointerTip tip = new PointerTip(control, textAt);
		control.addListener(SWT.MouseMove, event -> tip.pointAt(Optional.of(new Point(event.x, event.y))));
		control.addListener(SWT.MouseExit, event -> tip.pointAt(Optional.empty()));
		control.addListener(SWT.MenuDetect, event -> tip.pointAt(Optional.empty()));
		// Whatever changes what is under the pointer also repaints it.
		control.addListener(SWT.Paint, event -> {
			if (tip.pointer.isPresent()) {
				Controls.later(() -> tip.pointAt(tip.pointer));
			}
		});
	}

	private void pointAt(Optional<Point> point) {
		pointer = point;
		if (!control.isDisposed()) {
			String text = point.flatMap(textAt).map(Controls::literal).orElse(null);
			if (!Objects.equals(text, control.getToolTipText())) {
				control.setToolTipText(text);
			}
		}
	}
}
