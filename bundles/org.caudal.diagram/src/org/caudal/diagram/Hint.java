package org.caudal.diagram;

import java.util.Optional;

import org.apache.commons.text.WordUtils;
import org.caudal.workbench.Look;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;

/** The reason for a refusal, shown under a card. */
final class Hint {
	private static final int LINE_LENGTH = 44;

	private final IFigure layer;
	private Optional<Label> shown = Optional.empty();
	private String text = "";

	Hint(IFigure layer) {
		this.layer = layer;
	}

	String text() {
		return text;
	}

	void show(String reason, IFigure card) {
		hide();
		text = reason;
		Label label = new Label(WordUtils.wrap(reason, LINE_LENGTH, "\n", false));
		label.setOpaque(true);
		label.setBorder(new MarginBorder(6));
		label.setBackgroundColor(Look.ERROR_TINT);
		label.setForegroundColor(Look.ERROR);
		layer.add(label);
		Rectangle anchor = card.getBounds().getCopy();
		card.translateToAbsolute(anchor);
		Dimension size = label.getPreferredSize();
		IFigure window = layer;
		while (window.getParent() != null) {
			window = window.getParent();
		}
		// Kept in sight, or the diagram would grow and scroll under the pointer.
		Rectangle sight = window.getBounds();
		Rectangle box = new Rectangle(Math.max(0, Math.min(anchor.x, sight.width - size.width - 20)),
				anchor.bottom() + size.height + 24 < sight.height ? anchor.bottom() + 4 : anchor.y - size.height - 4,
				size.width, size.height);
		label.translateToRelative(box);
		label.setBounds(box);
		shown = Optional.of(label);
	}

	void hide() {
		shown.ifPresent(layer::remove);
		shown = Optional.empty();
		text = "";
	}
}
