package org.caudal.diagram;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Look;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RoundedRectangle;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Handle;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;

/** Creates and moves the cards of a diagram. */
final class PlacingPolicy extends XYLayoutEditPolicy {
	@Override
	protected Command getCreateCommand(CreateRequest request) {
		Rectangle click = (Rectangle) getConstraintFor(request);
		return DiagramViewer.of(getHost()).actions().adding((ElementKind) request.getNewObjectType(),
				Places.centredOn(new Position(click.x, click.y)));
	}

	@Override
	protected Command createChangeConstraintCommand(ChangeBoundsRequest request, EditPart child, Object constraint) {
		return createChangeConstraintCommand(child, constraint);
	}

	@Override
	protected Command createChangeConstraintCommand(EditPart child, Object constraint) {
		Rectangle box = (Rectangle) constraint;
		return new Edit(Messages.text("edit.move"), () -> Places.move(((CardPart) child).element(),
				DiagramViewer.of(getHost()).kind(), new Position(box.x, box.y)));
	}

	@Override
	protected EditPolicy createChildEditPolicy(EditPart child) {
		return new NonResizableEditPolicy() {
			@Override
			protected List<Handle> createSelectionHandles() {
				// The card shows that it is selected.
				return List.of();
			}

			@Override
			protected IFigure createDragSourceFeedbackFigure() {
				// GEF's own is drawn by XOR, which GTK 3 does not have.
				RoundedRectangle outline = new RoundedRectangle();
				outline.setFill(false);
				outline.setLineWidth(2);
				outline.setForegroundColor(Look.ACCENT);
				outline.setBounds(getInitialFeedbackBounds());
				addFeedback(outline);
				return outline;
			}
		};
	}
}
