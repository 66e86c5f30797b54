package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.apache.commons.io.FilenameUtils;
import org.caudal.io.FileException;
import org.caudal.io.OutputFolder;
import org.caudal.io.table.CsvReader;
import org.caudal.io.table.CsvWriter;
import org.caudal.io.table.Hints;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.WorkbookReader;
import org.caudal.io.table.WorkbookWriter;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.StudyResource;

/** Reads and writes studies in any of their forms. */
public final class StudyFiles {
	private static final String CSV = "csv";

	private StudyFiles() {
	}

	/** Reads a study whose numbers leave no doubt. */
	public static LoadedStudy read(Path source) throws FileException {
		return read(source, Hints.NONE);
	}

	/** Reads a study, using the hints where its own numbers and dates do not show how they are written. */
	public static LoadedStudy read(Path source, Hints hints) throws FileException {
		try {
			if (!Files.exists(source)) {
				throw new NoSuchFileException(source.toString());
			}
			if (Files.isRegularFile(source) && StudyForm.extension(source).equals("json")) {
				return new PglibReader(source).read();
			}
			StudyForm form = formOf(source);
			if (form == StudyForm.CAUDAL) {
				return new LoadedStudy(source, StudyResource.read(source));
			}
			TablesReader tables = new TablesReader(source, hints);
			if (form == StudyForm.WORKBOOK) {
				WorkbookReader.read(source, name -> StudyTable.named(name).isPresent()).forEach(tables::add);
			} else {
				addFolder(source, tables);
			}
			if (tables.isEmpty()) {
				throw new FileException(source, Messages.text("study.noTables"));
			}
			return tables.read();
		} catch (IOException e) {
			throw FileException.reading(source, e);
		}
	}

	/** Whether a path is a study, as opposed to some other table or workbook. */
	public static boolean isStudy(Path path) throws FileException {
		Optional<StudyForm> form = StudyForm.of(path).filter(any -> Files.exists(path));
		return form.isPresent()
				&& (form.get() != StudyForm.WORKBOOK || WorkbookReader.read(path, name -> false).stream().anyMatch(
						sheet -> StudyTable.named(sheet.name()).equals(Optional.of(new StudyTable(STUDY__PERIODS)))));
	}

	/** Writes a study in the form that the path implies. Only a {@code .caudal} file can hold one with errors. */
	public static void write(Study study, Path target) throws FileException {
		try {
			switch (formOf(target)) {
			case CAUDAL -> AtomicFile.write(target, out -> StudyResource.write(study, out));
			case WORKBOOK -> writeWorkbook(study, target);
			case FOLDER -> writeFolder(study, target);
			}
		} catch (IOException e) {
			throw FileException.writing(target, e);
		}
	}

	private static StudyForm formOf(Path path) throws FileException {
		return StudyForm.of(path).orElseThrow(() -> new FileException(path, Messages.text("study.form")));
	}

	private static void addFolder(Path folder, TablesReader tables) throws IOException {
		tablesIn(folder).finish();
		List<Path> files;
		try (Stream<Path> all = Files.list(folder)) {
			// Hidden files and lock files are left by file managers and spreadsheets.
			files = all.filter(
					file -> StudyForm.extension(file).equals(CSV) && !file.getFileName().toString().matches("[.~].*"))
					.sorted().toList();
		}
		for (Path file : files) {
			String name = FilenameUtils.getBaseName(file.getFileName().toString());
			Optional<StudyTable> table = StudyTable.named(name);
			try {
				tables.add(table.isPresent() ? CsvReader.read(file) : new Sheet(file, name, List.of(), true));
			} catch (FileException e) {
				tables.reject(table.orElseThrow(), file, e.reason());
			}
		}
	}

	private static void writeWorkbook(Study study, Path target) throws IOException, FileException {
		if (Files.exists(target) && Files.size(target) > 0) {
			Optional<String> foreign = WorkbookReader
					.read(target, name -> StudyTable.named(name).filter(StudyTable::isLater).isPresent()).stream()
					.filter(sheet -> StudyTable.named(sheet.name())
							.filter(table -> Namesakes.missingColumns(table, sheet).isEmpty()).isEmpty())
					.map(Sheet::name).findFirst();
			if (foreign.isPresent()) {
				throw new FileException(target, Messages.text("workbook.foreign", foreign.get()));
			}
		}
		AtomicFile.write(target, out -> WorkbookWriter.write(new StudyTables(study).all(), out));
	}

	private static void writeFolder(Study study, Path target) throws IOException, FileException {
		OutputFolder folder = tablesIn(target);
		folder.finish();
		List<Path> existing = folder.existingFiles();
		if (!existing.isEmpty() && existing.stream()
				.noneMatch(file -> tableOf(file.getFileName().toString()).orElseThrow().feature() == STUDY__PERIODS)) {
			throw new FileException(target, Messages.text("folder.foreign", existing.get(0).getFileName()));
		}
		Map<String, AtomicFile.Content> files = CsvWriter.files(new StudyTables(study).all());
		for (String name : files.keySet()) {
			if (!folder.isOurs().test(name)) {
				throw new FileException(target.resolve(name), Messages.text("file.foreign"));
			}
		}
		folder.write(files);
	}

	private static OutputFolder tablesIn(Path folder) {
		return new OutputFolder(folder,
				name -> tableOf(name).filter(table -> !Namesakes.isNamesake(table, folder.resolve(name))).isPresent());
	}

	private static Optional<StudyTable> tableOf(String fileName) {
		return FilenameUtils.getExtension(fileName).equalsIgnoreCase(CSV)
				? StudyTable.named(FilenameUtils.getBaseName(fileName))
				: Optional.empty();
	}
}
