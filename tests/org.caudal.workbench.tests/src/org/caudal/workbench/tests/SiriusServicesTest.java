package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

import org.caudal.model.Element;
import org.caudal.model.HydroPlant;
import org.caudal.model.Study;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.storage.StudyResource;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.report.analysis.PlanReport;
import org.caudal.sirius.ColumnServices;
import org.caudal.sirius.DiagramServices;
import org.caudal.sirius.ProblemServices;
import org.caudal.sirius.RawTabs;
import org.caudal.sirius.ResultServices;
import org.caudal.sirius.SharedStudy;
import org.caudal.tests.Fixtures;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The viewpoint's services, called as Sirius calls them. */
@ExtendWith(RunningWorkbench.class)
class SiriusServicesTest {
	private final DiagramServices diagram = new DiagramServices();
	private final ColumnServices columns = new ColumnServices();
	private final Study study = new NewStudy("", "USD", LocalDateTime.of(2027, 1, 1, 0, 0), 2, OptionalDouble.of(24))
			.create();

	private Element add(String kind) {
		return diagram.addElement(study, kind);
	}

	/** What the services read of Sirius's edge: the element behind the node at which it ends. */
	private static EObject edgeTo(Element target) {
		return referring("targetNode", referring("target", target));
	}

	private static EObject referring(String name, EObject value) {
		EReference reference = EcoreFactory.eINSTANCE.createEReference();
		reference.setName(name);
		reference.setEType(EcorePackage.Literals.EOBJECT);
		EClass type = EcoreFactory.eINSTANCE.createEClass();
		type.getEStructuralFeatures().add(reference);
		EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
		EObject object = EcoreUtil.create(type);
		object.eSet(reference, value);
		return object;
	}

	@Test
	void aCascadeIsDrawnUnderTheModelsRules() {
		Element market = diagram.addElement(study, "MARKET");
		Element upper = add("RESERVOIR");
		Element lower = add("INTAKE");
		HydroPlant plant = (HydroPlant) add("HYDRO");
		assertSame(market, plant.getMarket());
		assertTrue(diagram.isDrawnAs(lower, "INTAKE"));
		diagram.link(upper, plant, "WATER");
		diagram.link(plant, lower, "WATER");
		columns.enter(plant, "delay_h", "1,5");
		assertEquals(List.of(plant), diagram.linkTargets(upper, "WATER"));
		assertEquals("1.5 h", diagram.linkLabel(plant, edgeTo(lower), "WATER"));
		diagram.link(plant, lower, "SPILLWAY");
		Fixtures.assertMentions(Ui.answer("OK"), LinkTool.SPILLWAY.rule());
		diagram.link(lower, upper, "SPILLWAY");
		Fixtures.assertMentions(Ui.answer("OK"), "circle");
		assertEquals(List.of(), diagram.linkTargets(lower, "SPILLWAY"));

		diagram.relink(plant, lower, plant, upper, "WATER");
		Fixtures.assertMentions(Ui.answer("OK"), "circle");
		assertSame(lower, plant.getTo());
		Element third = add("RESERVOIR");
		diagram.relink(upper, plant, third, plant, "WATER");
		assertSame(third, plant.getFrom());
		diagram.unlink(third, edgeTo(plant), "WATER");
		assertNull(plant.getFrom());
		diagram.deleteElement(lower);
		assertNull(plant.getTo());
	}

	@Test
	void columnsHaveUnitsAndRefuseWhatTheFormsRefuse() {
		Element plant = add("THERMAL");
		assertEquals("Variable cost (USD/MWh)", columns.heading(study, "thermal", "variable_cost_per_mwh"));
		columns.enter(plant, "max_mw", "250");
		assertEquals("Thermal plant 1\n250 MW", diagram.cardLabel(plant));
		columns.enter(plant, "max_mw", "25O");
		Fixtures.assertMentions(Ui.answer("OK"), "not a number");
		assertEquals("250", columns.cellText(plant, "max_mw"));
		assertEquals(List.of("no", "yes"), columns.choices(plant, "must_run"));
		assertEquals("no", columns.chosen(plant, "must_run"));
		columns.enter(add("THERMAL"), "name", "thermal PLANT 1");
		Fixtures.assertMentions(Ui.answer("OK"), "is taken");
	}

	@Test
	void theSemanticTabsAreHiddenForStudiesAndForNothingElse() {
		StructuredSelection cell = new StructuredSelection(referring("target", add("THERMAL")));
		assertTrue(RawTabs.hides("property.tab.semantic", null, cell));
		assertTrue(RawTabs.hides("org.eclipse.sirius.table.ui.tab.semantic", null, cell));
		assertTrue(RawTabs.hides("org.eclipse.sirius.ui.tools.views.model.explorer.tab", null,
				new StructuredSelection(study)));
		assertFalse(RawTabs.hides("property.tab.style", null, cell));
		assertFalse(RawTabs.hides("property.tab.semantic", null,
				new StructuredSelection(referring("target", EcoreFactory.eINSTANCE.createEClass()))));
	}

	@Test
	void savingMakesNoChangeThatATransactionWouldRefuse() throws Exception {
		study.setFormatVersion(7);
		List<Notification> heard = new ArrayList<>();
		study.eAdapters().add(new AdapterImpl() {
			@Override
			public void notifyChanged(Notification change) {
				heard.add(change);
			}
		});
		ByteArrayOutputStream saved = new ByteArrayOutputStream();
		StudyResource.write(study, saved);
		assertEquals(List.of(), heard);
		assertTrue(study.eDeliver());
		assertEquals(2, StudyResource.read(new ByteArrayInputStream(saved.toByteArray())).getPeriods().size());
	}

	@Test
	void problemsFollowEdits() {
		ProblemServices problems = new ProblemServices();
		Element plant = add("THERMAL");
		Fixtures.assertMentions(Ui.get(() -> problems.errorText(study)), "no market");
		Fixtures.assertMentions(Ui.get(() -> problems.errorText(plant)), "Maximum power", "Market");
		Ui.run(() -> {
			diagram.link(plant, diagram.addElement(study, "MARKET"), "SALE");
			columns.enter(plant, "max_mw", "10");
		});
		Ui.waitFor(() -> problems.errorText(plant).isEmpty());
	}

	@Test
	void theResultsLayerShowsACurrentPlanAndNoOther() throws Exception {
		ResultServices results = new ResultServices();
		Study solved = Fixtures.named("water-value");
		Result result = new Planner(solved).solve(SolveOptions.DEFAULT, SolveMonitor.NONE);
		Element plant = solved.getHydroPlants().get(0);
		Ui.run(() -> {
			SharedStudy.sessionOf(solved).runs().add(new PlanReport(result));
			results.stepPeriod(plant, 1);
		});
		Ui.waitFor(() -> results.resultLabel(plant).equals("H\n▸ 50 MW"));
		Ui.run(() -> results.stepPeriod(plant, -1));
		Ui.waitFor(() -> results.resultLabel(plant).equals("H\n▸ 0 MW"));
		Ui.run(() -> columns.enter(plant, "max_mw", "40"));
		Ui.waitFor(() -> results.resultLabel(plant).equals("H\n40 MW"));
		Ui.run(() -> columns.enter(plant, "name", "var:H"));
		assertEquals(" var:H\n40 MW", Ui.get(() -> results.resultLabel(plant)));
	}
}
