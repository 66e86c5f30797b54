package org.caudal.workbench.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

import org.caudal.workbench.Look;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * A row of tabs that wraps where it is too narrow, so that none is ever hidden, as SWT's own folders would hide them.
 * The Tab key stops at the chosen one, and the arrows choose another.
 */
final class TabStrip extends Composite {
	private static final Point PADDING = new Point(10, 5);
	private static final int MARK = 2;

	private final List<Label> labels = new ArrayList<>();
	private final boolean abovePage;
	private final IntConsumer chooser;
	private int chosen;

	/** Tells the chooser which tab the user asks for. */
	TabStrip(Composite parent, int side, List<String> titles, IntConsumer chooser) {
		super(parent, SWT.NO_FOCUS);
		this.chooser = chooser;
		abovePage = side == SWT.TOP;
		setBackground(Look.PANEL);
		RowLayoutFactory.fillDefaults().spacing(0).wrap(true).applyTo(this);
		describe(this, ACC.ROLE_TABFOLDER, () -> ACC.STATE_NORMAL);
		titles.forEach(title -> labels.add(new Label(title, labels.size())));
		addListener(SWT.Paint, event -> rule(event.gc, getSize()));
	}

	/** Marks a tab as the one in front. */
	void choose(int index) {
		boolean focused = labels.get(chosen).isFocusControl();
		chosen = index;
		setTabList(new Control[] { labels.get(index) });
		labels.forEach(Control::redraw);
		if (focused) {
			setFocus();
		}
	}

	@Override
	public boolean setFocus() {
		return labels.get(chosen).forceFocus();
	}

	/** Tells screen readers what a control is. */
	private static void describe(Control control, int role, IntSupplier state) {
		control.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
			@Override
			public void getRole(AccessibleControlEvent event) {
				event.detail = role;
			}

			@Override
			public void getState(AccessibleControlEvent event) {
				event.detail = state.getAsInt();
			}
		});
	}

	/** The line between the tabs and their page. */
	private void rule(GC gc, Point size) {
		gc.setBackground(Look.RULE);
		gc.fillRectangle(0, abovePage ? size.y - 1 : 0, size.x, 1);
	}

	private final class Label extends Canvas {
		private final String title;
		private final int index;

		Label(String title, int index) {
			super(TabStrip.this, SWT.NO_FOCUS);
			this.title = title;
			this.index = index;
			addListener(SWT.Paint, event -> paint(event.gc));
			addListener(SWT.MouseDown, event -> chooser.accept(index));
			addListener(SWT.FocusIn, event -> redraw());
			addListener(SWT.FocusOut, event -> redraw());
			addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
					&& event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
			addListener(SWT.KeyDown, this::step);
			getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
			describe(this, ACC.ROLE_TABITEM, () -> ACC.STATE_SELECTABLE | (index == chosen ? ACC.STATE_SELECTED : 0));
		}

		@Override
		public Point computeSize(int widthHint, int heightHint, boolean changed) {
			GC gc = new GC(this);
			Point text = gc.stringExtent(title);
			gc.dispose();
			return new Point(text.x + 2 * PADDING.x, text.y + 2 * PADDING.y);
		}

		private void step(Event key) {
			switch (key.keyCode) {
			case SWT.ARROW_LEFT -> chooser.accept(Math.floorMod(chosen - 1, labels.size()));
			case SWT.ARROW_RIGHT -> chooser.accept((chosen + 1) % labels.size());
			case SWT.HOME -> chooser.accept(0);
			case SWT.END -> chooser.accept(labels.size() - 1);
			default -> {
				return;
			}
			}
			// GTK would go on to move the focus.
			key.doit = false;
		}

		private void paint(GC gc) {
			Point size = getSize();
			gc.setBackground(index == chosen ? Look.PAPER : Look.PANEL);
			gc.fillRectangle(0, 0, size.x, size.y);
			gc.setForeground(index == chosen ? Look.ACCENT : Look.INK);
			gc.drawString(title, PADDING.x, PADDING.y, true);
			rule(gc, size);
			if (index == chosen) {
				gc.setBackground(Look.ACCENT);
				gc.fillRectangle(0, abovePage ? size.y - MARK : 0, size.x, MARK);
			}
			if (isFocusControl()) {
				gc.setLineStyle(SWT.LINE_DOT);
				gc.drawRectangle(3, 3, size.x - 7, size.y - 7);
			}
		}
	}
}
