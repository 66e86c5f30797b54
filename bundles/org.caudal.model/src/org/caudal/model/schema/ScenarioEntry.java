package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A row of prices, demand, inflows or availability: one element's values in one scenario.
 *
 * @param row the row, whose class has a scenario, one reference, a probability and values
 */
public record ScenarioEntry(EObject row) {
	/** The tables that have such rows. */
	public static final List<EReference> TABLES = List.of(STUDY__PRICES, STUDY__DEMAND, STUDY__INFLOWS,
			STUDY__AVAILABILITY);

	/** Whether objects of a class are such rows. */
	public static boolean isType(EClass type) {
		return TABLES.stream().anyMatch(table -> table.getEReferenceType() == type);
	}

	/** The rows of one of a study's {@link #TABLES}. */
	public static List<ScenarioEntry> allOf(Study study, EReference table) {
		return new StudyTable(table).rows(study).stream().map(ScenarioEntry::new).toList();
	}

	/** A row for one of the tables, not yet in it. */
	public static ScenarioEntry create(EReference table, String scenario, Element subject, Numbers values) {
		ScenarioEntry entry = new ScenarioEntry(EcoreUtil.create(table.getEReferenceType()));
		entry.row.eSet(entry.scenarioColumn(), scenario);
		entry.row.eSet(entry.subjectColumn(), subject);
		entry.setValues(values);
		return entry;
	}

	/** The rows of each scenario, in order of first appearance. */
	public static List<List<ScenarioEntry>> byScenario(List<ScenarioEntry> entries) {
		return List.copyOf(entries.stream().collect(
				Collectors.groupingBy(entry -> Names.key(entry.scenario()), LinkedHashMap::new, Collectors.toList()))
				.values());
	}

	/** The name of its scenario; null if it is blank. */
	public String scenario() {
		return (String) row.eGet(scenarioColumn());
	}

	/** Its market, reservoir or plant; null if it is blank. */
	public Element subject() {
		return (Element) row.eGet(subjectColumn());
	}

	/** Whether it gives a probability. */
	public boolean hasProbability() {
		return row.eIsSet(probabilityColumn());
	}

	/** Its probability, or 1 where all scenarios are equally likely. */
	public double weight() {
		return hasProbability() ? (Double) row.eGet(probabilityColumn()) : 1;
	}

	/** Gives it a probability. */
	public void setProbability(double probability) {
		row.eSet(probabilityColumn(), probability);
	}

	/** Its values by period; none if it has not been given any. */
	public Numbers values() {
		return Objects.requireNonNullElse((Numbers) row.eGet(valuesFeature()), Numbers.NONE);
	}

	/** Gives it values. */
	public void setValues(Numbers values) {
		row.eSet(valuesFeature(), values);
	}

	/** The place of one period's value, or with {@link Spot#NO_PERIOD} that of them all. */
	public Spot spot(int period) {
		return new Spot(row, valuesFeature(), period);
	}

	public EStructuralFeature scenarioColumn() {
		return row.eClass().getEStructuralFeature("scenario");
	}

	public EReference subjectColumn() {
		return row.eClass().getEAllReferences().get(0);
	}

	public EStructuralFeature probabilityColumn() {
		return row.eClass().getEStructuralFeature("probability");
	}

	private EStructuralFeature valuesFeature() {
		return row.eClass().getEStructuralFeature("values");
	}
}
