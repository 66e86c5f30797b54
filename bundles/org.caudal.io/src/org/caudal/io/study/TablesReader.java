package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SERIES;
import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__SCENARIO;
import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.TooLargeException;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Severity;
import org.eclipse.emf.ecore.EClass;

/** Builds a study from sheets, going on past every fault so that all can be listed at once. */
final class TablesReader {
	/** A name this close to that of a missing table is taken for a misspelling of it. */
	private static final int TYPO_DISTANCE = 2;

	private final LoadedStudy result;
	private final Hints hints;
	private final Map<StudyTable, SourceTable> sources = new HashMap<>();
	private final Map<StudyTable, Path> files = new HashMap<>();
	private final List<Sheet> strangers = new ArrayList<>();

	TablesReader(Path source, Hints hints) {
		this.hints = hints;
		result = new LoadedStudy(source, Studies.empty());
	}

	void add(Sheet sheet) {
		StudyTable table = StudyTable.named(sheet.name()).orElse(null);
		if (table == null) {
			strangers.add(sheet);
		} else if (!Namesakes.missingColumns(table, sheet).isEmpty()) {
			result.add(new Finding(Severity.WARNING, sheet.file().toString(), Location.inTable(sheet.name()),
					Messages.text("table.namesake", String.join(", ", Namesakes.missingColumns(table, sheet)))));
		} else if (files.putIfAbsent(table, sheet.file()) != null) {
			reject(table, sheet.file(), Messages.text("table.twice"));
		} else if (!sheet.lines().isEmpty()) {
			sources.put(table, new SourceTable(table, sheet, result, hints));
		} else if (sheet.delimited()) {
			reject(table, sheet.file(), Messages.text("table.empty"));
		}
	}

	/** Records that a whole table cannot be read. */
	void reject(StudyTable table, Path file, String message) {
		if (table.isLater() && !files.containsKey(table)) {
			result.add(new Finding(Severity.WARNING, file.toString(), Location.inTable(table.name()),
					Messages.text("table.unreadable", message)));
			return;
		}
		files.putIfAbsent(table, file);
		result.add(new Finding(Severity.ERROR, file.toString(), Location.inTable(table.name()), message));
		result.markUnread(Spot.of(result.study(), table.feature()));
	}

	boolean isEmpty() {
		return files.isEmpty();
	}

	LoadedStudy read() throws TooLargeException {
		Optional<String> excess = Limits.objection(rowsOf(CaudalPackage.Literals.PERIOD),
				rowsOf(CaudalPackage.Literals.ELEMENT),
				sources.values().stream().filter(source -> source.rows().size() > Limits.SCENARIOS)
						.mapToLong(TablesReader::scenariosIn).max().orElse(0));
		if (excess.isPresent()) {
			throw new TooLargeException(excess.get());
		}
		try {
			readTables();
		} catch (LoadedStudy.TooManyFindings e) {
			result.markUnread(spot -> true);
		}
		return result;
	}

	private static long scenariosIn(SourceTable source) {
		int column = source.indexOf(Column.of(SCENARIO_ROW__SCENARIO).name());
		return source.rows().stream().map(row -> Names.key(row.cell(column).text())).distinct().count();
	}

	private int rowsOf(EClass kind) {
		return sources.values().stream().filter(source -> kind.isSuperTypeOf(source.table().rowType()))
				.mapToInt(source -> source.rows().size()).sum();
	}

	private void readTables() {
		strangers.forEach(this::reportStranger);
		List<SourceTable> ordered = StudyTable.all().stream().map(sources::get).filter(Objects::nonNull).toList();
		NumberConvention convention = NumberConvention.of(() -> ordered.stream().flatMap(SourceTable::numericCells),
				hints.decimalMark());
		result.setAmbiguous(convention::metAmbiguity);
		List<Runnable> secondPass = new ArrayList<>();
		for (SourceTable source : ordered) {
			source.follow(convention);
			source.checkShape();
			secondPass.add(begin(source));
		}
		secondPass.forEach(Runnable::run);

	}

	/** Creates what other tables may refer to, and returns the rest of the work. */
	private Runnable begin(SourceTable source) {
		StudyTable table = source.table();
		if (table.feature() == STUDY__SETTINGS) {
			return new SettingsReader(source, result)::read;
		} else if (table.feature() == ELEMENT__SERIES) {
			return new SeriesReader(source, result)::read;
		} else if (table.hasColumnsByPeriod()) {
			return new ScenarioReader(source, result)::read;
		}
		RowReader.rejectUnknownColumns(source);
		RowReader rows = new RowReader(source, result);
		rows.create();
		return rows::fill;
	}

	private void reportStranger(Sheet sheet) {
		List<String> missing = StudyTable.all().stream().filter(table -> !files.containsKey(table))
				.map(StudyTable::name).toList();
		Optional<String> meant = Names.nearest(sheet.name(), missing)
				.filter(name -> Names.distance(sheet.name(), name) <= TYPO_DISTANCE);
		// A study that solved beside some "files.csv" must not be stopped by a newer table of a similar name.
		boolean stops = meant.flatMap(StudyTable::named).filter(table -> !table.isLater()).isPresent();
		result.add(new Finding(stops ? Severity.ERROR : Severity.WARNING, sheet.file().toString(),
				Location.inTable(sheet.name()),
				meant.map(name -> Messages.text("table.misspelled", name)).orElse(Messages.text("table.unknown"))));
	}
}
