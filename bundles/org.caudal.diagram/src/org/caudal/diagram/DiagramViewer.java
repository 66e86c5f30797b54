package org.caudal.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.MouseWheelZoomHandler;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** GEF's viewer, tied to an open study: its commands go on the study's undo stack, and it follows every change. */
public final class DiagramViewer extends ScrollingGraphicalViewer {
	private static final double[] ZOOM_LEVELS = { 0.1, 0.25, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3 };
	private static final double LEAST_READABLE_ZOOM = 0.55;

	private final StudySession session;
	private final DiagramKind kind;
	private final DiagramRoot root = new DiagramRoot();
	private final Hint hint;
	private boolean following;

	DiagramViewer(Composite parent, StudySession session, DiagramKind kind) {
		this.session = session;
		this.kind = kind;
		DiagramActions actions = new DiagramActions(this);
		setControl(new DiagramCanvas(parent, getLightweightSystem(), actions));
		setRootEditPart(root);
		hint = new Hint(root.getLayer(LayerConstants.FEEDBACK_LAYER));
		newDomain().addViewer(this);
		setEditPartFactory(
				(context, model) -> model instanceof Link link ? new LinkPart(link) : new CardPart((Element) model));
		setKeyHandler(actions.keys());
		setProperty(SnapToGrid.PROPERTY_GRID_SPACING, new Dimension(Places.GRID, Places.GRID));
		setProperty(SnapToGrid.PROPERTY_GRID_ENABLED, true);
		setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
		zoom().setZoomLevels(ZOOM_LEVELS);
		getControl().setMenu(actions.menu());
		setContents(new DiagramPart(this));
		addSelectionChangedListener(event -> publishSelection());
		getControl().addListener(SWT.MouseMove, this::explain);
		session.listen(getControl(), this::refresh, Topic.STUDY, Topic.RUNS, Topic.PERIOD);
		session.listen(getControl(), this::adoptSelection, Topic.SELECTION);
		refresh();
		Controls.later(this::fitWidth);
	}

	/** Brings all its columns into sight, as far as the cards can still be read. */
	void fitWidth() {
		if (getControl() != null && !getControl().isDisposed()) {
			int needed = diagram().places().values().stream().mapToInt(Position::x).max().orElse(0) + Places.WIDTH
					+ 3 * Places.GRID;
			double scale = (double) getControl().getSize().x / needed;
			if (scale > 0) {
				zoom().setZoom(Math.max(LEAST_READABLE_ZOOM, Math.min(1, scale)));
			}
		}
	}

	static DiagramViewer of(EditPart part) {
		return (DiagramViewer) part.getViewer();
	}

	/** The part that shows an element, if this diagram has it. */
	public Optional<CardPart> card(Element element) {
		return Optional.ofNullable((CardPart) getEditPartRegistry().get(element));
	}

	/** What is being said beside the pointer, or "". */
	public String hintText() {
		return hint.text();
	}

	StudySession session() {
		return session;
	}

	DiagramKind kind() {
		return kind;
	}

	Hint hint() {
		return hint;
	}

	DiagramRoot root() {
		return root;
	}

	ZoomManager zoom() {
		return root.getZoomManager();
	}

	DiagramPart diagram() {
		return (DiagramPart) getContents();
	}

	/** The models of the selected parts that are of a type. */
	<T> List<T> selected(Class<T> type) {
		List<?> parts = getSelectedEditParts();
		return parts.stream().map(part -> ((EditPart) part).getModel()).filter(type::isInstance).map(type::cast)
				.toList();
	}

	private EditDomain newDomain() {
		EditDomain domain = new EditDomain();
		domain.setCommandStack(new CommandStack() {
			@Override
			public void execute(Command command) {
				if (command != null && command.canExecute()) {
					session.editOrExplain(Objects.toString(command.getLabel(), ""), command::execute);
				}
			}
		});
		return domain;
	}

	/** The system's tooltip, because Draw2d's is a window that swallows the next click. */
	private void explain(Event hover) {
		boolean selecting = getEditDomain().getActiveTool() == getEditDomain().getDefaultTool();
		getControl().setToolTipText(selecting && findObjectAt(new Point(hover.x, hover.y)) instanceof CardPart card
				? Controls.literal(card.toolTip())
				: null);
	}

	private void refresh() {
		following = true;
		diagram().refresh();
		following = false;
		adoptSelection();
	}

	private void publishSelection() {
		if (!following) {
			following = true;
			// A link's delay or heat rate is a property of the element that it belongs to.
			session.select(
					Stream.concat(selected(Element.class).stream(), selected(Link.class).stream().map(Link::owner))
							.distinct().toList());
			following = false;
		}
	}

	private void adoptSelection() {
		if (!following) {
			following = true;
			setSelection(new StructuredSelection(
					session.selection().stream().flatMap(element -> card(element).stream()).toList()));
			following = false;
		}
	}
}
