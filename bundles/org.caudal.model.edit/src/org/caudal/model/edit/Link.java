package org.caudal.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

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
		return all(study, kind -> kind.tool().diagram() == diagram);
	}

	/** The links of some kinds. */
	public static List<Link> all(Study study, Predicate<LinkKind> wanted) {
		return Arrays.stream(LinkKind.values()).filter(wanted)
				.flatMap(kind -> Studies.elements(study, kind.ownerType()).stream().flatMap(kind::linksOf)).toList();
	}

	/** The links at either end of an element that are rows of their own, such as a plant's use of each fuel. */
	public static List<Link> rowsAt(Element element) {
		return Studies.containing(element).stream().flatMap(study -> all(study, LinkKind::hasRows).stream())
				.filter(link -> link.joins(element)).toList();
	}

	/** Where there is only one market, links to it an element that needs one and has none. */
	public static void joinSoleMarket(Element element) {
		List<Market> markets = Studies.containing(element).orElseThrow().getMarkets();
		List<EReference> needs = element.eClass().getEAllReferences().stream()
				.filter(reference -> reference.getEReferenceType() == CaudalPackage.Literals.MARKET).toList();
		if (markets.size() == 1 && needs.size() == 1 && !element.eIsSet(needs.get(0))) {
			element.eSet(needs.get(0), markets.get(0));
		}
	}

	/** The element that holds the reference, itself or in a row. */
	public Element owner() {
		return kind.pointsAtOwner() ? target : source;
	}

	/** The element that it refers to. */
	public Element referent() {
		return kind.pointsAtOwner() ? source : target;
	}

	/** The end that an arranged diagram has higher up, or farther to the left. */
	public Element earlier() {
		return kind.course() == LinkKind.Course.BACK ? target : source;
	}

	/** The end that it has lower down, or farther to the right. */
	public Element later() {
		return otherEnd(earlier());
	}

	/** Whether an element is at either end. */
	public boolean joins(Element element) {
		return source == element || target == element;
	}

	/** The element across from one that it joins. */
	public Element otherEnd(Element end) {
		return end == source ? target : source;
	}

	/** The owner or its row; empty unless the link is in the study. */
	public Optional<EObject> holder() {
		return holders().stream().findFirst();
	}

	/** The place of the value that is written on it, such as a delay or a heat rate. */
	public Optional<Spot> detail() {
		return holder().flatMap(holder -> kind.detail().map(column -> Spot.of(holder, column)));
	}

	/** What the form at one of its ends calls that value, such as "Heat rate, Gas". */
	public String detailLabelAt(Element end) {
		return Messages.text("link.detail", Column.of(kind.detail().orElseThrow()).label(),
				otherEnd(end).getName());
	}

	/** What is written on it, or "". */
	public String label() {
		return holder().map(kind::label).orElse("");
	}

	/** What it shows of a plan. */
	public Optional<Reading> reading() {
		return kind == LinkKind.SALE ? ElementKind.of(owner()).saleReading() : kind.reading();
	}

	/** Sets the reference. */
	public void connect() {
		replace(Optional.empty());
	}

	/** Sets the reference, in place of a link whose end was moved. */
	public void replace(Optional<Link> old) {
		Optional<EObject> previous = old.filter(link -> link.kind == kind).flatMap(Link::holder);
		old.filter(link -> !link.equals(this)).ifPresent(Link::disconnect);
		if (holder().isEmpty()) {
			kind.newHolder(owner(), previous).eSet(kind.reference(), referent());
		}
	}

	/** Clears the reference, or removes its row. */
	public void disconnect() {
		holders().forEach(kind.hasRows() ? EcoreUtil::remove : holder -> holder.eUnset(kind.reference()));
	}

	private List<EObject> holders() {
		return kind.holders(owner()).filter(holder -> holder.eGet(kind.reference()) == referent()).toList();
	}
}
