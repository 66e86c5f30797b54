package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Gives a study the inputs of an earlier copy. Elements that both have stay the objects that they are, and so keep
 * their places on the diagrams.
 */
public final class Restoration implements Change {
	private final Study study;
	private final Study earlier;
	private final Map<EObject, EObject> own = new IdentityHashMap<>();

	/** Takes the study to change, and a valid copy, which is only read. */
	public Restoration(Study study, Study earlier) {
		this.study = study;
		this.earlier = earlier;
	}

	@Override
	public void apply() {
		for (Element element : Studies.elements(earlier)) {
			own.put(element, Names.find(Studies.elements(study, element.eClass()), element.getName())
					.orElseGet(() -> (Element) EcoreUtil.create(element.eClass())));
		}
		assign(earlier, study);
	}

	private void assign(EObject from, EObject to) {
		for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
			if (feature == ELEMENT__PLACES || feature == STUDY__FORMAT_VERSION) {
				continue;
			}
			if (feature instanceof EReference reference && reference.isContainment()) {
				assignContent(reference, from, to);
			} else if (from.eIsSet(feature)) {
				Object value = feature instanceof EReference ? own.get(from.eGet(feature)) : from.eGet(feature);
				if (!to.eIsSet(feature) || !Objects.equals(value, to.eGet(feature))) {
					to.eSet(feature, value);
				}
			} else if (to.eIsSet(feature)) {
				to.eUnset(feature);
			}
		}
	}

	private void assignContent(EReference table, EObject from, EObject to) {
		if (!table.isMany()) {
			assign((EObject) from.eGet(table), (EObject) to.eGet(table));
			return;
		}
		InternalEList<EObject> wanted = rows(from, table);
		InternalEList<EObject> rows = rows(to, table);
		if (ELEMENT.isSuperTypeOf(table.getEReferenceType())) {
			ECollections.setEList(rows, wanted.stream().map(own::get).toList());
		} else if (rows.size() != wanted.size()) {
			rows.clear();
			rows.addAllUnique(wanted.stream().map(row -> EcoreUtil.create(row.eClass())).toList());
		}
		IntStream.range(0, wanted.size()).forEach(i -> assign(wanted.get(i), rows.get(i)));
	}

	@SuppressWarnings("unchecked")
	private static InternalEList<EObject> rows(EObject owner, EReference table) {
		return (InternalEList<EObject>) owner.eGet(table);
	}
}
