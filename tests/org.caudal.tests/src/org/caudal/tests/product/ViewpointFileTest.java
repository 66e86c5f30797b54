package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.schema.Column;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;

/**
 * Sirius reads palettes, icons and columns only from its own file, so that file is derived from the registered kinds
 * and the metamodel, and must not drift from them.
 */
class ViewpointFileTest {
	private static final Path BUNDLE = Project.ROOT.resolve("bundles/org.caudal.sirius");
	private static final String REPRESENTATIONS = "//@ownedViewpoints[name='Caudal']/@ownedRepresentations";
	/** Each has a tab of its own in Sirius. The other tables are the built-in editor's. */
	private static final List<ElementKind> TABLES = List.of(ElementKind.THERMAL, ElementKind.RESERVOIR);

	@Test
	void theViewpointHasEveryKindLinkAndColumn() throws IOException {
		Template viewpoint = new Template().with("representations", REPRESENTATIONS)
				.with("colours", "//@userColorsPalettes[name='Caudal']/@entries")
				.each("diagram", Arrays.stream(DiagramKind.values()).map(ViewpointFileTest::diagram))
				.each("table", TABLES.stream().map(ViewpointFileTest::table))
				.each("colour", Stream.concat(
						Arrays.stream(ElementKind.values()).map(kind -> colour(kind.name(), kind.colour())),
						Arrays.stream(LinkTool.values()).map(tool -> colour(tool + " link", tool.colour()))));
		assertCurrent("description/caudal.odesign",
				viewpoint.fill(Files.readString(BUNDLE.resolve("template/caudal.odesign"))));
	}

	@Test
	void itsPalettesUseTheNamesOfTheBuiltInOnes() throws IOException {
		assertCurrent("plugin.properties", Stream.of(
				Files.readAllLines(BUNDLE.resolve("plugin.properties")).stream()
						.filter(line -> !line.matches("(kind|link)\\..*")),
				Arrays.stream(ElementKind.values()).map(kind -> key("kind", kind) + "=" + kind.label()),
				Arrays.stream(LinkTool.values()).map(tool -> key("link", tool) + "=" + tool.label()))
				.flatMap(lines -> lines).sorted().collect(Collectors.joining("\n", "", "\n")));
	}

	private static void assertCurrent(String name, String expected) throws IOException {
		if (Project.REWRITE) {
			Files.writeString(BUNDLE.resolve(name), expected);
		}
		assertTrue(expected.equals(Files.readString(BUNDLE.resolve(name))),
				name + " is out of date. Run ./check --rewrite");
	}

	private static Template diagram(DiagramKind diagram) {
		Predicate<ElementKind> leadsToBasin = kind -> diagram != DiagramKind.BASIN && kind.isOn(DiagramKind.BASIN);
		return new Template().with("diagram", diagram.getLiteral()).with("layer", layer(diagram))
				.with("cards", mappings(diagram, kind -> true)).with("alsoInBasin", mappings(diagram, leadsToBasin))
				.onlyIf("shortcut", diagram != DiagramKind.BASIN)
				.each("class",
						mapped(diagram).map(first -> kind(first).onlyIf("shortcut", leadsToBasin.test(first))
								.each("variant", sameClass(first).skip(1).map(ViewpointFileTest::kind))))
				.each("kind", ElementKind.on(diagram).stream().map(ViewpointFileTest::kind))
				.each("tool", LinkTool.on(diagram).stream().map(ViewpointFileTest::tool));
	}

	private static Template kind(ElementKind kind) {
		return new Template().with("kind", kind).with("key", key("kind", kind)).with("icon", icon(kind.icon()))
				.with("class", kind.type().getName()).with("list", kind.table().feature().getName())
				.with("mapping", mapping(kind));
	}

	private static Template tool(LinkTool tool) {
		return new Template().with("tool", tool).with("key", key("link", tool)).with("icon", icon(tool.icon()))
				.with("sources", mappings(tool.diagram(), kind -> tool.startsAt(kind.type())))
				.with("targets", mappings(tool.diagram(), kind -> tool.endsAt(kind.type())))
				.onlyIf("detail", tool.kinds().allMatch(kind -> kind.detail().isPresent()))
				.with("lineStyle", switch (tool.stroke()) {
				case THIN, SOLID -> "solid";
				case DASHED -> "dash";
				case DOTTED -> "dot";
				});
	}

	private static Template table(ElementKind kind) {
		return kind(kind).with("table", kind.table().name()).each("column", kind.table().columns().stream()
				.map(column -> new Template().with("column", column.name()).with("width", width(column))));
	}

	/** Room for the heading in either language, and for a range where the value may vary. */
	private static int width(Column column) {
		String key = column.feature().getEContainingClass().getName() + "." + column.feature().getName() + ".label";
		int letters = Math.max(column.label().length(), spanishWords().getString(key).length());
		return Math.max(column.variesByPeriod() ? 170 : 100, 50 + 9 * (letters + column.unit("USD").length()));
	}

	private static ResourceBundle spanishWords() {
		return ResourceBundle.getBundle("metamodel", Locale.forLanguageTag("es"), Column.class.getClassLoader());
	}

	private static Template colour(String name, int rgb) {
		return new Template().with("name", name).with("red", rgb >> 16).with("green", rgb >> 8 & 0xFF).with("blue",
				rgb & 0xFF);
	}

	private static Stream<ElementKind> sameClass(ElementKind kind) {
		return Arrays.stream(ElementKind.values()).filter(other -> other.type() == kind.type());
	}

	/** A class has one mapping, named after its first kind. Its other kinds are conditional styles. */
	private static ElementKind mapping(ElementKind kind) {
		return sameClass(kind).findFirst().orElseThrow();
	}

	private static Stream<ElementKind> mapped(DiagramKind diagram) {
		return ElementKind.on(diagram).stream().map(ViewpointFileTest::mapping).distinct();
	}

	private static String mappings(DiagramKind diagram, Predicate<ElementKind> wanted) {
		return mapped(diagram).filter(wanted).map(kind -> layer(diagram) + "/@nodeMappings[name='" + kind + "']")
				.collect(Collectors.joining(" "));
	}

	private static String layer(DiagramKind diagram) {
		return REPRESENTATIONS + "[name='" + diagram.getLiteral() + "']/@defaultLayer";
	}

	private static String key(String prefix, Enum<?> constant) {
		return prefix + "." + constant.name().toLowerCase(Locale.ROOT);
	}

	private static String icon(URL file) {
		return "/org.caudal.model.edit" + file.getPath();
	}
}
