package org.caudal.workbench;

import java.net.URL;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/**
 * Light or dark. Colours and icons are designed once, for white paper, and the dark theme derives its own from them.
 * The window uses {@link Look}; only what is also exported, and must then be light, needs to take a theme.
 */
public enum Theme {
	LIGHT,
	DARK;

	/** The brightness that white and black take in the dark, from 0 to 255. */
	private static final double DARKEST = 42;
	private static final double BRIGHTEST = 242;
	/** Above 1, so that colours of middle brightness gain some, as they must to be read on a dark ground. */
	private static final double LIFT = 1.3;

	/** Goes by the controls themselves, since on Windows they stay light when the desktop is dark. */
	static Theme of(Display display) {
		return display != null && brightness(display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB()) < 128 ? DARK
				: LIGHT;
	}

	/** What stands in this theme for a colour, 0xRRGGBB, that was chosen for white paper. It keeps its hue. */
	public Color colour(int rgb) {
		return new Color(adapted(new RGB(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF)));
	}

	/** The background of pages. */
	public Color paper() {
		return colour(0xFFFFFF);
	}

	/** Ordinary text. */
	public Color ink() {
		return colour(0x1F2933);
	}

	/** Text that matters less. */
	public Color faint() {
		return colour(0x66727F);
	}

	/** The icon in an SVG file, at a multiple of its size. It is shared, and not to be disposed. */
	public Image icon(URL file, int times) {
		ImageRegistry images = JFaceResources.getImageRegistry();
		String key = file + "@" + times + this;
		if (images.getDescriptor(key) == null) {
			images.put(key, ImageDescriptor.createFromImageDataProvider(
					zoom -> adapted(ImageDescriptor.createFromURL(file).getImageData(zoom * times))));
		}
		return images.get(key);
	}

	private RGB adapted(RGB colour) {
		if (this == LIGHT) {
			return colour;
		}
		double now = brightness(colour);
		double shift = BRIGHTEST - (BRIGHTEST - DARKEST) * Math.pow(now / 255, LIFT) - now;
		return new RGB(channel(colour.red + shift), channel(colour.green + shift), channel(colour.blue + shift));
	}

	private ImageData adapted(ImageData icon) {
		if (this == LIGHT || icon == null) {
			return icon;
		}
		ImageData result = new ImageData(icon.width, icon.height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
		for (int y = 0; y < icon.height; y++) {
			for (int x = 0; x < icon.width; x++) {
				result.setPixel(x, y, result.palette.getPixel(adapted(icon.palette.getRGB(icon.getPixel(x, y)))));
				result.setAlpha(x, y, icon.getAlpha(x, y));
			}
		}
		return result;
	}

	private static double brightness(RGB colour) {
		return 0.299 * colour.red + 0.587 * colour.green + 0.114 * colour.blue;
	}

	private static int channel(double value) {
		return (int) Math.max(0, Math.min(255, Math.round(value)));
	}
}
