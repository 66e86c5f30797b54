package org.caudal.manual;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** The list beside every page: the headings of a page of contents, and under each the pages in its lists and tables. */
final class Navigation {
	private final List<Group> groups = new ArrayList<>();

	private record Group(String title, List<Entry> entries) {
	}

	private record Entry(String label, Page page) {
	}

	/** Takes the page of contents, and the way from a link in it to a page. */
	Navigation(Page contents, Function<Link, Optional<Page>> target) {
		groups.add(new Group("", new ArrayList<>(List.of(new Entry(contents.title(), contents)))));
		Set<Page> listed = new HashSet<>(List.of(contents));
		for (Node node : contents.all(Node.class)) {
			if (node instanceof Heading heading && heading.getLevel() > 1) {
				groups.add(new Group(Page.plainText(heading), new ArrayList<>()));
			} else if (node instanceof Link link && !(link.getParent().getParent() instanceof Document)) {
				target.apply(link).filter(listed::add).map(page -> new Entry(label(link), page))
						.ifPresent(groups.get(groups.size() - 1).entries()::add);
			}
		}
		groups.removeIf(group -> group.entries().isEmpty());
	}

	private static String label(Link link) {
		StringBuilder label = new StringBuilder();
		for (Node child = link.getFirstChild(); child != null; child = child.getNext()) {
			label.append(Page.plainText(child)).append(' ');
		}
		return label.toString().strip();
	}

	static String escape(String text) {
		return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
	}

	/** The list as one page shows it. */
	String html(Page shown) {
		StringBuilder html = new StringBuilder();
		for (Group group : groups) {
			if (!group.title().isEmpty()) {
				html.append("<h2>").append(escape(group.title())).append("</h2>\n");
			}
			for (Entry entry : group.entries()) {
				html.append("<a href=\"%s\"%s>%s</a>\n".formatted(shown.addressOf(entry.page().name()),
						entry.page() == shown ? " aria-current=\"page\"" : "", escape(entry.label())));
			}
		}
		return html.toString();
	}
}
