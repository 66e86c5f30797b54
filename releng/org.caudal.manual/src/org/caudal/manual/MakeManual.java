package org.caudal.manual;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.commonmark.node.Image;
import org.commonmark.node.Link;

/**
 * Turns {@code docs} and the READMEs into linked pages of HTML, which need no network and no script. A broken link is
 * left as it is, for {@code ManualTest} to find: a slip in a page must not stop the product from being built.
 */
public final class MakeManual {
	private static final String CONTENTS = "index.html";
	private static final String STYLE = "manual.css";

	private final Path docs;
	private final Path manual;
	private final Map<Path, Page> bySource = new TreeMap<>();
	private final Map<String, Page> byName = new HashMap<>();

	private MakeManual(Path root, Path manual) {
		docs = root.resolve("docs");
		this.manual = manual;
	}

	/** Takes the checkout, and the folder to write. */
	public static void main(String[] arguments) throws IOException {
		MakeManual maker = new MakeManual(Path.of(arguments[0]).toAbsolutePath().normalize(), Path.of(arguments[1]));
		maker.readPages();
		maker.write();
	}

	private void readPages() throws IOException {
		read(docs.resolveSibling("README.md"), "about.html");
		read(docs.resolveSibling("README.es.md"), Page.SPANISH_FOLDER + "about.html");
		try (Stream<Path> files = Files.walk(docs)) {
			for (Path file : files.filter(each -> each.toString().endsWith(".md")).toList()) {
				read(file, nameOf(file).replace("README.md", CONTENTS).replaceFirst("\\.md$", ".html"));
			}
		}
	}

	private void read(Path source, String name) throws IOException {
		if (Files.exists(source)) {
			Page page = Page.read(source, name);
			bySource.put(source, page);
			byName.put(name, page);
		}
	}

	private String nameOf(Path file) {
		return docs.relativize(file).toString().replace(File.separatorChar, '/');
	}

	private void write() throws IOException {
		Page contents = byName.getOrDefault(CONTENTS, byName.get("about.html"));
		Page spanishContents = inSpanish(contents);
		Navigation english = new Navigation(contents, link -> target(contents, link));
		Navigation spanish = new Navigation(spanishContents,
				link -> target(spanishContents, link).map(this::inSpanish));
		String template = resource("page.html");
		Files.writeString(place(STYLE), resource(STYLE));
		for (Page page : bySource.values()) {
			page.all(Link.class).forEach(link -> redirect(page, link));
			for (Image picture : page.all(Image.class)) {
				copy(page, picture);
			}
			Files.writeString(place(page.name()), template.formatted(page.isSpanish() ? "es" : "en",
					Navigation.escape(page.title()), page.addressOf(STYLE),
					page.addressOf((page.isSpanish() ? spanishContents : contents).name()), otherLanguage(page),
					(page.isSpanish() ? spanish : english).html(page),
					page.isSpanish() ? page.htmlWithAnchorsOf(inEnglish(page)) : page.html()));
		}
	}

	private Page inSpanish(Page page) {
		return byName.getOrDefault(Page.SPANISH_FOLDER + page.name(), page);
	}

	private Page inEnglish(Page spanish) {
		return byName.getOrDefault(spanish.name().substring(Page.SPANISH_FOLDER.length()), spanish);
	}

	private String otherLanguage(Page page) {
		Page other = page.isSpanish() ? inEnglish(page) : inSpanish(page);
		return other == page ? ""
				: "<a href=\"%s\">%s</a>".formatted(page.addressOf(other.name()),
						other.isSpanish() ? "Español" : "English");
	}

	/** The file of the checkout that an address names, unless that is on the network or in the page itself. */
	private static Optional<Path> file(Page page, String address) {
		String path = address.replaceFirst("#.*", "");
		return path.isEmpty() || path.contains(":") ? Optional.empty()
				: Optional.of(page.source().resolveSibling(path).normalize());
	}

	private Optional<Page> target(Page page, Link link) {
		return file(page, link.getDestination()).map(bySource::get);
	}

	private void redirect(Page page, Link link) {
		Optional<Page> target = target(page, link);
		if (target.isPresent()) {
			link.setDestination(page.addressOf(target.get().name()) + link.getDestination().replaceFirst("[^#]*", ""));
		} else if (file(page, link.getDestination()).filter(Files::exists).isPresent()) {
			// The rest of the checkout does not ship, so only the link's text stays.
			while (link.getFirstChild() != null) {
				link.insertBefore(link.getFirstChild());
			}
			link.unlink();
		}
	}

	private void copy(Page page, Image picture) throws IOException {
		Optional<Path> file = file(page, picture.getDestination()).filter(each -> each.startsWith(docs))
				.filter(Files::isRegularFile);
		if (file.isPresent()) {
			Files.copy(file.get(), place(nameOf(file.get())), StandardCopyOption.REPLACE_EXISTING);
			picture.setDestination(page.addressOf(nameOf(file.get())));
		}
	}

	private Path place(String name) throws IOException {
		Path file = manual.resolve(name);
		Files.createDirectories(file.getParent());
		return file;
	}

	private static String resource(String name) throws IOException {
		try (InputStream bytes = MakeManual.class.getResourceAsStream(name)) {
			return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
		}
	}
}
