package org.caudal.diagram;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Controls;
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
		DiagramViewer viewer = DiagramViewer.of(getHost());
		ElementKind kind = (ElementKind) request.getNewObjectType();
		Rectangle click = (Rectangle) getConstraintFor(request);
		Position place = new Position(onGrid(click.x - Places.WIDTH / 2), onGrid(click.y - Places.HEIGHT / 2));
		return new Edit(Messages.text("edit.add", kind.label()), () -> {
			Element element = ElementEdits.create(viewer.session().study(), kind, viewer.kind());
			Places.move(element, viewer.kind(), place);
			Controls.later(() -> viewer.card(element).ifPresent(card -> {
				viewer.select(card);
				viewer.flush();
				card.rename();
			}));
		});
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

	private static int onGrid(int coordinate) {
		return Math.round((float) coordinate / Places.GRID) * Places.GRID;
	}
}
