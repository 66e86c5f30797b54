package org.caudal.diagram;

import java.net.URL;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.validation.Severity;
import org.caudal.workbench.Look;
import org.caudal.workbench.Theme;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;

/** An element's symbol, name and key figure; its result, if there is one; and a mark if it has a problem. */
final class CardFigure extends Figure {
	static final int TEXT_LEFT = 44;

	private static final int SYMBOL = 32;
	private static final int CORNER = 12;
	private static final int INSET = 6;
	/** From afar, text is up to this many points larger. */
	private static final int LARGEST_TEXT = 6;
	/** When zoomed in, symbols are drawn from this multiple of their size, to stay sharp. */
	private static final int LARGE = 6;

	private Face face;
	private URL icon;
	private boolean selected;

	/** All that a card shows. */
	record Face(ElementKind kind, String name, String keyFigure, String result, String range,
			Optional<Severity> problem, Theme theme) {
	}

	void show(Face newFace) {
		if (!newFace.equals(face)) {
			face = newFace;
			icon = face.kind().icon();
			repaint();
		}
	}

	void setSelected(boolean selected) {
		this.selected = selected;
		repaint();
	}

	@Override
	protected void paintFigure(Graphics graphics) {
		Rectangle box = new Rectangle(bounds.x + 1, bounds.y + 1, bounds.width - 3, bounds.height - 3);
		Color colour = face.theme().colour(face.kind().colour());
		graphics.setAntialias(SWT.ON);

		graphics.setBackgroundColor(selected ? Look.HIGHLIGHT : face.theme().paper());
		graphics.fillRoundRectangle(box, CORNER, CORNER);
		graphics.setForegroundColor(selected ? Look.ACCENT : colour);
		graphics.setLineWidth(selected ? 2 : 1);
		graphics.drawRoundRectangle(box, CORNER, CORNER);
		if (graphics.getAbsoluteScale() < Sight.LEAST_DETAILED_ZOOM) {
			paintFromAfar(graphics, colour);
		} else {
			paintInDetail(graphics, colour);
		}
		face.problem()
				.ifPresent(severity -> graphics.drawImage(Look.icon(severity), bounds.right() - 21, bounds.y + 5));
	}

	/** The name and the figure, as large as the card allows. */
	private void paintFromAfar(Graphics graphics, Color colour) {
		int room = bounds.width - 2 * INSET;
		Font font = IntStream.of(LARGEST_TEXT, LARGEST_TEXT / 2).mapToObj(Look::larger)
				.filter(each -> FigureUtilities.getStringExtents(face.name(), each).width <= room).findFirst()
				.orElseGet(JFaceResources::getDefaultFont);
		graphics.setFont(font);
		graphics.setForegroundColor(face.theme().ink());
		graphics.drawString(fitted(face.name(), font, room), bounds.x + INSET, bounds.y + 1);
		Font large = Look.larger(LARGEST_TEXT);
		graphics.setFont(large);
		graphics.setForegroundColor(colour);
		graphics.drawString(shortened(face.result().isEmpty() ? face.keyFigure() : "▸ " + face.result(), large, room),
				bounds.x + INSET, bounds.y + bounds.height / 2 - 2);
	}

	private void paintInDetail(Graphics graphics, Color colour) {
		Image symbol = face.theme().icon(icon, graphics.getAbsoluteScale() > 1 ? LARGE : 2);
		graphics.drawImage(symbol, 0, 0, symbol.getBounds().width, symbol.getBounds().height, bounds.x + 7,
				bounds.y + 8, SYMBOL, SYMBOL);

		int width = bounds.width - TEXT_LEFT - 4;
		int room = face.problem().isPresent() ? width - 16 : width;
		boolean ranged = !face.range().isEmpty();
		text(graphics, fitted(face.name(), Look.bold(), room), Look.bold(), face.theme().ink(), ranged ? 1 : 6);
		// A result takes the place of the key figure, in the element's own colour.
		boolean solved = !face.result().isEmpty();
		Font font = solved ? Look.bold() : JFaceResources.getDefaultFont();
		text(graphics, shortened(solved ? "▸ " + face.result() : face.keyFigure(), font, width), font,
				solved ? colour : face.theme().faint(), ranged ? 15 : 25);
		if (ranged) {
			text(graphics, shortened(face.range(), Look.small(), width), Look.small(), face.theme().faint(), 30);
		}
	}

	/** A long figure loses its decimals, its second part or its unit. A number cut short would read as another. */
	private static String shortened(String figure, Font font, int room) {
		String whole = figure.replaceAll("(?<=\\d\\d)[.,]\\d+", "");
		return Stream.of(figure, whole, figure.replaceFirst(", .*", ""), whole.replaceFirst("(?<=\\d) \\S+$", ""))
				.filter(text -> FigureUtilities.getStringExtents(text, font).width <= room)
				.findFirst().orElse("…");
	}

	private void text(Graphics graphics, String text, Font font, Color colour, int top) {
		graphics.setFont(font);
		graphics.setForegroundColor(colour);
		graphics.drawString(text, bounds.x + TEXT_LEFT, bounds.y + top);
	}

	/** A long name loses its middle, since units of one plant differ only at the end. */
	private static String fitted(String text, Font font, int room) {
		Dimension size = FigureUtilities.getStringExtents(text, font);
		return size.width <= room ? text
				: StringUtils.abbreviateMiddle(text, "…", Math.max(3, text.length() * room / size.width - 1));
	}
}
