package org.caudal.diagram;

import org.caudal.workbench.Look;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The control of a diagram. The workbench's Copy, Cut, Paste and Select All call the public methods of those names. */
public final class DiagramCanvas extends FigureCanvas {
	private final DiagramActions actions;

	DiagramCanvas(Composite parent, LightweightSystem figures, DiagramActions actions) {
		// With this style Draw2d asks for a repaint, and does not draw outside one, which only X11 would allow.
		super(parent, SWT.DOUBLE_BUFFERED, figures);
		this.actions = actions;
		setBackground(Look.PAPER);
	}

	/** Copies the selected elements. */
	public void copy() {
		actions.copy();
	}

	/** Copies the selected elements, and deletes them. */
	public void cut() {
		actions.cut();
	}

	/** Adds the elements that were last copied. */
	public void paste() {
		actions.paste();
	}

	/** Selects every element. */
	public void selectAll() {
		actions.selectAll();
	}
}
