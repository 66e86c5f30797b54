package org.caudal.workbench;

import java.net.URL;
import java.util.function.Supplier;

import org.caudal.model.validation.Severity;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;

/** The workbench's icons, colours and fonts. */
public final class Look {
	/** The background of pages, tables and charts. They are light under any theme, as paper is. */
	public static final Color PAPER = colour(0xFFFFFF);
	/** The background of headers and palettes. */
	public static final Color PANEL = colour(0xF3F5F7);
	/** Ordinary text on paper. */
	public static final Color INK = colour(0x1F2933);
	/** Units, hints and defaults. */
	public static final Color FAINT = colour(0x6B7785);
	/** Grid lines and borders. */
	public static final Color RULE = colour(0xDDE2E7);
	/** What is selected. */
	public static final Color ACCENT = colour(0x1B64B8);
	/** The background of what is selected. */
	public static final Color HIGHLIGHT = colour(0xDCEAFA);
	/** The text of an error. */
	public static final Color ERROR = colour(0xB3261E);
	/** The background of an error. */
	public static final Color ERROR_TINT = colour(0xFBDDDA);
	/** The background of a warning. */
	public static final Color WARNING_TINT = colour(0xFFF2C9);

	private Look() {
	}

	/** The colour 0xRRGGBB. */
	public static Color colour(int rgb) {
		return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
	}

	/** One of this bundle's icons. It is shared, and not to be disposed. */
	public static Image icon(String name) {
		return icon(Look.class.getResource("/icons/" + name + ".svg"));
	}

	/** The icon in a file. It is shared, and not to be disposed. */
	public static Image icon(URL file) {
		return shared(file.toString(), () -> ImageDescriptor.createFromURL(file));
	}

	/** The icon in an SVG file, at a multiple of its size. It is shared, and not to be disposed. */
	public static Image icon(URL file, int times) {
		return shared(file + "@" + times, () -> ImageDescriptor
				.createFromImageDataProvider(zoom -> ImageDescriptor.createFromURL(file).getImageData(zoom * times)));
	}

	/** The icon of a problem. */
	public static Image icon(Severity severity) {
		return icon(severity == Severity.ERROR ? "error" : "warning");
	}

	/** The usual font, in bold. */
	public static Font bold() {
		return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
	}

	/** A bold font, some points larger than the usual one. */
	public static Font heading(int points) {
		return resized("org.caudal.heading" + points, bold(), points);
	}

	/** The usual font, a little smaller. */
	public static Font small() {
		return resized("org.caudal.small", JFaceResources.getDefaultFont(), -2);
	}

	private static Font resized(String key, Font font, int points) {
		if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
			JFaceResources.getFontRegistry().put(key,
					FontDescriptor.createFrom(font).increaseHeight(points).getFontData());
		}
		return JFaceResources.getFont(key);
	}

	private static Image shared(String key, Supplier<ImageDescriptor> descriptor) {
		ImageRegistry images = JFaceResources.getImageRegistry();
		if (images.getDescriptor(key) == null) {
			images.put(key, descriptor.get());
		}
		return images.get(key);
	}
}
