package org.caudal.workbench.help;

import org.caudal.workbench.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;

/** Something to draw on a page of the manual. */
sealed interface Box {
	/** Where it is on the page. */
	Rectangle bounds();

	/** Draws it on a page that is scrolled by some pixels. */
	void paint(GC gc, int scrolled);

	/** A paragraph, a heading or a cell. The data of a link's style is its address. */
	record Words(Rectangle bounds, TextLayout layout) implements Box {
		@Override
		public void paint(GC gc, int scrolled) {
			gc.setForeground(Look.INK);
			layout.draw(gc, bounds.x, bounds.y - scrolled);
		}
	}

	/** A rule, or the ground of some words. */
	record Shade(Rectangle bounds, Color colour) implements Box {
		@Override
		public void paint(GC gc, int scrolled) {
			gc.setBackground(colour);
			gc.fillRectangle(bounds.x, bounds.y - scrolled, bounds.width, bounds.height);
		}
	}

	/** A picture, scaled to its bounds. */
	record Picture(Rectangle bounds, Image image) implements Box {
		@Override
		public void paint(GC gc, int scrolled) {
			gc.setInterpolation(SWT.HIGH);
			gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, bounds.x, bounds.y - scrolled,
					bounds.width, bounds.height);
			gc.setForeground(Look.RULE);
			gc.drawRectangle(bounds.x, bounds.y - scrolled, bounds.width, bounds.height);
		}
	}
}
