package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Creates, changes and deletes elements, keeping every reference right. */
public final class ElementEdits {
	private ElementEdits() {
	}

	/** Adds an element of a kind's class, with nothing but a free name. */
	public static Element createBlank(Study study, ElementKind kind) {
		Element element = (Element) EcoreUtil.create(kind.type());
		element.setName(freeName(study, kind.type(), kind.label() + " 1"));
		kind.table().append(study, element);
		return element;
	}

	/** Adds an element from a palette, with what its kind starts with. It joins the only market. */
	public static Element create(Study study, ElementKind kind) {
		Element element = createBlank(study, kind);
		kind.start(element);
		Link.joinSoleMarket(element);
		return element;
	}

	/** The wanted name if it is free, or else its stem with the first free number. */
	static String freeName(Study study, EClass type, String wanted) {
		Set<String> taken = Studies.rivals(study, type).stream()
				.map(element -> Names.key(element.getName())).collect(Collectors.toSet());
		String stem = wanted.replaceFirst(" \\d+$", "");
		return Stream.concat(Stream.of(wanted), IntStream.iterate(2, n -> n + 1).mapToObj(n -> stem + " " + n))
				.filter(name -> !taken.contains(Names.key(name))).findFirst().orElseThrow();
	}

	/** Sets a column from text. A value that is only out of range is let through, and listed as a problem. */
	public static void set(EObject owner, Column column, String text, NumberReader numbers) throws ValueException {
		Optional<Object> value = parse(owner, column, text, numbers);
		if (!value.equals(
				owner.eIsSet(column.feature()) ? Optional.of(owner.eGet(column.feature())) : Optional.empty())) {
			column.set(owner, value);
		}
	}

	/** The value that {@link #set} would store. */
	public static Optional<Object> parse(EObject owner, Column column, String text, NumberReader numbers)
			throws ValueException {
		Study study = Studies.containing(owner).orElseThrow();
		Optional<Object> value = column.parse(text, study, numbers);
		if (column.feature() == ELEMENT__NAME) {
			String name = (String) value.orElseThrow(() -> new ValueException(Messages.text("name.blank")));
			if (Studies.rivals(study, owner.eClass()).stream()
					.anyMatch(other -> other != owner && Names.key(other.getName()).equals(Names.key(name)))) {
				throw new ValueException(Messages.text("name.taken", name));
			}
		} else if (owner instanceof Element element && value.orElse(null) instanceof Element other) {
			LinkRules.requireAllowed(LinkKind.of(column.feature()).orElseThrow().between(element, other),
					Optional.empty());
		}
		return value;
	}

	/** Removes elements, the links to them, and the rows that are about them. */
	public static void delete(Study study, Collection<? extends Element> doomed) {
		Set<EObject> gone = new HashSet<>(doomed);
		for (Element element : Studies.elements(study)) {
			referencesTo(gone, element).forEach(element::eUnset);
		}
		gone.addAll(rowsAbout(study, doomed));
		// List by list, since a market may take thousands of rows with it.
		Set<List<?>> lists = Collections.newSetFromMap(new IdentityHashMap<>());
		gone.stream().filter(each -> each.eContainer() != null)
				.forEach(each -> lists.add((List<?>) each.eContainer().eGet(each.eContainmentFeature())));
		lists.forEach(list -> list.removeAll(gone));
	}

	/** The rows that are no elements and refer to some, such as a market's prices, or a plant's use of a fuel. */
	public static List<EObject> rowsAbout(Study study, Collection<? extends Element> elements) {
		Set<EObject> subjects = new HashSet<>(elements);
		return StudyTable.all().stream().flatMap(table -> table.rows(study).stream())
				.filter(row -> !(row instanceof Element) && referencesTo(subjects, row).findAny().isPresent()).toList();
	}

	private static Stream<EReference> referencesTo(Set<EObject> targets, EObject holder) {
		return holder.eClass().getEAllReferences().stream()
				.filter(reference -> !reference.isContainment() && targets.contains(holder.eGet(reference)));
	}
}
