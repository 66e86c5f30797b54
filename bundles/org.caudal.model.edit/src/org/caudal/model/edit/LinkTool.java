package org.caudal.model.edit;

import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EClass;

/** The ways of joining elements, in the order of the palettes. Sirius's files refer to these names. */
public enum LinkTool {
	SALE(DiagramKind.NETWORK, 0x5F6B76, Stroke.THIN),
	TRANSMISSION(DiagramKind.NETWORK, 0x44509E, Stroke.SOLID),
	CONTRACT(DiagramKind.NETWORK, 0xA8326E, Stroke.DOTTED),
	FUEL(DiagramKind.NETWORK, 0x7A4B2A, Stroke.DASHED),
	WATER(DiagramKind.BASIN, 0x1B64B8, Stroke.SOLID),
	SPILLWAY(DiagramKind.BASIN, 0x0E8299, Stroke.DASHED),
	PUMPING(DiagramKind.BASIN, 0x9A6A00, Stroke.DOTTED),
	REVERSIBLE(DiagramKind.BASIN, 0x5F6B76, Stroke.THIN);

	/** How a line is drawn. */
	public enum Stroke {
		THIN,
		SOLID,
		DASHED,
		DOTTED
	}

	private final DiagramKind diagram;
	private final int colour;
	private final Stroke stroke;

	LinkTool(DiagramKind diagram, int colour, Stroke stroke) {
		this.diagram = diagram;
		this.colour = colour;
		this.stroke = stroke;
	}

	/** The tools of a diagram. */
	public static List<LinkTool> on(DiagramKind diagram) {
		return Arrays.stream(values()).filter(tool -> tool.diagram == diagram).toList();
	}

	/** The diagram that has it. */
	public DiagramKind diagram() {
		return diagram;
	}

	/** The colour of its lines, as 0xRRGGBB. */
	public int colour() {
		return colour;
	}

	/** How its lines are drawn. */
	public Stroke stroke() {
		return stroke;
	}

	/** What users call it. */
	public String label() {
		return Messages.text("tool." + name().toLowerCase(Locale.ROOT));
	}

	/** A sentence on what it joins. */
	public String rule() {
		return Messages.text("rule." + name().toLowerCase(Locale.ROOT));
	}

	/** Its symbol, an SVG file of 16 by 16. */
	public URL icon() {
		return LinkTool.class.getResource("/icons/link-" + name().toLowerCase(Locale.ROOT) + ".svg");
	}

	/** Whether its links can begin at elements of a class. */
	public boolean startsAt(EClass source) {
		return kinds().anyMatch(kind -> kind.startsAt(source));
	}

	/** Whether they can end there. */
	public boolean endsAt(EClass target) {
		return kinds().anyMatch(kind -> kind.endsAt(target));
	}

	/** Refuses an element at which no such link can begin. */
	public void requireStart(Element source) throws ValueException {
		if (!startsAt(source.eClass())) {
			throw new ValueException(rule());
		}
	}

	/**
	 * The link that this tool would make, without making it.
	 *
	 * @param replaced the link whose end is being moved, if any
	 */
	public Link propose(Element source, Element target, Optional<Link> replaced) throws ValueException {
		LinkKind kind = kinds().filter(each -> each.startsAt(source.eClass()) && each.endsAt(target.eClass()))
				.findFirst().orElseThrow(() -> new ValueException(rule()));
		Link link = new Link(kind, source, target);
		Optional<Link> present = kind.linksOf(link.owner()).filter(other -> !kind.hasRows() || other.equals(link))
				.findFirst();
		if (present.isPresent() && !present.equals(replaced)) {
			throw new ValueException(Messages.text("link.taken", link.owner().getName(),
					Messages.text("verb." + kind.name().toLowerCase(Locale.ROOT)), present.get().referent().getName()));
		}
		LinkRules.requireAllowed(link, replaced);
		return link;
	}

	/** The references that it draws. */
	public Stream<LinkKind> kinds() {
		return Arrays.stream(LinkKind.values()).filter(kind -> kind.tool() == this);
	}
}
