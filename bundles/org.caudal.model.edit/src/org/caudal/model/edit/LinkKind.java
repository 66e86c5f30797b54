package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MARKET;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__FROM;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__TO;
import static org.caudal.model.CaudalPackage.Literals.PUMP__FROM;
import static org.caudal.model.CaudalPackage.Literals.PUMP__TO;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__SPILLS_TO;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Pump;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The references between elements. */
public enum LinkKind {
	SALE(FACILITY__MARKET, LinkTool.SALE),
	INTAKE(HYDRO_PLANT__FROM, LinkTool.WATER),
	RELEASE(HYDRO_PLANT__TO, LinkTool.WATER),
	SPILL(RESERVOIR__SPILLS_TO, LinkTool.SPILLWAY),
	SUCTION(PUMP__FROM, LinkTool.PUMPING),
	DELIVERY(PUMP__TO, LinkTool.PUMPING);

	private final EReference reference;
	private final LinkTool tool;

	LinkKind(EReference reference, LinkTool tool) {
		this.reference = reference;
		this.tool = tool;
	}

	static LinkKind of(EStructuralFeature reference) {
		return Arrays.stream(values()).filter(kind -> kind.reference == reference).findFirst().orElseThrow();
	}

	/** The reference in the metamodel. */
	public EReference reference() {
		return reference;
	}

	/** The tool that draws it. */
	public LinkTool tool() {
		return tool;
	}

	boolean pointsAtOwner() {
		return this == INTAKE || this == SUCTION;
	}

	boolean startsAt(Element source) {
		return (pointsAtOwner() ? reference.getEReferenceType() : reference.getEContainingClass()).isInstance(source);
	}

	boolean endsAt(Element target) {
		return (pointsAtOwner() ? reference.getEContainingClass() : reference.getEReferenceType()).isInstance(target);
	}

	Optional<Link> linkOf(Element owner) {
		return Optional.ofNullable((Element) owner.eGet(reference))
				.map(other -> pointsAtOwner() ? new Link(this, other, owner) : new Link(this, owner, other));
	}

	void requireAllowed(Element owner, Element referent) throws ValueException {
		requireAllowed(owner, referent, Optional.empty());
	}

	/** Refuses a reference that would make water run in a circle, supposing that a link were removed first. */
	void requireAllowed(Element owner, Element referent, Optional<Link> removed) throws ValueException {
		if (owner instanceof Pump pump && this != SALE) {
			LinkKind opposite = this == SUCTION ? DELIVERY : SUCTION;
			if (opposite.linkOf(pump).filter(link -> link.referent() == referent && !removed.equals(Optional.of(link)))
					.isPresent()) {
				throw new ValueException(Messages.text("link.pumpLoop"));
			}
		} else if (this != SALE) {
			List<Link> gravity = Link.on(DiagramKind.BASIN, Studies.containing(owner).orElseThrow()).stream()
					.filter(link -> link.kind().tool != LinkTool.PUMPING && !removed.equals(Optional.of(link))
							&& !(link.kind() == this && link.owner() == owner))
					.toList();
			Element source = pointsAtOwner() ? referent : owner;
			Element target = pointsAtOwner() ? owner : referent;
			if (downstreamOf(target, gravity).contains(source)) {
				throw new ValueException(Messages.text("link.circle", target.getName()));
			}
		}
	}

	private static Set<Element> downstreamOf(Element start, List<Link> links) {
		Map<Element, List<Link>> outlets = links.stream().collect(Collectors.groupingBy(Link::source));
		Set<Element> reached = new HashSet<>(Set.of(start));
		for (Deque<Element> pending = new ArrayDeque<>(reached); !pending.isEmpty();) {
			outlets.getOrDefault(pending.pop(), List.of()).stream().map(Link::target).filter(reached::add)
					.forEach(pending::push);
		}
		return reached;
	}
}
