package org.caudal.model.edit.grid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.caudal.model.schema.Vocabulary;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A table whose rows belong to thermal plants: their cost curves, start-up costs by time off, or fuels. */
public final class PlantRowGrid implements EditableGrid {
	private final Study study;
	private final StudyTable table;
	/** Rows keep the place that they were typed in, though the study holds them plant by plant. */
	private final List<EObject> order = new ArrayList<>();

	/** Takes a table that has a column for its owner. */
	public PlantRowGrid(Study study, StudyTable table) {
		this.study = study;
		this.table = table;
		follow();
	}

	/** Catches up with changes that were made elsewhere, or undone. */
	private void follow() {
		Set<EObject> present = new LinkedHashSet<>(table.rows(study));
		order.retainAll(present);
		order.forEach(present::remove);
		order.addAll(present);
	}

	@Override
	public List<GridColumn> columns() {
		follow();
		return Stream.concat(
				Stream.of(new GridColumn(table.ownerColumn().orElseThrow(), Messages.text("grid.plant"), "",
						Vocabulary.help(table.feature()), false)),
				table.columns().stream().map(column -> GridColumn.of(column, study))).toList();
	}

	@Override
	public int rowCount() {
		return order.size();
	}

	@Override
	public String text(int row, int column) {
		EObject object = order.get(row);
		if (column > 0) {
			return table.columns().get(column - 1).text(object);
		}
		return object.eContainer() instanceof Element plant ? Objects.toString(plant.getName(), "") : "";
	}

	@Override
	public String display(int row, int column) {
		return column == 0 ? text(row, column) : table.columns().get(column - 1).shown(order.get(row));
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		EObject object = order.get(row);
		if (column > 0) {
			ElementEdits.set(object, table.columns().get(column - 1), text, numbers);
			return;
		}
		Element plant = Studies.resolve(study, CaudalPackage.Literals.THERMAL_PLANT, Names.tidy(text));
		if (plant != object.eContainer()) {
			table.append(plant, object);
		}
	}

	@Override
	public void addRow() throws ValueException {
		if (study.getThermalPlants().isEmpty()) {
			throw new ValueException(Messages.text("grid.noPlant"));
		}
		EObject object = EcoreUtil.create(table.rowType());
		table.append(order.isEmpty() ? study.getThermalPlants().get(0) : order.get(order.size() - 1).eContainer(),
				object);
		order.add(object);
	}

	@Override
	public void removeRows(int from, int to) {
		order.subList(from, to).forEach(EcoreUtil::remove);
		follow();
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return column == 0 ? Optional.empty()
				: Optional.of(Spot.of(order.get(row), table.columns().get(column - 1).feature()));
	}

	@Override
	public String placeholder(int row, int column) {
		return "";
	}

	@Override
	public List<String> choices(int column) {
		return column == 0 ? Names.of(study.getThermalPlants()) : table.columns().get(column - 1).choices(study);
	}
}
