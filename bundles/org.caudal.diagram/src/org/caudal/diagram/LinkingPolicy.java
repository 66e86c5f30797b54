package org.caudal.diagram;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.schema.ValueException;
import org.eclipse.draw2d.Connection;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.DropRequest;
import org.eclipse.gef.requests.ReconnectRequest;

/** Draws and moves links under the rules of {@link LinkTool}, and says why when one is refused. */
final class LinkingPolicy extends GraphicalNodeEditPolicy {
	@Override
	protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
		return refusal(request).isEmpty() ? new Edit("", () -> {
			// GEF wants a command for the first click, though only the second changes anything.
		}) : null;
	}

	@Override
	protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
		return command(request);
	}

	@Override
	protected Command getReconnectSourceCommand(ReconnectRequest request) {
		return command(request);
	}

	@Override
	protected Command getReconnectTargetCommand(ReconnectRequest request) {
		return command(request);
	}

	@Override
	protected Connection createDummyConnection(Request request) {
		return LinkPart.line((LinkTool) ((CreateRequest) request).getNewObjectType());
	}

	@Override
	protected void showTargetConnectionFeedback(DropRequest request) {
		Hint hint = DiagramViewer.of(getHost()).hint();
		refusal((Request) request).ifPresentOrElse(reason -> hint.show(reason, getHostFigure()), hint::hide);
	}

	@Override
	protected void eraseTargetConnectionFeedback(DropRequest request) {
		DiagramViewer.of(getHost()).hint().hide();
	}

	private Command command(Request request) {
		try {
			Link link = propose(request);
			return new Edit(Messages.text("edit.link"), () -> link.replace(replaced(request)));
		} catch (ValueException refused) {
			return null;
		}
	}

	private Optional<String> refusal(Request request) {
		try {
			if (REQ_CONNECTION_START.equals(request.getType())) {
				((LinkTool) ((CreateRequest) request).getNewObjectType()).requireStart(element(getHost()));
			} else if (!(request instanceof CreateConnectionRequest creation
					&& creation.getSourceEditPart() == getHost())) {
				propose(request);
			}
			return Optional.empty();
		} catch (ValueException e) {
			return Optional.of(e.getMessage());
		}
	}

	private Link propose(Request request) throws ValueException {
		Element here = element(getHost());
		if (request instanceof CreateConnectionRequest creation) {
			return ((LinkTool) creation.getNewObjectType()).propose(element(creation.getSourceEditPart()), here,
					Optional.empty());
		}
		Link old = replaced(request).orElseThrow();
		boolean movesSource = ((ReconnectRequest) request).isMovingStartAnchor();
		return old.kind().tool().propose(movesSource ? here : old.source(), movesSource ? old.target() : here,
				Optional.of(old));
	}

	private static Optional<Link> replaced(Request request) {
		return request instanceof ReconnectRequest moving
				? Optional.of((Link) moving.getConnectionEditPart().getModel())
				: Optional.empty();
	}

	private static Element element(EditPart card) {
		return ((CardPart) card).element();
	}
}
