package org.caudal.model.schema;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Study;

/**
 * One column of one element, written {@code T1.max_mw}.
 *
 * @param element the element
 * @param column one of its columns
 */
public record ElementColumn(Element element, Column column) {
	/** Reads {@code Element.column}. The element's name may itself hold dots. */
	public static ElementColumn parse(Study study, String text) throws ValueException {
		int dot = text.lastIndexOf('.');
		if (dot < 0) {
			throw new ValueException(Messages.text("elementColumn.form"));
		}
		String name = Names.tidy(text.substring(0, dot));
		String columnName = Names.tidy(text.substring(dot + 1));
		String key = Names.key(Studies.resolve(study, CaudalPackage.Literals.ELEMENT, name).getName());
		List<Element> namesakes = Studies.elements(study).stream()
				.filter(element -> Names.key(element.getName()).equals(key)).toList();
		List<ElementColumn> matches = namesakes.stream()
				.flatMap(element -> Column.named(element.eClass(), columnName)
						.map(column -> new ElementColumn(element, column)).stream())
				.toList();
		if (matches.isEmpty()) {
			List<String> known = namesakes.stream().flatMap(element -> Column.namesOf(element.eClass()).stream())
					.toList();
			throw new ValueException(
					Messages.text("elementColumn.unknown", name, columnName, Names.suggestion(columnName, known)));
		}
		if (matches.size() > 1) {
			throw new ValueException(Messages.text("elementColumn.ambiguous", name));
		}
		return matches.get(0);
	}

	@Override
	public String toString() {
		return element.getName() + "." + column.name();
	}
}
