package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * One of the tables that a study is made of.
 *
 * @param feature the containment that holds its rows
 */
public record StudyTable(EReference feature) {
	private static final String ANNOTATION = "http://caudal.org/table";
	private static final List<StudyTable> ALL = CaudalPackage.eINSTANCE.getEClassifiers().stream()
			.filter(EClass.class::isInstance).flatMap(type -> ((EClass) type).getEReferences().stream())
			.filter(reference -> reference.getEAnnotation(ANNOTATION) != null).map(StudyTable::new).toList();

	/** Every table. Those of the study itself come before those of its elements. */
	public static List<StudyTable> all() {
		return ALL;
	}

	/** The table with a name, however it is spelled. */
	public static Optional<StudyTable> named(String name) {
		return ALL.stream().filter(table -> Names.keyword(table.name()).equals(Names.keyword(name))).findFirst();
	}

	/** The table in which an object of a study is a row. */
	public static StudyTable holding(EObject row) {
		return new StudyTable(row.eContainmentFeature());
	}

	/** The name of its file or sheet, such as {@code thermal}. */
	public String name() {
		return detail("name");
	}

	/** Its title, such as "Thermal plants". */
	public String label() {
		return Vocabulary.detail(feature, ANNOTATION, "label");
	}

	/** Whether it came after the first release, so that users may keep some other file under its name. */
	public boolean isLater() {
		return detail("since") != null;
	}

	/** The kind of object in each row. */
	public EClass rowType() {
		return feature.getEReferenceType();
	}

	/** The columns that come from the row's own features. */
	public List<Column> columns() {
		return Column.allOf(rowType());
	}

	/** Whether each row is a scenario's, and has a column for each period after its own. */
	public boolean hasColumnsByPeriod() {
		return ScenarioEntry.TABLES.contains(feature) || feature == STUDY__STATES;
	}

	/** Where rows belong to elements, the column that names the element. */
	public Optional<String> ownerColumn() {
		return Optional.ofNullable(detail("owner"));
	}

	/** The rows of this table in a study. */
	public List<EObject> rows(Study study) {
		EClass ownerType = feature.getEContainingClass();
		List<? extends EObject> owners = ownerType.isInstance(study) ? List.of(study)
				: Studies.elements(study, ownerType);
		return owners.stream().map(owner -> owner.eGet(feature))
				.flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
				.map(EObject.class::cast).toList();
	}

	/** Adds a row at the end of an owner's rows. */
	public void append(EObject owner, EObject row) {
		@SuppressWarnings("unchecked")
		InternalEList<EObject> rows = (InternalEList<EObject>) owner.eGet(feature);
		rows.addUnique(row);
	}

	private String detail(String key) {
		return EcoreUtil.getAnnotation(feature, ANNOTATION, key);
	}
}
