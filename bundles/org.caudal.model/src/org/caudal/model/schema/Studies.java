package org.caudal.model.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalFactory;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Ways of looking through a study that the generated interfaces lack. */
public final class Studies {
	private static final List<EClass> OWN_NAMES = List.of(CaudalPackage.Literals.MARKET,
			CaudalPackage.Literals.RESERVOIR);

	private Studies() {
	}

	/** A study with default settings and nothing else. */
	public static Study empty() {
		Study study = CaudalFactory.eINSTANCE.createStudy();
		study.setSettings(CaudalFactory.eINSTANCE.createSettings());
		return study;
	}

	/** The study that an object is part of, if any. */
	public static Optional<Study> containing(EObject object) {
		return EcoreUtil.getRootContainer(object) instanceof Study study ? Optional.of(study) : Optional.empty();
	}

	/** Every element, table by table. */
	public static List<Element> elements(Study study) {
		return elements(study, CaudalPackage.Literals.ELEMENT);
	}

	/** Every element of a kind, table by table. */
	public static List<Element> elements(Study study, EClass kind) {
		List<Element> elements = new ArrayList<>();
		for (EReference containment : study.eClass().getEAllContainments()) {
			if (kind.isSuperTypeOf(containment.getEReferenceType())) {
				((List<?>) study.eGet(containment)).forEach(element -> elements.add((Element) element));
			}
		}
		return elements;
	}

	/** The plants and pumps. */
	public static List<Facility> facilities(Study study) {
		return elements(study, CaudalPackage.Literals.FACILITY).stream().map(Facility.class::cast).toList();
	}

	/** The elements whose names one of a kind may not take. A plant may share only a market's or a reservoir's. */
	public static List<Element> rivals(Study study, EClass kind) {
		return OWN_NAMES.contains(kind) ? elements(study, kind)
				: elements(study).stream().filter(element -> !OWN_NAMES.contains(element.eClass())).toList();
	}

	/** What users call a kind of object, such as "Thermal plant". */
	public static String label(EClass kind) {
		return StringUtils.defaultIfEmpty(Vocabulary.detail(kind, "http://caudal.org/kind", "label"), kind.getName());
	}

	/** The element of a kind that has a name. */
	public static Element resolve(Study study, EClass kind, String name) throws ValueException {
		List<Element> candidates = elements(study, kind);
		return Names.find(candidates, name).orElseThrow(() -> new ValueException(Messages.text("element.unknown",
				label(kind).toLowerCase(Locale.ROOT), name, Names.suggestion(name, Names.of(candidates)))));
	}
}
