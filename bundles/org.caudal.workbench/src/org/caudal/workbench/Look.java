package org.caudal.workbench;

import java.net.URL;
import java.util.Set;

import org.caudal.model.validation.Severity;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** The workbench's icons, colours and fonts, in the desktop's theme. Its first use must be on the interface thread. */
public final class Look {
	/** The theme that the window opened in. */
	public static final Theme THEME = Theme.of(Display.getCurrent());
	/** The background of pages, tables and charts. */
	public static final Color PAPER = THEME.paper();
	/** The background of headers and palettes. */
	public static final Color PANEL = colour(0xF3F5F7);
	/** Ordinary text on paper. */
	public static final Color INK = THEME.ink();
	/** Units, hints and defaults. */
	public static final Color FAINT = THEME.faint();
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

	/** Icons that bring a background of their own, and so look the same in any theme. */
	private static final Set<String> SOLID_ICONS = Set.of("caudal", "caudal-64", "error", "warning", "solve", "stop");

	private Look() {
	}

	/** What stands in the window's theme for a colour, 0xRRGGBB, that was chosen for white paper. */
	public static Color colour(int rgb) {
		return THEME.colour(rgb);
	}

	/** One of this bundle's icons. It is shared, and not to be disposed. */
	public static Image icon(String name) {
		return (SOLID_ICONS.contains(name) ? Theme.LIGHT : THEME)
				.icon(Look.class.getResource("/icons/" + name + ".svg"), 1);
	}

	/** The icon in a file. It is shared, and not to be disposed. */
	public static Image icon(URL file) {
		return icon(file, 1);
	}

	/** The icon in an SVG file, at a multiple of its size. It is shared, and not to be disposed. */
	public static Image icon(URL file, int times) {
		return THEME.icon(file, times);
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

	/** The usual font, some points larger. */
	public static Font larger(int points) {
		return resized("org.caudal.larger" + points, JFaceResources.getDefaultFont(), points);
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
}
