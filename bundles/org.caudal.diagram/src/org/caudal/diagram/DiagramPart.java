package org.caudal.diagram;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Box;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.edit.layout.Route;
import org.caudal.model.edit.layout.Routes;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Look;
import org.caudal.workbench.Theme;
import org.caudal.workbench.session.Overlay;
import org.caudal.workbench.session.StudySession;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.SnapToHelper;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The whole diagram. On each change it reads the study once, and its cards and links take what they need from it. */
final class DiagramPart extends AbstractGraphicalEditPart {
	private final StudySession session;
	private final DiagramKind kind;
	private Map<Element, Position> places = Map.of();
	private Map<Element, List<Link>> leaving = Map.of();
	private Map<Element, List<Link>> arriving = Map.of();
	private Map<Element, List<Problem>> problems = Map.of();
	private List<Link> links = List.of();
	private Map<Link, Route> routes = Map.of();
	private Box extent = Box.around(List.of());
	private Theme theme = Look.THEME;
	private Overlay overlay;

	DiagramPart(DiagramViewer viewer) {
		session = viewer.session();
		kind = viewer.kind();
		setModel(kind);
	}

	@Override
	protected IFigure createFigure() {
		FreeformLayer layer = new FreeformLayer() {
			@Override
			protected void paintFigure(Graphics graphics) {
				if (places.isEmpty()) {
					graphics.setForegroundColor(Look.FAINT);
					graphics.drawText(kind == DiagramKind.NETWORK ? Messages.text("empty.network")
							: Messages.text("empty.basin"), 32, 32);
				}
			}
		};
		layer.setLayoutManager(new FreeformLayout());
		layer.setBorder(new MarginBorder(Places.GRID));
		return layer;
	}

	@Override
	protected void createEditPolicies() {
		installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacingPolicy());
	}

	@Override
	public void refresh() {
		if (places.isEmpty()) {
			getFigure().repaint();
		}
		route(Places.all(session.study(), kind), Link.on(kind, session.study()));
		leaving = links.stream().collect(Collectors.groupingBy(Link::source));
		arriving = links.stream().collect(Collectors.groupingBy(Link::target));
		problems = session.problemsByElement();
		overlay = new Overlay(session);
		super.refresh();
		List<?> cards = getChildren();
		cards.forEach(card -> ((EditPart) card).refresh());
		links.forEach(link -> ((EditPart) getViewer().getEditPartRegistry().get(link)).refresh());
		if (places.isEmpty()) {
			getFigure().repaint();
		}
	}

	/** Most changes move nothing, and keep their routes. */
	private void route(Map<Element, Position> newPlaces, List<Link> newLinks) {
		if (!newPlaces.equals(places) || !newLinks.equals(links)) {
			routes = Routes.of(newLinks, newPlaces);
			extent = Routes.extent(newPlaces, routes);
		}
		places = newPlaces;
		links = newLinks;
	}

	@Override
	protected List<Element> getModelChildren() {
		return List.copyOf(places.keySet());
	}

	/** GEF 3.2 declares this without generics. */
	@Override
	@SuppressWarnings("rawtypes")
	public Object getAdapter(Class type) {
		boolean snapping = type == SnapToHelper.class
				&& Boolean.TRUE.equals(getViewer().getProperty(SnapToGrid.PROPERTY_GRID_ENABLED));
		return snapping ? new SnapToGrid(this) : super.getAdapter(type);
	}

	Map<Element, Position> places() {
		return places;
	}

	Route routeOf(Link link) {
		return routes.get(link);
	}

	/** The least box that holds all its cards and links. */
	Box extent() {
		return extent;
	}

	Theme theme() {
		return theme;
	}

	void setTheme(Theme theme) {
		this.theme = theme;
		refresh();
	}

	List<Link> linksFrom(Element element) {
		return leaving.getOrDefault(element, List.of());
	}

	List<Link> linksTo(Element element) {
		return arriving.getOrDefault(element, List.of());
	}

	List<Problem> problemsOf(Element element) {
		return problems.getOrDefault(element, List.of());
	}

	Overlay overlay() {
		return overlay;
	}
}
