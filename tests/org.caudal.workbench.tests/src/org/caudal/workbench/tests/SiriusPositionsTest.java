package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.sirius.Positions;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Which of a card and the study gives way, on a model with as much of Sirius's and GMF's shape as Caudal reads. */
class SiriusPositionsTest {
	private static final Position STORED = new Position(32, 592);
	private static final Position ELSEWHERE = new Position(435, 153);

	private final Study study = Fixtures.named("water-value");
	private final Element reservoir = study.getReservoirs().get(0);
	private final EObject notation = object("Diagram", link("children", true));
	private final EObject bounds = object("Bounds", attribute("x", EcorePackage.Literals.EINT),
			attribute("y", EcorePackage.Literals.EINT));
	private final EObject node = object("Node", link("element", false), link("layoutConstraint", true),
			link("sourceEdges", true));
	private final List<Notification> changes = new ArrayList<>();

	SiriusPositionsTest() throws Exception {
		Places.move(reservoir, DiagramKind.BASIN, STORED);
		EObject description = object("DiagramDescription", attribute("name", EcorePackage.Literals.ESTRING));
		set(description, "name", "basin");
		EObject card = object("DNode", link("target", false));
		set(card, "target", reservoir);
		EObject diagram = object("DSemanticDiagram", link("description", false), link("cards", true));
		set(diagram, "description", description);
		set(diagram, "cards", card);
		set(node, "element", card);
		set(node, "layoutConstraint", bounds);
		notation.eAdapters().add(new EContentAdapter() {
			@Override
			public void notifyChanged(Notification change) {
				super.notifyChanged(change);
				changes.add(change);
			}
		});
	}

	private static EObject object(String name, EStructuralFeature... features) {
		EClass type = EcoreFactory.eINSTANCE.createEClass();
		type.setName(name);
		type.getEStructuralFeatures().addAll(List.of(features));
		EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
		return EcoreUtil.create(type);
	}

	private static EStructuralFeature attribute(String name, EClassifier type) {
		EStructuralFeature attribute = EcoreFactory.eINSTANCE.createEAttribute();
		attribute.setName(name);
		attribute.setEType(type);
		return attribute;
	}

	private static EReference link(String name, boolean holds) {
		EReference reference = EcoreFactory.eINSTANCE.createEReference();
		reference.setName(name);
		reference.setEType(EcorePackage.Literals.EOBJECT);
		reference.setContainment(holds);
		return reference;
	}

	private static void set(EObject object, String feature, Object value) {
		object.eSet(object.eClass().getEStructuralFeature(feature), value);
	}

	private void put(Position position) {
		set(bounds, "x", position.x());
		set(bounds, "y", position.y());
	}

	private void commit() {
		Positions.agreement(study, List.copyOf(changes)).ifPresent(new BasicCommandStack()::execute);
		changes.clear();
	}

	private Position stored() {
		return Places.of(reservoir, DiagramKind.BASIN).orElseThrow();
	}

	private Position drawn() {
		List<EStructuralFeature> axes = bounds.eClass().getEStructuralFeatures();
		return new Position((Integer) bounds.eGet(axes.get(0)), (Integer) bounds.eGet(axes.get(1)));
	}

	@Test
	void theCardOfAnElementThatWasAddedElsewhereGoesToItsPlace() {
		set(notation, "children", node);
		commit();
		assertEquals(STORED, stored());
		assertEquals(STORED, drawn());
	}

	@Test
	void aCardFromThePaletteStaysWhereItWasDropped() {
		put(ELSEWHERE);
		set(notation, "children", node);
		commit();
		assertEquals(ELSEWHERE, stored());
		assertEquals(ELSEWHERE, drawn());
	}

	@Test
	void aCardThatIsDraggedMovesItsPlaceEvenToTheOrigin() {
		set(notation, "children", node);
		commit();
		put(new Position(0, 0));
		commit();
		assertEquals(new Position(0, 0), stored());
	}

	@Test
	void aNewLinkDoesNotTakeBackAMoveMadeInTheBuiltInEditor() {
		set(notation, "children", node);
		commit();
		Places.move(reservoir, DiagramKind.BASIN, ELSEWHERE);
		EObject edge = object("Edge", link("source", false));
		set(node, "sourceEdges", edge);
		set(edge, "source", node);
		commit();
		assertEquals(ELSEWHERE, stored());
	}
}
