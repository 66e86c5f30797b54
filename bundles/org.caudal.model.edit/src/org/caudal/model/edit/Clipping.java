package org.caudal.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Copies of some elements, which can be pasted into any study. */
public final class Clipping {
	private static final int OFFSET = 32;

	/** Refers to stand-ins, with just a name, for elements that were not copied. */
	private final List<Element> elements;

	/** Copies the elements as they are now. */
	public Clipping(Collection<Element> originals) {
		elements = List.copyOf(EcoreUtil.copyAll(originals));
		replaceOutsiders(elements, outsider -> {
			Element standIn = (Element) EcoreUtil.create(outsider.eClass());
			standIn.setName(outsider.getName());
			return standIn;
		});
	}

	/** Adds copies under free names. Links among them are kept, and so are links to elements of the same name. */
	public List<Element> pasteInto(Study study) {
		elements.forEach(element -> element.getPlaces().forEach(place -> {
			place.setX(place.getX() + OFFSET);
			place.setY(place.getY() + OFFSET);
		}));
		List<Element> copies = List.copyOf(EcoreUtil.copyAll(elements));
		replaceOutsiders(copies, standIn -> Names
				.find(Studies.elements(study, standIn.eClass()), Objects.toString(standIn.getName(), "")).orElse(null));
		for (Element copy : copies) {
			copy.setName(ElementEdits.freeName(study, copy.eClass(),
					Objects.toString(copy.getName(), ElementKind.of(copy).label())));
			copy.getSeries().forEach(
					series -> series.setValues(PeriodEdits.resized(series.getValues(), study.getPeriods().size())));
			ElementKind.of(copy).table().append(study, copy);
		}
		return copies;
	}

	/** A row that is left without the element that it is about, as a plant's use of a fuel may be, is dropped. */
	private static void replaceOutsiders(List<Element> group, UnaryOperator<Element> replacement) {
		List<EObject> holders = new ArrayList<>(group);
		group.forEach(element -> holders.addAll(element.eContents()));
		for (EObject holder : holders) {
			for (EReference reference : holder.eClass().getEAllReferences()) {
				if (holder.eGet(reference) instanceof Element other && !group.contains(other)) {
					holder.eSet(reference, replacement.apply(other));
					if (!(holder instanceof Element) && !holder.eIsSet(reference)) {
						EcoreUtil.remove(holder);
					}
				}
			}
		}
	}
}
