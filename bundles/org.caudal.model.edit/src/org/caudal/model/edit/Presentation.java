package org.caudal.model.edit;

import static org.caudal.model.DiagramKind.NETWORK;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;

/** How one {@link ElementKind} looks and starts. Only its registration calls the methods that fill it in. */
final class Presentation {
	final EClass type;
	final int colour;
	final TableGroup group;
	List<DiagramKind> diagrams = List.of(NETWORK);
	Optional<String> labelKey = Optional.empty();
	Predicate<Element> condition = element -> true;
	Function<Element, String> keyFigure = element -> "";
	Optional<Reading> card = Optional.empty();
	Optional<Reading> sale = Optional.empty();
	Consumer<Element> start = element -> {
		// Most kinds start blank, and their problems say what is needed.
	};

	/** Takes a colour as 0xRRGGBB. */
	Presentation(EClass type, int colour, TableGroup group) {
		this.type = type;
		this.colour = colour;
		this.group = group;
	}

	/** The diagrams that show it, if not the plant network alone. */
	Presentation on(DiagramKind... shownOn) {
		diagrams = List.of(shownOn);
		return this;
	}

	/** The key of its name, if that is not its class's. */
	Presentation called(String key) {
		labelKey = Optional.of(key);
		return this;
	}

	/** Which elements of its class it stands for, where the class has several kinds. */
	Presentation when(Predicate<Element> holds) {
		condition = holds;
		return this;
	}

	/** What its card says while there is no plan: the values of some columns. */
	Presentation keyFigure(EAttribute... columns) {
		return keyFigure(element -> KeyFigures.of(element, columns));
	}

	/** The same, worked out in a way of its own. */
	Presentation keyFigure(Function<Element, String> figure) {
		keyFigure = figure;
		return this;
	}

	/** What its card shows of a plan. */
	Presentation card(Reading reading) {
		card = Optional.of(reading);
		return this;
	}

	/** What its link to its market shows of a plan, where the card shows something else. */
	Presentation sale(Reading reading) {
		sale = Optional.of(reading);
		return this;
	}

	/** A value that it has when it comes from the palette. Give only what its card shows, so that none goes unseen. */
	Presentation starting(EAttribute column, double value) {
		return starting(element -> element.eSet(column, value));
	}

	/** Anything else that is done to it then, once it is in the study. */
	Presentation starting(Consumer<Element> step) {
		start = start.andThen(step);
		return this;
	}
}
