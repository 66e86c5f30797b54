package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.CaudalPackage.Literals;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkKind;
import org.caudal.model.edit.Reading;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.planning.Quantity;
import org.caudal.planning.check.Checks;
import org.caudal.planning.elements.Formulations;
import org.caudal.tests.Project;
import org.caudal.workbench.editor.TablePages;
import org.caudal.workbench.pages.StudyPage;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** No kind of element is left half made. Each failure names what is missing. */
@ExtendWith(RunningWorkbench.class)
class KindsTest {
	private static Stream<EClass> classes() {
		return CaudalPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance)
				.map(EClass.class::cast);
	}

	private static List<EClass> elementClasses() {
		return classes().filter(type -> !type.isAbstract() && Literals.ELEMENT.isSuperTypeOf(type)).toList();
	}

	private static List<ElementKind> kindsOf(EClass type) {
		return Arrays.stream(ElementKind.values()).filter(kind -> kind.type() == type).toList();
	}

	@Test
	void everyClassOfElementIsFormulatedCheckedAndPresented() throws Exception {
		String viewpoint = Files
				.readString(Project.ROOT.resolve("bundles/org.caudal.sirius/description/caudal.odesign"));
		for (EClass type : elementClasses()) {
			assertTrue(Formulations.has(type), type.getName() + " is not in Formulations");
			assertTrue(Checks.has(type), type.getName() + " is not in Checks");
			assertFalse(kindsOf(type).isEmpty(), type.getName() + " is not in ElementKind");
			for (ElementKind kind : kindsOf(type)) {
				assertNotNull(kind.icon(), kind + " has no icon");
				assertTrue(viewpoint.contains("addElement('" + kind + "'"), kind + " is not in Sirius's palettes");
			}
		}
	}

	@Test
	void everyReferenceBetweenElementsIsALink() {
		classes().filter(type -> Literals.ELEMENT.isSuperTypeOf(type) || StudyTable.all().stream()
				.anyMatch(table -> table.rowType() == type && table.ownerColumn().isPresent()))
				.flatMap(type -> type.getEReferences().stream()).filter(reference -> !reference.isContainment())
				.forEach(reference -> assertTrue(LinkKind.of(reference).isPresent(),
						reference.getEContainingClass().getName() + "." + reference.getName() + " is not in LinkKind"));
	}

	@Test
	void cardsAndLinksShowSeriesThatTheirOwnersHave() {
		for (ElementKind kind : ElementKind.values()) {
			kind.cardReading().ifPresent(reading -> assertOwns(kind.type(), reading));
			kind.saleReading().ifPresent(reading -> assertOwns(kind.type(), reading));
		}
		for (LinkKind kind : LinkKind.values()) {
			kind.reading().ifPresent(reading -> assertOwns(kind.reference().getEContainingClass(), reading));
		}
	}

	private static void assertOwns(EClass owner, Reading reading) {
		Stream.of(Optional.of(reading.series()), reading.subtracted(), reading.state()).flatMap(Optional::stream)
				.forEach(id -> assertTrue(Arrays.stream(Quantity.values())
						.anyMatch(quantity -> quantity.id().equals(id) && quantity.owner().isSuperTypeOf(owner)),
						owner.getName() + " has no series " + id));
	}

	@Test
	void everyTableHasAPageAndEveryClassCanBeDrawnFromAPalette() {
		Pilot pilot = Pilot.newStudy("USD", 2);
		List<StudyPage> tables = TablePages.all();
		for (StudyTable table : StudyTable.all()) {
			EClass holder = table.feature().getEContainingClass();
			// What every element holds, its series and places, is edited with it; the settings are a form.
			if (holder != Literals.ELEMENT && table.feature().isMany()) {
				Spot whole = Spot.of(pilot.study(), table.feature());
				assertTrue(tables.stream().anyMatch(page -> page.shows(whole)), table.name() + " has no page");
			}
		}
		for (DiagramKind diagram : DiagramKind.values()) {
			pilot.page(diagram == DiagramKind.NETWORK ? "Plant network" : "River basin");
			List<ElementKind> kinds = ElementKind.on(diagram);
			for (int i = 0; i < kinds.size(); i++) {
				pilot.add(kinds.get(i).label(), diagram + " " + i, 100 + 180 * (i % 3), 160 + 60 * (i / 3));
				assertEquals(kinds.get(i), ElementKind.of(pilot.element(diagram + " " + i)));
			}
		}
		assertEquals(Set.copyOf(elementClasses()),
				Studies.elements(pilot.study()).stream().map(Element::eClass).collect(Collectors.toSet()));
	}
}
