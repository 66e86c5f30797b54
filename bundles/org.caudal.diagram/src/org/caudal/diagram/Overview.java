package org.caudal.diagram;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.Box;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * The whole diagram in small, over a corner of the window, with a frame around what is in sight. A click goes there.
 */
public final class Overview extends Canvas {
	private static final int WIDTH = 150;
	private static final int HEIGHT = 100;
	private static final int INSET = 4;
	private static final int CLEAR_OF_SCROLL_BARS = 20;
	private static final int FRAME_ALPHA = 40;
	/** Nobody gets lost among fewer cards, and the overview would only cover them. */
	private static final int FEWEST_CARDS = 16;

	private final DiagramViewer viewer;
	private boolean wanted = true;

	/** Takes the diagram's parent, which has a form layout. */
	Overview(Composite parent, DiagramViewer viewer) {
		super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
		this.viewer = viewer;
		setLayoutData(place(false));
		moveAbove(viewer.getControl());
		setVisible(false);
		setBackground(Look.PANEL);
		setToolTipText(Messages.text("overview.help"));
		addListener(SWT.Paint, event -> paint(event.gc));
		addListener(SWT.MouseDown, this::goTo);
		addListener(SWT.MouseMove, event -> {
			if ((event.stateMask & SWT.BUTTON1) != 0) {
				goTo(event);
			}
		});
		viewer.sight().listen(this::refresh);
		viewer.session().listen(this, this::refresh, Topic.STUDY);
		viewer.session().listen(this, this::makeWay, Topic.SELECTION);
	}

	/** Even if it is wanted, it shows only while more than half of a large diagram is out of sight. */
	void setWanted(boolean wanted) {
		this.wanted = wanted;
		refresh();
	}

	private void refresh() {
		if (!isDisposed()) {
			Box whole = viewer.sight().whole();
			Box seen = viewer.sight().visible();
			double share = Math.min(1.0, (double) seen.width() / whole.width())
					* Math.min(1.0, (double) seen.height() / whole.height());
			setVisible(wanted && share < 0.5 && viewer.diagram().places().size() >= FEWEST_CARDS);
			redraw();
		}
	}

	/** It moves to the top when the card that was chosen lies under it. */
	private void makeWay() {
		Rectangle below = getBounds();
		below.y = getParent().getSize().y - CLEAR_OF_SCROLL_BARS - HEIGHT;
		setLayoutData(place(viewer.session().selection().stream().flatMap(element -> viewer.card(element).stream())
				.map(CardPart::inWindow).anyMatch(below::intersects)));
		requestLayout();
		refresh();
	}

	private static FormData place(boolean atTop) {
		FormData corner = new FormData(WIDTH, HEIGHT);
		corner.right = new FormAttachment(100, -CLEAR_OF_SCROLL_BARS);
		corner.top = atTop ? new FormAttachment(0, INSET) : new FormAttachment(100, -CLEAR_OF_SCROLL_BARS - HEIGHT);
		return corner;
	}

	private void goTo(Event click) {
		Box whole = viewer.sight().whole();
		viewer.sight().centreOn(whole.centre().plus((int) ((click.x - WIDTH / 2) / scale(whole)),
				(int) ((click.y - HEIGHT / 2) / scale(whole))));
	}

	private void paint(GC gc) {
		Box whole = viewer.sight().whole();
		viewer.diagram().places().forEach((element, corner) -> {
			gc.setBackground(Look.colour(ElementKind.of(element).colour()));
			gc.fillRectangle(small(Box.card(corner), whole));
		});
		gc.setBackground(Look.INK);
		viewer.session().selection().stream().flatMap(element -> viewer.boxOf(element).stream())
				.map(card -> small(card, whole))
				.forEach(card -> gc.fillRectangle(card.x - 1, card.y - 1, card.width + 2, card.height + 2));
		Rectangle frame = small(viewer.sight().visible(), whole)
				.intersection(new Rectangle(1, 1, WIDTH - 3, HEIGHT - 3));
		gc.setForeground(Look.ACCENT);
		gc.drawRectangle(frame);
		gc.setForeground(Look.FAINT);
		gc.drawRectangle(0, 0, WIDTH - 1, HEIGHT - 1);
		gc.setBackground(Look.ACCENT);
		gc.setAlpha(FRAME_ALPHA);
		gc.fillRectangle(frame);
	}

	private static Rectangle small(Box box, Box whole) {
		double scale = scale(whole);
		Position middle = whole.centre();
		return new Rectangle(WIDTH / 2 + (int) Math.round((box.left() - middle.x()) * scale),
				HEIGHT / 2 + (int) Math.round((box.top() - middle.y()) * scale),
				Math.max(1, (int) (box.width() * scale)), Math.max(1, (int) (box.height() * scale)));
	}

	private static double scale(Box whole) {
		return Math.min((WIDTH - 2.0 * INSET) / whole.width(), (HEIGHT - 2.0 * INSET) / whole.height());
	}
}
