package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.BURN__MMBTU_PER_MWH;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Burn;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EObject;

/**
 * One value of an element that a command can change: a column, written {@code T1.max_mw}, or the heat rate of a plant
 * on one fuel, written {@code T1.Gas.mmbtu_per_mwh}.
 *
 * @param owner the element, or its use of the fuel
 * @param column the column
 */
public record Assignable(EObject owner, Column column) {
	/** Reads either form. */
	public static Assignable parse(Study study, String text) throws ValueException {
		Column heatRate = Column.of(BURN__MMBTU_PER_MWH);
		int dot = text.lastIndexOf('.');
		if (dot < 0 || !Names.keyword(text.substring(dot + 1)).equals(Names.keyword(heatRate.name()))) {
			ElementColumn named = ElementColumn.parse(study, text);
			return new Assignable(named.element(), named.column());
		}
		List<Assignable> all = study.getThermalPlants().stream().flatMap(plant -> plant.getBurns().stream())
				.filter(burn -> burn.getFuel() != null).map(burn -> new Assignable(burn, heatRate)).toList();
		String wanted = Names.key(text.substring(0, dot) + "." + heatRate.name());
		return all.stream().filter(each -> Names.key(each.toString()).equals(wanted)).findFirst()
				.orElseThrow(() -> new ValueException(Messages.text("burn.unknown",
						Names.suggestion(text, all.stream().map(Assignable::toString).toList()))));
	}

	@Override
	public String toString() {
		String name = owner instanceof Burn burn
				? ((Element) burn.eContainer()).getName() + "." + burn.getFuel().getName()
				: ((Element) owner).getName();
		return name + "." + column.name();
	}
}
