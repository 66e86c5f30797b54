package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioEntry;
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

	/** Adds an element of a kind, under a free name. */
	public static Element create(Study study, ElementKind kind) {
		Element element = (Element) EcoreUtil.create(kind.type());
		element.setName(freeName(study, kind.type(), kind.label() + " 1"));
		if (kind == ElementKind.RESERVOIR) {
			// Without storage it would be an intake.
			((Reservoir) element).setMaxHm3(1);
		}
		add(study, element);
		return element;
	}

	/** Adds an element from the palette of a diagram. */
	public static Element create(Study study, ElementKind kind, DiagramKind diagram) {
		Element element = create(study, kind);
		if (diagram == DiagramKind.BASIN) {
			// The river basin shows no markets to link it to.
			joinSoleMarket(study, element);
		}
		return element;
	}

	static void add(Study study, Element element) {
		StudyTable.all().stream().filter(table -> table.rowType() == element.eClass()).findFirst().orElseThrow()
				.append(study, element);
	}

	/** Where there is only one market, makes a plant or pump that has none sell into it. */
	public static void joinSoleMarket(Study study, Element element) {
		if (element instanceof Facility facility && facility.getMarket() == null && study.getMarkets().size() == 1) {
			facility.setMarket(study.getMarkets().get(0));
		}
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
			LinkKind.of(column.feature()).requireAllowed(element, other);
		}
		return value;
	}

	/** Removes elements, the links to them, and the price and demand rows of the markets among them. */
	public static void delete(Study study, Collection<? extends Element> doomed) {
		Set<Element> gone = new HashSet<>(doomed);
		for (Element element : Studies.elements(study)) {
			element.eClass().getEAllReferences().stream()
					.filter(reference -> !reference.isContainment() && gone.contains(element.eGet(reference)))
					.forEach(element::eUnset);
		}
		for (EReference table : ScenarioEntry.TABLES) {
			((List<?>) study.eGet(table)).removeAll(
					ScenarioEntry.allOf(study, table).stream().filter(entry -> gone.contains(entry.subject()))
							.map(ScenarioEntry::row).collect(Collectors.toSet()));
		}
		study.getThermalPlants().forEach(plant -> plant.getBurns().removeIf(burn -> gone.contains(burn.getFuel())));
		gone.forEach(EcoreUtil::remove);
	}
}
