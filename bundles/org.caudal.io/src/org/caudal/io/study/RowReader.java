package org.caudal.io.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a table that has an object in each row. Every object is named before any is filled, so order is free. */
final class RowReader {
	private final SourceTable source;
	private final LoadedStudy result;
	private final StudyTable table;
	private final Map<Column, Integer> indices = new LinkedHashMap<>();
	private final Map<EObject, Sheet.Line> objects = new LinkedHashMap<>();
	private final int labelColumn;

	RowReader(SourceTable source, LoadedStudy result) {
		this.source = source;
		this.result = result;
		table = source.table();
		table.columns().forEach(column -> indices.put(column, source.indexOf(column.name())));
		labelColumn = source.indexOf(table.ownerColumn().orElse(table.columns().get(0).name()));
	}

	static void rejectUnknownColumns(SourceTable source) {
		List<String> known = Headers.fixed(source.table());
		for (int column : source.columns()) {
			String heading = source.heading(column);
			if (known.stream().noneMatch(name -> Names.keyword(name).equals(Names.keyword(heading)))) {
				source.rejectHeading(column, Messages.text("column.unknown", Names.suggestion(heading, known)));
			}
		}
	}

	/** Adds an object to the study for each row, with its name if it has one. */
	void create() {
		for (Sheet.Line row : source.rows()) {
			owner(row).ifPresent(owner -> {
				EObject object = EcoreUtil.create(table.rowType());
				table.append(owner, object);
				objects.put(object, row);
				result.origins().record(object, spot -> origin(row, spot));
				fill(object, row, true);
			});
		}
		indices.forEach((column, index) -> {
			if (index < 0 && column.isRequired()) {
				result.markUnread(spot -> spot.feature() == column.feature() && objects.containsKey(spot.owner()));
			}
		});
	}

	/** Gives the objects their other values. */
	void fill() {
		objects.forEach((object, row) -> fill(object, row, false));
	}

	Map<EObject, Sheet.Line> objects() {
		return objects;
	}

	String label(Sheet.Line row) {
		return row.cell(labelColumn).text();
	}

	Optional<Origins.Origin> origin(Sheet.Line row, Spot spot) {
		if (!Column.exists(spot.feature())) {
			return Optional.of(source.origin(row, -1, "", label(row)));
		}
		Column column = Column.of(spot.feature());
		return Optional.of(source.origin(row, indices.get(column), column.name(), label(row)));
	}

	private void fill(EObject object, Sheet.Line row, boolean names) {
		indices.forEach((column, index) -> {
			if (index >= 0 && index == labelColumn == names) {
				try {
					column.set(object, source.value(row, index, column));
				} catch (ValueException e) {
					source.reject(row, index, label(row), e.getMessage());
					result.markUnread(Spot.of(object, column.feature()));
					if (column.feature().getEType() == EcorePackage.Literals.EDOUBLE) {
						// Unlike a default, NaN sets off no rule that compares it with something else.
						object.eSet(column.feature(), Double.NaN);
					}
				}
			}
		});
	}

	private Optional<EObject> owner(Sheet.Line row) {
		if (table.ownerColumn().isEmpty()) {
			return Optional.of(result.study());
		}
		try {
			return labelColumn < 0 ? Optional.empty()
					: Optional.of(Studies.resolve(result.study(), ownerKind(row), label(row)));
		} catch (ValueException e) {
			source.reject(row, labelColumn, "", e.getMessage());
			return Optional.empty();
		}
	}

	private EClass ownerKind(Sheet.Line row) throws ValueException {
		EClass kind = table.feature().getEContainingClass();
		if (!Headers.namesOwnerTable(table)) {
			return kind;
		}
		String name = row.cell(source.indexOf(Headers.TABLE)).text();
		List<StudyTable> tables = StudyTable.all().stream().filter(candidate -> kind.isSuperTypeOf(candidate.rowType()))
				.toList();
		return StudyTable.named(name).filter(tables::contains).map(StudyTable::rowType)
				.orElseThrow(() -> new ValueException(
						Messages.text("layout.table", name,
								Names.suggestion(name, tables.stream().map(StudyTable::name).toList()))));
	}
}
