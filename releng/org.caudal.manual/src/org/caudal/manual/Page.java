package org.caudal.manual;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * One page of the manual.
 *
 * @param source its Markdown file
 * @param name its file in the manual, such as {@code es/tutorial.html}
 * @param text its content
 */
record Page(Path source, String name, Node text) {
	static final String SPANISH_FOLDER = "es/";

	/** Tables and the anchors of headings are as on GitHub, so that the same links work there. */
	private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create(),
			HeadingAnchorExtension.create());
	private static final Pattern HEADING = Pattern.compile("<h[1-6] (id=\"[^\"]*\")");

	static Page read(Path source, String name) throws IOException {
		return new Page(source, name, Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source)));
	}

	static String plainText(Node node) {
		return TextContentRenderer.builder().build().render(node).replace("\"", "").strip();
	}

	boolean isSpanish() {
		return name.startsWith(SPANISH_FOLDER);
	}

	String title() {
		return all(Heading.class).stream().findFirst().map(Page::plainText).orElse(name);
	}

	/** The nodes of a kind, in the order of reading. */
	<T> List<T> all(Class<T> kind) {
		List<T> found = new ArrayList<>();
		collect(text, kind, found);
		return found;
	}

	private static <T> void collect(Node node, Class<T> kind, List<T> found) {
		if (kind.isInstance(node)) {
			found.add(kind.cast(node));
		}
		for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
			collect(child, kind, found);
		}
	}

	/** The address, from this page, of a file of the manual. */
	String addressOf(String file) {
		Path top = Path.of("manual");
		return top.resolve(name).getParent().relativize(top.resolve(file)).toString().replace(File.separatorChar, '/');
	}

	/** Well-formed XML too, which is how the workbench reads it. */
	String html() {
		return HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build().render(text);
	}

	/** A translation whose headings pair off with its original's also answers to their anchors, which F1 uses. */
	String htmlWithAnchorsOf(Page original) {
		String html = html();
		if (!levels().equals(original.levels())) {
			return html;
		}
		Iterator<MatchResult> originals = HEADING.matcher(original.html()).results().iterator();
		return HEADING.matcher(html).replaceAll(heading -> {
			String id = originals.next().group(1);
			return html.contains(id) ? "$0" : "<span " + id + "></span>$0";
		});
	}

	private List<Integer> levels() {
		return all(Heading.class).stream().map(Heading::getLevel).toList();
	}
}
