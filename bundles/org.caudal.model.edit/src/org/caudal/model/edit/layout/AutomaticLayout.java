package org.caudal.model.edit.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.schema.Names;

/**
 * Arranges a diagram: in {@link Layers} where that can be read in a window, and else folded into columns, by
 * {@link MarketColumns} or {@link Rivers}. It depends on the elements and their links alone, not on where they were.
 */
public final class AutomaticLayout {
	/** Layers that fit a window this wide are kept. That is a column of 16 plants, or a chain of five dams. */
	private static final int READABLE_SPAN = 1520;
	/** Larger layers are kept too, unless folding shows the cards this many times as large. */
	private static final double WORTH_FOLDING = 1.4;
	/** With more cards, layers take long to find, and are never the better choice. */
	private static final int MOST_LAYERED = 64;
	private static final int BETWEEN_RIVERS = 6 * Places.GRID;
	private static final Pattern DIGITS = Pattern.compile("\\d+");

	private final DiagramKind diagram;
	private final List<Element> cards;
	/** Kind by kind, and in each as an index has them, so that a card can be found among many. */
	private final List<Element> byName;
	private final List<Link> links;
	private final List<Link> labelled;

	/** Reads the study. Call this on the thread that edits it. */
	public AutomaticLayout(Study study, DiagramKind diagram) {
		this.diagram = diagram;
		cards = ElementKind.elementsOn(diagram, study);
		byName = cards.stream().sorted(Comparator.comparing(ElementKind::of).thenComparing(AutomaticLayout::sortKey))
				.toList();
		links = Link.on(diagram, study);
		labelled = links.stream().filter(link -> link.reading().isPresent()).toList();
	}

	/** The new positions, on the grid. This may run on any thread. */
	public Map<Element, Position> compute() {
		Block whole = diagram == DiagramKind.BASIN ? basin()
				: layeredOrFolded(cards, new MarketColumns(byName, links, labelled)::fold);
		return whole.at(Places.MARGIN, Places.MARGIN);
	}

	/** Puts Unit 2 before Unit 10. */
	private static String sortKey(Element card) {
		return DIGITS.matcher(Names.keyword(card.getName()))
				.replaceAll(number -> StringUtils.leftPad(number.group(), 9, '0'));
	}

	private Block basin() {
		Rivers rivers = new Rivers(cards, links);
		return Block.packed(
				rivers.all().stream().map(river -> layeredOrFolded(river, () -> rivers.fold(river))).toList(),
				BETWEEN_RIVERS, BETWEEN_RIVERS / 2);
	}

	private Block layeredOrFolded(List<Element> group, Supplier<Block> folding) {
		if (group.size() <= 1 || group.size() > MOST_LAYERED) {
			return folding.get();
		}
		Block layered = Layers.of(diagram, group, links);
		if (layered.span() <= READABLE_SPAN) {
			return layered;
		}
		Block folded = folding.get();
		return layered.span() > WORTH_FOLDING * folded.span() ? folded : layered;
	}
}
