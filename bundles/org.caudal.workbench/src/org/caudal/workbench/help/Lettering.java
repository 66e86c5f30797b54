package org.caudal.workbench.help;

import java.util.ArrayList;
import java.util.List;

import org.caudal.workbench.Look;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Sets the words of one paragraph, with their emphasis, code and links. */
final class Lettering {
	private static final int LINE_SPACING = 3;

	private final ResourceManager resources;
	private final StringBuilder text = new StringBuilder();
	private final List<Run> runs = new ArrayList<>();

	/**
	 * How words look.
	 *
	 * @param larger the points above the size of a dialog's text
	 * @param emphasis {@code SWT.BOLD}, {@code SWT.ITALIC}, both or neither
	 * @param isCode whether every letter is as wide as another, and lines end as they were typed
	 * @param address where they lead, or empty
	 */
	record Face(int larger, int emphasis, boolean isCode, String address) {
		static final Face PLAIN = new Face(1, SWT.NORMAL, false, "");

		Face within(Element element) {
			return switch (element.getTagName()) {
			case "h1" -> new Face(8, SWT.BOLD, isCode, address);
			case "h2" -> new Face(4, SWT.BOLD, isCode, address);
			case "h3" -> new Face(2, SWT.BOLD, isCode, address);
			case "h4", "h5", "h6", "strong", "th" -> new Face(larger, emphasis | SWT.BOLD, isCode, address);
			case "em" -> new Face(larger, emphasis | SWT.ITALIC, isCode, address);
			case "table", "code" -> new Face(larger - 1, emphasis, element.getTagName().equals("code"), address);
			case "a" -> new Face(larger, emphasis, isCode, element.getAttribute("href"));
			default -> this;
			};
		}
	}

	private record Run(int start, int end, Face face) {
	}

	Lettering(ResourceManager resources) {
		this.resources = resources;
	}

	Lettering add(Node node, Face face) {
		if (!(node instanceof Element element)) {
			add(face.isCode() ? node.getTextContent().stripTrailing() : node.getTextContent().replace('\n', ' '), face);
		} else if (element.getTagName().equals("br")) {
			add("\n", face);
		} else {
			ManualPage.nodes(element.getChildNodes()).forEach(child -> add(child, face.within(element)));
		}
		return this;
	}

	Lettering add(String words, Face face) {
		runs.add(new Run(text.length(), text.length() + words.length(), face));
		text.append(words);
		return this;
	}

	boolean isBlank() {
		return text.toString().isBlank();
	}

	/** The caller disposes of it. */
	TextLayout layout() {
		TextLayout layout = new TextLayout(resources.getDevice());
		layout.setFont(JFaceResources.getDialogFont());
		layout.setText(text.toString());
		layout.setSpacing(LINE_SPACING);
		runs.forEach(run -> layout.setStyle(style(run.face()), run.start(), run.end() - 1));
		return layout;
	}

	private TextStyle style(Face face) {
		int points = JFaceResources.getDialogFont().getFontData()[0].getHeight() + face.larger();
		FontDescriptor font = FontDescriptor
				.createFrom(face.isCode() ? JFaceResources.getTextFont() : JFaceResources.getDialogFont());
		TextStyle style = new TextStyle(resources.get(font.setHeight(points).setStyle(face.emphasis())), null, null);
		if (!face.address().isEmpty()) {
			style.foreground = Look.ACCENT;
			style.underline = true;
			style.data = face.address();
		}
		return style;
	}
}
