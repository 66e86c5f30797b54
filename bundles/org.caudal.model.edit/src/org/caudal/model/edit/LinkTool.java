package org.caudal.model.edit;

import java.net.URL;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.schema.ValueException;

/** The ways of joining elements, and the rules for what each may join. */
public enum LinkTool {
	SALE(DiagramKind.NETWORK, 0x5F6B76),
	WATER(DiagramKind.BASIN, 0x1B64B8),
	SPILLWAY(DiagramKind.BASIN, 0x0E8299),
	PUMPING(DiagramKind.BASIN, 0x9A6A00);

	private final DiagramKind diagram;
	private final int colour;

	LinkTool(DiagramKind diagram, int colour) {
		this.diagram = diagram;
		this.colour = colour;
	}

	/** The diagram that has it. */
	public DiagramKind diagram() {
		return diagram;
	}

	/** The colour of its lines, as 0xRRGGBB. */
	public int colour() {
		return colour;
	}

	/** The lengths of its lines' dashes and gaps; empty for solid lines. */
	public int[] dashes() {
		return switch (this) {
		case SPILLWAY -> new int[] { 7, 4 };
		case PUMPING -> new int[] { 2, 3 };
		default -> new int[0];
		};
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

	/** Refuses an element at which no such link can begin. */
	public void requireStart(Element source) throws ValueException {
		if (kinds().noneMatch(kind -> kind.startsAt(source))) {
			throw new ValueException(rule());
		}
	}

	/**
	 * The link that this tool would make, without making it.
	 *
	 * @param replaced the link whose end is being moved, if any
	 */
	public Link propose(Element source, Element target, Optional<Link> replaced) throws ValueException {
		LinkKind kind = kinds().filter(each -> each.startsAt(source) && each.endsAt(target)).findFirst()
				.orElseThrow(() -> new ValueException(rule()));
		Link link = new Link(kind, source, target);
		Optional<Link> present = kind.linkOf(link.owner());
		if (present.isPresent() && !present.equals(replaced)) {
			throw new ValueException(Messages.text("link.taken", link.owner().getName(),
					Messages.text("verb." + kind.name().toLowerCase(Locale.ROOT)), present.get().referent().getName()));
		}
		kind.requireAllowed(link.owner(), link.referent(), replaced);
		return link;
	}

	private Stream<LinkKind> kinds() {
		return Arrays.stream(LinkKind.values()).filter(kind -> kind.tool() == this);
	}
}
