package org.caudal.model.edit.grid;

import java.util.ArrayList;
import java.util.HashSet;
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
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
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
		List<EObject> present = table.rows(study);
		order.retainAll(new HashSet<>(present));
		Set<EObject> known = new HashSet<>(order);
		int end = order.size();
		// From the last, so that a row that comes back finds the next of its plant's, and goes above it.
		for (int r = present.size() - 1; r >= 0; r--) {
			EObject object = present.get(r);
			if (!known.contains(object)) {
				boolean followed = r + 1 < present.size() && present.get(r + 1).eContainer() == object.eContainer();
				int place = followed ? order.indexOf(present.get(r + 1)) : end;
				order.add(place, object);
				end += place < end ? 1 : 0;
			}
		}
	}

	/** Gives a row to a plant, among whose rows it takes the place that it is shown in. */
	private void give(int row, EObject plant) {
		table.append(plant, order.get(row));
		EList<?> siblings = (EList<?>) plant.eGet(table.feature());
		siblings.move((int) order.stream().limit(row).filter(other -> other.eContainer() == plant).count(),
				siblings.size() - 1);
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
			give(row, plant);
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
	public void insertRow(int row) {
		EObject plant = order.get(row).eContainer();
		order.add(row, EcoreUtil.create(table.rowType()));
		give(row, plant);
	}

	@Override
	public void removeRows(List<Integer> rows) {
		rows.stream().map(order::get).forEach(EcoreUtil::remove);
		follow();
	}

	@Override
	public Object identity(int row) {
		return order.get(row);
	}

	/** A plant burns each fuel once, but its curves have many points that nothing names. */
	@Override
	public List<Integer> nameColumns() {
		return table.columns().get(0).feature() instanceof EReference ? List.of(0, 1) : List.of();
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
