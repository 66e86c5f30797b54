package org.caudal.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.HydroPlant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;

/**
 * A line on a diagram, which stands for one reference. It points the way that the energy or the water goes.
 *
 * @param kind which reference
 * @param source where it begins
 * @param target where it ends
 */
public record Link(LinkKind kind, Element source, Element target) {
	/** The links that a diagram shows. */
	public static List<Link> on(DiagramKind diagram, Study study) {
		List<Link> links = new ArrayList<>();
		for (LinkKind kind : LinkKind.values()) {
			if (kind.tool().diagram() == diagram) {
				Studies.elements(study, kind.reference().getEContainingClass())
						.forEach(owner -> kind.linkOf(owner).ifPresent(links::add));
			}
		}
		return links;
	}

	/** The element that holds the reference. */
	public Element owner() {
		return kind.pointsAtOwner() ? target : source;
	}

	/** The element that it refers to. */
	public Element referent() {
		return kind.pointsAtOwner() ? source : target;
	}

	/** The delay that water meets on it, or "" if it has none to show. */
	public String label() {
		if (kind == LinkKind.RELEASE || kind == LinkKind.SPILL) {
			return ElementKind.brief(
					source instanceof HydroPlant plant ? plant.getDelayH() : ((Reservoir) source).getDelayH()) + " h";
		}
		return "";
	}

	/** Sets the reference. */
	public void connect() {
		owner().eSet(kind.reference(), referent());
	}

	/** Sets the reference, in place of a link whose end was moved. */
	public void replace(Optional<Link> old) {
		old.filter(link -> !link.equals(this)).ifPresent(Link::disconnect);
		connect();
	}

	/** Clears the reference. */
	public void disconnect() {
		owner().eUnset(kind.reference());
	}
}
