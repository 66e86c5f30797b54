package org.caudal.diagram;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.schema.Replacement;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.session.ProblemText;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** An element on a diagram. */
public final class CardPart extends AbstractGraphicalEditPart implements NodeEditPart {
	private final Element element;

	CardPart(Element element) {
		this.element = element;
		setModel(element);
	}

	Element element() {
		return element;
	}

	@Override
	protected IFigure createFigure() {
		return new CardFigure();
	}

	@Override
	protected void createEditPolicies() {
		installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new LinkingPolicy());
	}

	@Override
	protected void refreshVisuals() {
		Position place = diagram().places().get(element);
		List<Problem> problems = diagram().problemsOf(element);
		((CardFigure) getFigure()).show(new CardFigure.Face(ElementKind.of(element),
				Objects.toString(element.getName(), ""), ElementKind.keyFigure(element),
				diagram().overlay().on(element), diagram().overlay().rangeOn(element),
				problems.stream().findFirst().map(Problem::severity), diagram().theme()));

		diagram().setLayoutConstraint(this, getFigure(),
				new Rectangle(place.x(), place.y(), Places.WIDTH, Places.HEIGHT));
	}

	@Override
	public void setSelected(int state) {
		super.setSelected(state);
		((CardFigure) getFigure()).setSelected(state != SELECTED_NONE);
	}

	@Override
	public void performRequest(Request request) {
		if (REQ_OPEN.equals(request.getType())) {
			rename();
		}
	}

	/** Its kind, its whole name, its figures, the values that vary or are replaced, and its first problems. */
	String toolTip() {
		return Stream.of(Stream.of(ElementKind.of(element).label() + ": " + element.getName()),
				Stream.of(ElementKind.keyFigure(element), diagram().overlay().on(element))
						.filter(text -> !text.isEmpty()),
				Replacement.allOf(element).stream().map(each -> each.target().column().label() + ": " + each.cause()),
				diagram().problemsOf(element).stream().limit(3)
						.map(problem -> ProblemText.place(problem.spot()) + ": " + ProblemText.message(problem)))
				.flatMap(lines -> lines).collect(Collectors.joining("\n"));
	}

	/** Where the card is in the diagram's control. */
	org.eclipse.swt.graphics.Rectangle inWindow() {
		Rectangle box = getFigure().getBounds().getCopy();
		getFigure().translateToAbsolute(box);
		return new org.eclipse.swt.graphics.Rectangle(box.x, box.y, box.width, box.height);
	}

	/** Lets the user type a new name on the card. */
	void rename() {
		new NameEditor(DiagramViewer.of(this), this).open();
	}

	@Override
	protected List<Link> getModelSourceConnections() {
		return diagram().linksFrom(element);
	}

	@Override
	protected List<Link> getModelTargetConnections() {
		return diagram().linksTo(element);
	}

	@Override
	public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
		return new ChopboxAnchor(getFigure());
	}

	@Override
	public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
		return new ChopboxAnchor(getFigure());
	}

	@Override
	public ConnectionAnchor getSourceConnectionAnchor(Request request) {
		return new ChopboxAnchor(getFigure());
	}

	@Override
	public ConnectionAnchor getTargetConnectionAnchor(Request request) {
		return new ChopboxAnchor(getFigure());
	}

	private DiagramPart diagram() {
		return (DiagramPart) getParent();
	}
}
