package org.caudal.sirius;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.workbench.Controls;
import org.eclipse.emf.ecore.EObject;

/**
 * What the diagrams of {@code caudal.odesign} call. Kinds and tools are named as in {@link ElementKind} and {@link
 * LinkTool}.
 */
public final class DiagramServices {
	/** Whether an element is drawn as a kind. */
	public boolean isDrawnAs(Element element, String kind) {
		return ElementKind.of(element) == ElementKind.valueOf(kind);
	}

	/** An element's name above its key figure. */
	public String cardLabel(Element element) {
		return Objects.toString(element.getName(), "") + "\n" + ElementKind.keyFigure(element);
	}

	/** Adds an element from a palette. */
	public Element addElement(Study study, String kind) {
		Element element = ElementEdits.create(study, ElementKind.valueOf(kind));
		Places.placeNewcomers(study);
		return element;
	}

	/** Adds a row to a table. */
	public Element addRow(Study study, String kind) {
		Element element = ElementEdits.createBlank(study, ElementKind.valueOf(kind));
		Link.joinSoleMarket(element);
		Places.placeNewcomers(study);
		return element;
	}

	/** Deletes an element, with all that refers to it. */
	public Study deleteElement(Element element) {
		Study study = Studies.containing(element).orElseThrow();
		ElementEdits.delete(study, List.of(element));
		return study;
	}

	/** Where the links of a tool lead from an element. */
	public List<Element> linkTargets(Element source, String tool) {
		return linksFrom(source, tool).map(Link::target).toList();
	}

	/** What is written on the link that an edge of a diagram stands for. */
	public String linkLabel(Element source, EObject edge, String tool) {
		return linkOf(source, edge, tool).map(Link::label).orElse("");
	}

	/** The value that is written on that link, as it is typed. */
	public String linkValue(Element source, EObject edge, String tool) {
		return linkOf(source, edge, tool).flatMap(Link::detail)
				.map(spot -> Column.of(spot.feature()).text(spot.owner())).orElse("");
	}

	/** Sets that value from text. */
	public Element enterOnLink(Element source, EObject edge, String tool, String text) {
		linkOf(source, edge, tool).flatMap(Link::detail).ifPresentOrElse(
				spot -> new ColumnServices().enter(spot.owner(), Column.of(spot.feature()).name(), text),
				() -> SharedStudy.abandonCommand(source));
		return source;
	}

	/** Makes a link, or says why that is not allowed. */
	public Element link(Element source, Element target, String tool) {
		SharedStudy.change(source, () -> LinkTool.valueOf(tool).propose(source, target, Optional.empty()).connect());
		return source;
	}

	/** Removes the link that an edge of a diagram stands for. */
	public Element unlink(Element source, EObject edge, String tool) {
		linkOf(source, edge, tool).ifPresent(Link::disconnect);
		return source;
	}

	/** Moves an end of a link, or says why that is not allowed. Sirius types the end that stays as EObject. */
	public Element relink(Element oldSource, EObject oldTarget, Element source, EObject target, String tool) {
		Optional<Link> old = linksFrom(oldSource, tool).filter(link -> link.target() == oldTarget).findFirst();
		SharedStudy.change(source, () -> LinkTool.valueOf(tool).propose(source, (Element) target, old).replace(old));
		return source;
	}

	/** Selects an element once the diagram that is being opened is in front. */
	public Element reveal(Element element) {
		Controls.later(() -> SharedStudy.sessionOf(element).goTo(Spot.of(element, ELEMENT__NAME)));
		return element;
	}

	static Optional<Link> linkOf(Element source, EObject edge, String tool) {
		Optional<Element> target = Sirius.get(edge, "targetNode", EObject.class)
				.flatMap(node -> Sirius.target(node, Element.class));
		return linksFrom(source, tool).filter(link -> target.equals(Optional.of(link.target()))).findFirst();
	}

	private static Stream<Link> linksFrom(Element source, String name) {
		LinkTool tool = LinkTool.valueOf(name);
		return Studies.containing(source).stream()
				.flatMap(study -> Link.all(study, kind -> kind.tool() == tool).stream())
				.filter(link -> link.source() == source);
	}
}
