package org.caudal.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Keeps cards where the built-in diagrams have them. Sirius holds its own positions in GMF's notation model. */
public final class Positions {
	private static final String TRANSACTIONS = "org.eclipse.emf.transaction";

	private Positions() {
	}

	/** The corner of one of Sirius's cards. */
	private record Corner(EObject bounds, Element element, DiagramKind diagram) {
		static Optional<Corner> of(EObject bounds) {
			if (!bounds.eClass().getName().equals("Bounds") || bounds.eContainer() == null) {
				return Optional.empty();
			}
			return Sirius.get(bounds.eContainer(), "element", EObject.class)
					.filter(card -> card.eContainer() != null && bounds.eContainer().eContainer() != null
							&& bounds.eContainer().eContainer().eClass().getName().equals("Diagram"))
					.flatMap(card -> Sirius.target(card, Element.class).flatMap(
							element -> kindOf(card.eContainer()).map(diagram -> new Corner(bounds, element, diagram))));
		}

		boolean isMisplaced() {
			return Places.of(element, diagram).filter(place -> !place.equals(position())).isPresent();
		}

		/** Sirius draws a new card here, and arranges it later. */
		boolean isUnplaced() {
			return position().equals(new Position(0, 0));
		}

		void fromStudy() {
			Sirius.cancelArranging(bounds.eContainer().eContainer());
			Places.of(element, diagram).ifPresent(place -> {
				bounds.eSet(bounds.eClass().getEStructuralFeature("x"), place.x());
				bounds.eSet(bounds.eClass().getEStructuralFeature("y"), place.y());
			});
		}

		void toStudy() {
			Places.move(element, diagram, position());
		}

		private Position position() {
			return new Position(Sirius.get(bounds, "x", Integer.class).orElseThrow(),
					Sirius.get(bounds, "y", Integer.class).orElseThrow());
		}
	}

	/** Which of the two diagrams a representation is, by the name of its description. */
	static Optional<DiagramKind> kindOf(EObject representation) {
		return Sirius.get(representation, "description", EObject.class)
				.flatMap(description -> Sirius.get(description, "name", String.class)).map(DiagramKind::get);
	}

	/** Moves a diagram's cards to their places in the study, and routes its links. */
	static void apply(EObject representation) {
		// Sirius marks a new diagram in this way, to arrange it when it is first opened.
		representation.eAdapters()
				.removeIf(adapter -> adapter.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
		List<Corner> misplaced = new ArrayList<>();
		representation.eAllContents()
				.forEachRemaining(part -> Corner.of(part).filter(Corner::isMisplaced).ifPresent(misplaced::add));
		misplaced.forEach(Corner::fromStudy);
		kindOf(representation).ifPresent(diagram -> Lines.route(representation, diagram, !misplaced.isEmpty()));
	}

	/** From now on, every command leaves the cards and the study's places in agreement. */
	static void follow(Aird aird) {
		Sirius.call(aird.domain(), "addResourceSetListener",
				Sirius.implement(TRANSACTIONS, "ResourceSetListener", (method, arguments) -> switch (method) {
				case "transactionAboutToCommit" ->
						agreement(aird.study(), (List<?>) Sirius.call(arguments[0], "getNotifications")).orElse(null);
				case "isPrecommitOnly", "isAggregatePrecommitListener" -> true;
				case "isPostcommitOnly" -> false;
				default -> null;
				}));
	}

	/**
	 * What must follow some changes to a diagram. A card that was moved, or dropped from the palette, gives its place
	 * to the study. One that Sirius drew unasked, for an element that was added elsewhere, takes its place from there.
	 */
	public static Optional<Command> agreement(Study study, List<?> notifications) {
		List<Notification> changes = notifications.stream().map(Notification.class::cast).toList();
		List<Corner> added = corners(study,
				changes.stream().filter(Positions::isAddition).flatMap(Positions::newValues));
		List<Corner> moved = corners(study, changes.stream().filter(Positions::isMove).map(Notification::getNotifier));
		return added.isEmpty() && moved.isEmpty() ? Optional.empty() : Optional.of(new ChangeCommand(study) {
			@Override
			protected void doExecute() {
				added.stream().filter(Corner::isUnplaced).forEach(Corner::fromStudy);
				Stream.concat(added.stream(), moved.stream()).forEach(Corner::toStudy);
			}
		});
	}

	private static boolean isAddition(Notification change) {
		return change.getFeature() instanceof EReference holder && holder.isContainment();
	}

	private static Stream<?> newValues(Notification change) {
		return change.getNewValue() instanceof List<?> many ? many.stream() : Stream.ofNullable(change.getNewValue());
	}

	private static boolean isMove(Notification change) {
		return !change.isTouch() && change.getFeature() instanceof EAttribute axis
				&& List.of("x", "y").contains(axis.getName());
	}

	private static List<Corner> corners(Study study, Stream<?> parts) {
		return parts.filter(EObject.class::isInstance).map(EObject.class::cast)
				.map(part -> Sirius.get(part, "layoutConstraint", EObject.class).orElse(part)).distinct()
				.flatMap(part -> Corner.of(part).stream())
				.filter(corner -> corner.element().eContainer() == study).toList();
	}
}
