package org.caudal.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Box;
import org.caudal.model.edit.layout.Places;
import org.caudal.workbench.Controls;
import org.caudal.workbench.PointerTip;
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
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** GEF's viewer, tied to an open study: its commands go on the study's undo stack, and it follows every change. */
public final class DiagramViewer extends ScrollingGraphicalViewer {
	private final StudySession session;
	private final DiagramKind kind;
	private final DiagramRoot root = new DiagramRoot();
	private final Hint hint;
	private final DiagramActions actions = new DiagramActions(this);
	private final Sight sight;
	private boolean following;

	DiagramViewer(Composite parent, StudySession session, DiagramKind kind) {
		this.session = session;
		this.kind = kind;
		setControl(new DiagramCanvas(parent, getLightweightSystem(), actions));
		setRootEditPart(root);
		hint = new Hint(root.getLayer(LayerConstants.FEEDBACK_LAYER));
		newDomain().addViewer(this);
		setEditPartFactory(
				(context, model) -> model instanceof Link link ? new LinkPart(link) : new CardPart((Element) model));
		setKeyHandler(new DiagramKeys(this, actions));
		setProperty(SnapToGrid.PROPERTY_GRID_SPACING, new Dimension(Places.GRID, Places.GRID));
		setProperty(SnapToGrid.PROPERTY_GRID_ENABLED, true);
		setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
		sight = new Sight(this);
		PointerTip.on(getControl(), at -> tipAt(new Point(at.x, at.y)));
		new DiagramMenu(this, actions);
		setContents(new DiagramPart(this));
		addSelectionChangedListener(event -> publishSelection());
		session.listen(getControl(), this::refresh, Topic.STUDY, Topic.RUNS, Topic.PERIOD);
		session.listen(getControl(), this::followSelection, Topic.SELECTION);
		refresh();
		Controls.later(() -> {
			if (getControl() != null && !getControl().isDisposed()) {
				sight.fitWidth();
				revealSelection();
			}
		});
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

	DiagramActions actions() {
		return actions;
	}

	/** What part of the diagram is in the window. */
	public Sight sight() {
		return sight;
	}

	/** Where an element's card is, if this diagram has it. */
	public Optional<Box> boxOf(Element element) {
		return Optional.ofNullable(diagram().places().get(element)).map(Box::card);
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

	/** For the system's tooltip, because Draw2d's is a window that swallows the next click. */
	private Optional<String> tipAt(Point point) {
		boolean selecting = getEditDomain().getActiveTool() == getEditDomain().getDefaultTool();
		return selecting && findObjectAt(point) instanceof CardPart card ? Optional.of(card.toolTip())
				: Optional.empty();
	}

	private void refresh() {
		Set<Element> known = diagram().places().keySet();
		following = true;
		diagram().refresh();
		following = false;
		adoptSelection();
		if (getControl().getToolTipText() != null) {
			// The tip says more than the card, and may change when the card does not.
			getControl().redraw();
		}
		// One that was made on another page is in sight when the user comes to this one. A click's own stays put.
		diagram().places().keySet().stream().filter(element -> !known.contains(element)).findFirst()
				.flatMap(this::boxOf).filter(box -> !sight.visible().overlaps(box) || !getControl().isVisible())
				.ifPresent(sight::reveal);
	}

	private void followSelection() {
		if (!following) {
			adoptSelection();
			revealSelection();
		}
	}

	private void revealSelection() {
		session.selection().stream().flatMap(element -> boxOf(element).stream()).reduce((earlier, later) -> later)
				.ifPresent(sight::reveal);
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
