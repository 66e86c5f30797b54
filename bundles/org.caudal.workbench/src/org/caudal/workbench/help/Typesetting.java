package org.caudal.workbench.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.caudal.workbench.Look;
import org.caudal.workbench.help.Lettering.Face;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A page laid out at one width. It knows only the HTML that Markdown gives. */
final class Typesetting {
	private static final Set<String> INLINE = Set.of("a", "br", "code", "em", "strong");
	private static final int MARGIN = 24;
	private static final int WIDEST = 860;
	private static final int GAP = 10;
	private static final int INDENT = 26;
	private static final int PADDING = 6;

	private final Path file;
	private final ResourceManager resources;
	private final List<Box> boxes = new ArrayList<>();
	private final Map<String, Integer> anchors = new HashMap<>();
	private final int right;
	private int y = GAP;

	Typesetting(Path file, Element text, int width, ResourceManager resources) {
		this.file = file;
		this.resources = resources;
		right = MARGIN + Math.max(WIDEST / 4, Math.min(WIDEST, width - 2 * MARGIN));
		flow(text, MARGIN, Face.PLAIN);
	}

	/** From back to front. */
	List<Box> boxes() {
		return boxes;
	}

	int height() {
		return y + MARGIN;
	}

	/** How far down a heading is. One that the page lacks, as a translation may, is at the top. */
	int top(String anchor) {
		return anchors.getOrDefault(anchor, 0);
	}

	void dispose() {
		for (Box box : boxes) {
			if (box instanceof Box.Words words) {
				words.layout().dispose();
			}
		}
	}

	/** Sets what is in an element: its words as paragraphs, between its blocks. */
	private void flow(Element parent, int left, Face outer) {
		Face face = outer.within(parent);
		Lettering words = new Lettering(resources);
		for (Node child : ManualPage.nodes(parent.getChildNodes())) {
			if (child instanceof Element block && !INLINE.contains(block.getTagName())) {
				paragraph(words, left);
				words = new Lettering(resources);
				block(block, left, face);
			} else {
				words.add(child, face);
			}
		}
		paragraph(words, left);
	}

	private void block(Element block, int left, Face face) {
		if (block.hasAttribute("id")) {
			anchors.put(block.getAttribute("id"), y);
		}
		switch (block.getTagName()) {
		case "h1", "h2", "h3", "h4", "h5", "h6" -> {
			y += GAP;
			flow(block, left, face);
		}
		case "ul", "ol" -> list(block, left, face);
		case "blockquote" -> {
			int top = y;
			flow(block, left + INDENT / 2, face);
			boxes.add(new Box.Shade(new Rectangle(left, top, PADDING / 2, y - top - GAP), Look.ACCENT));
		}
		case "pre" -> code(block, left, face);
		case "table" -> table(block, left, face.within(block));
		case "img" -> picture(block, left);
		default -> flow(block, left, face);
		}
	}

	private void paragraph(Lettering words, int left) {
		if (!words.isBlank()) {
			y += place(words.layout(), left, y, right - left) + GAP;
		}
	}

	/** Returns its height. */
	private int place(TextLayout layout, int x, int top, int width) {
		layout.setWidth(Math.max(1, width));
		int height = layout.getBounds().height;
		boxes.add(new Box.Words(new Rectangle(x, top, width, height), layout));
		return height;
	}

	private void list(Element list, int left, Face face) {
		int number = list.hasAttribute("start") ? Integer.parseInt(list.getAttribute("start")) : 1;
		for (Element item : ManualPage.elements(list.getChildNodes())) {
			String mark = list.getTagName().equals("ol") ? number++ + "." : " •";
			place(new Lettering(resources).add(mark, face).layout(), left, y, 2 * INDENT);
			flow(item, left + INDENT, face);
			y -= GAP / 2;
		}
		y += GAP / 2;
	}

	private void code(Element code, int left, Face face) {
		int behind = boxes.size();
		int height = place(new Lettering(resources).add(code, face).layout(), left + GAP, y + GAP,
				right - left - 2 * GAP) + 2 * GAP;
		boxes.add(behind, new Box.Shade(new Rectangle(left, y, right - left, height), Look.PANEL));
		y += height + GAP;
	}

	private void picture(Element picture, int left) {
		String name = file.resolveSibling(picture.getAttribute("src")).toString();
		Image image = resources.createImageWithDefault(ImageDescriptor.createFromFile(null, name));
		Rectangle size = image.getBounds();
		int width = Math.min(size.width, right - left);
		int height = size.height * width / size.width;
		boxes.add(new Box.Picture(new Rectangle(left, y, width, height), image));
		y += height + GAP;
	}

	private void table(Element table, int left, Face face) {
		List<List<TextLayout>> rows = ManualPage.elements(table.getElementsByTagName("tr")).stream()
				.map(row -> ManualPage.elements(row.getChildNodes()).stream().map(cell -> cell(cell, face)).toList())
				.toList();
		int[] widths = columnWidths(rows, right - left);
		int width = Arrays.stream(widths).sum();
		for (List<TextLayout> row : rows) {
			int behind = boxes.size();
			int x = left;
			int height = 0;
			for (int column = 0; column < widths.length; column++) {
				height = Math.max(height, 2 * PADDING
						+ place(row.get(column), x + PADDING, y + PADDING, widths[column] - 2 * PADDING));
				x += widths[column];
			}
			if (row == rows.get(0)) {
				boxes.add(behind, new Box.Shade(new Rectangle(left, y, width, height), Look.PANEL));
			}
			y += height;
			boxes.add(new Box.Shade(new Rectangle(left, y - 1, width, 1), Look.RULE));
		}
		y += GAP + PADDING;
	}

	private TextLayout cell(Element cell, Face face) {
		TextLayout layout = new Lettering(resources).add(cell, face).layout();
		layout.setAlignment(cell.getAttribute("align").equals("right") ? SWT.RIGHT : SWT.LEFT);
		return layout;
	}

	/** A column that needs less than an equal share has all that it needs. The others wrap, and share the rest. */
	private static int[] columnWidths(List<List<TextLayout>> rows, int room) {
		int[] needed = new int[rows.get(0).size()];
		Arrays.setAll(needed, column -> 2 * PADDING + GAP
				+ rows.stream().mapToInt(row -> row.get(column).getBounds().width).max().orElseThrow());
		int[] ascending = Arrays.stream(needed).sorted().toArray();
		int left = room;
		for (int i = 0; i < ascending.length; i++) {
			int share = left / (ascending.length - i);
			if (ascending[i] > share) {
				return Arrays.stream(needed).map(width -> Math.min(width, share)).toArray();
			}
			left -= ascending[i];
		}
		return needed;
	}
}
