package org.caudal.diagram;

import java.util.stream.IntStream;

import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.layout.Route;
import org.caudal.workbench.Look;
import org.eclipse.draw2d.AbstractRouter;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.Locator;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.eclipse.swt.SWT;

/** A link on a diagram. Its ends can be dragged to other elements. */
final class LinkPart extends AbstractConnectionEditPart {
	/** Smoothing more lines than this makes dragging stutter. */
	private static final int MOST_SMOOTH_LINES = 80;
	private static final double LEAST_THICK_ZOOM = 0.7;

	private final Link link;
	private final Label label = new Label();
	private Route route;

	LinkPart(Link link) {
		this.link = link;
		setModel(link);
	}

	@Override
	protected IFigure createFigure() {
		PolylineConnection line = line(link.kind().tool());
		line.setConnectionRouter(new AlongRoute());
		label.setOpaque(true);
		line.add(label, (Locator) target -> {
			target.setSize(target.getPreferredSize());
			Point middle = route == null ? new Point() : new Point(route.middle().x(), route.middle().y());
			target.setLocation(middle.translate(-target.getSize().width / 2, -target.getSize().height / 2));
		});
		return line;
	}

	/** A line in a tool's style, also used while one is being drawn. */
	static PolylineConnection line(LinkTool tool) {
		PolylineConnection line = new PolylineConnection() {
			@Override
			public void paint(Graphics graphics) {
				graphics.setAntialias(getParent().getChildren().size() <= MOST_SMOOTH_LINES ? SWT.ON : SWT.OFF);
				super.paint(graphics);
			}

			@Override
			protected void outlineShape(Graphics graphics) {
				// Draw2d does not thin a line as it zooms out, and neighbours would merge.
				graphics.setLineWidth(graphics.getAbsoluteScale() < LEAST_THICK_ZOOM ? 1 : getLineWidth());
				super.outlineShape(graphics);
			}
		};
		line.setForegroundColor(Look.colour(tool.colour()));
		line.setLineWidth(tool.stroke() == LinkTool.Stroke.THIN ? 1 : 2);
		line.setLineStyle(switch (tool.stroke()) {
		case THIN, SOLID -> SWT.LINE_SOLID;
		case DASHED -> SWT.LINE_DASH;
		case DOTTED -> SWT.LINE_DOT;
		});
		PolygonDecoration arrow = new PolygonDecoration();
		arrow.setScale(9, 4);
		line.setTargetDecoration(arrow);
		return line;
	}

	@Override
	protected void createEditPolicies() {
		installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy());
	}

	/** A double click goes to the value that is written on the link. */
	@Override
	public void performRequest(Request request) {
		if (REQ_OPEN.equals(request.getType())) {
			link.detail().ifPresent(DiagramViewer.of(this).session()::goTo);
		}
	}

	@Override
	protected void refreshVisuals() {
		DiagramPart diagram = DiagramViewer.of(this).diagram();
		Route now = diagram.routeOf(link);
		if (!now.equals(route)) {
			route = now;
			getFigure().revalidate();
		}
		getFigure().setForegroundColor(diagram.theme().colour(link.kind().tool().colour()));
		label.setBackgroundColor(diagram.theme().paper());
		String text = String.join(link.kind().tool() == LinkTool.SPILLWAY ? "\n" : ", ", diagram.overlay().on(link));
		label.setText(text);
		label.setVisible(!text.isEmpty());
	}

	/** Follows the shared route, except while an end is being dragged. */
	private final class AlongRoute extends AbstractRouter {
		@Override
		public void route(Connection line) {
			boolean dragged = route == null || getSource() == null || getTarget() == null
					|| line.getSourceAnchor().getOwner() != ((CardPart) getSource()).getFigure()
					|| line.getTargetAnchor().getOwner() != ((CardPart) getTarget()).getFigure();
			if (dragged) {
				NULL.route(line);
			} else {
				line.setPoints(new PointList(
						route.points().stream().flatMapToInt(point -> IntStream.of(point.x(), point.y())).toArray()));
			}
		}
	}
}
