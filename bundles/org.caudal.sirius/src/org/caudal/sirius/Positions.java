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
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Keeps cards where the built-in diagrams have them. Sirius holds its own positions in GMF's notation model. */
final class Positions {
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

		void fromStudy() {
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

	/** From now on, a command that moves a card also moves its place in the study. */
	static void follow(Aird aird) {
		Sirius.call(aird.domain(), "addResourceSetListener",
				Sirius.implement(TRANSACTIONS, "ResourceSetListener", (method, arguments) -> switch (method) {
				case "transactionAboutToCommit" ->
						moves(aird.study(), (List<?>) Sirius.call(arguments[0], "getNotifications"));
				case "isPrecommitOnly", "isAggregatePrecommitListener" -> true;
				case "isPostcommitOnly" -> false;
				default -> null;
				}));
	}

	private static Command moves(Study study, List<?> notifications) {
		List<Corner> moved = notifications.stream().map(Notification.class::cast)
				.flatMap(change -> Stream.of(change.getNotifier(), change.getNewValue()))
				.filter(EObject.class::isInstance).map(EObject.class::cast)
				.map(part -> Sirius.get(part, "layoutConstraint", EObject.class).orElse(part)).distinct()
				.flatMap(part -> Corner.of(part).stream())
				.filter(corner -> corner.element().eContainer() == study).toList();
		return moved.isEmpty() ? null : new ChangeCommand(study) {
			@Override
			protected void doExecute() {
				moved.forEach(Corner::toStudy);
			}
		};
	}
}
