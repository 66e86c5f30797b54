package org.caudal.diagram;

import java.util.Set;

import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The control of a diagram. The workbench's Copy, Cut, Paste and Select All call the public methods of those names. */
public final class DiagramCanvas extends FigureCanvas {
	private static final Set<Integer> LEAVING = Set.of(SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS,
			SWT.TRAVERSE_PAGE_NEXT, SWT.TRAVERSE_PAGE_PREVIOUS);

	private final DiagramActions actions;

	DiagramCanvas(Composite parent, LightweightSystem figures, DiagramActions actions) {
		// With this style Draw2d asks for a repaint, and does not draw outside one, which only X11 would allow.
		super(parent, SWT.DOUBLE_BUFFERED, figures);
		this.actions = actions;
		setBackground(Look.PAPER);
		// GTK reports no new size when a scroll bar comes or goes, and Draw2d would leave its room blank.
		addListener(SWT.Paint, event -> Controls.later(() -> {
			if (!isDisposed()
					&& !figures.getRootFigure().getSize().equals(getClientArea().width, getClientArea().height)) {
				notifyListeners(SWT.Resize, new Event());
			}
		}));
		// Draw2d would offer Tab to its figures. Here it leaves the diagram, and the arrows, Enter and Esc stay in it.
		addListener(SWT.Traverse, event -> event.doit = LEAVING.contains(event.detail));
	}

	/** Goes to the search field. */
	public void find() {
		actions.find();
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
