package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.TableFiles;
import org.caudal.messages.Messages;
import org.caudal.model.Period;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.eclipse.emf.ecore.EReference;

/**
 * Reads demand, inflows and availability that are not a study's own: tables in the form of its own, or those of another
 * study.
 */
public final class OtherScenarios {
	private static final int FINDINGS_SHOWN = 20;
	private static final List<EReference> TABLES = List.of(STUDY__DEMAND, STUDY__INFLOWS, STUDY__AVAILABILITY);

	private OtherScenarios() {
	}

	/**
	 * Replaces some tables of a study with a file's, and returns which; none if the file has neither form, and so may
	 * be a history.
	 */
	public static List<EReference> readInto(Study study, Path file, Hints hints) throws FileException {
		List<EReference> found = new ArrayList<>();
		if (StudyFiles.isStudy(file)) {
			LoadedStudy other = StudyFiles.read(file, hints);
			requireNoErrors(file, other.findings(StudyValidator.problems(other.study())));
			for (EReference table : TABLES) {
				if (adopt(other.study(), table, study, file)) {
					found.add(table);
				}
			}
			if (found.isEmpty()) {
				throw new FileException(file, Messages.text("other.none"));
			}
			return found;
		}
		List<Sheet> sheets = TableFiles.read(file).stream().filter(sheet -> !sheet.lines().isEmpty()).toList();
		for (EReference table : TABLES) {
			if (read(sheets, table, study, file, hints)) {
				found.add(table);
			}
		}
		return found;
	}

	private static boolean read(List<Sheet> sheets, EReference kind, Study study, Path file, Hints hints)
			throws FileException {
		StudyTable form = new StudyTable(kind);
		LoadedStudy loaded = new LoadedStudy(file, study);
		Optional<SourceTable> found = sheets.stream().map(sheet -> new SourceTable(form, sheet, loaded, hints))
				.filter(table -> Headers.required(form).stream().allMatch(heading -> table.indexOf(heading) >= 0))
				.findFirst();
		if (found.isEmpty()) {
			return false;
		}
		((List<?>) study.eGet(kind)).clear();
		SourceTable table = found.get();
		table.follow(NumberConvention.of(table::numericCells, hints.decimalMark()));
		try {
			table.checkShape();
			new ScenarioReader(table, loaded).read();
		} catch (LoadedStudy.TooManyFindings e) {
			loaded.markUnread(spot -> true);
		}
		// The new table need not be joined to the others, which only a reliability asks for.
		Settings settings = study.getSettings();
		double reliability = settings.getReliability();
		settings.setReliability(0);
		List<Problem> problems = StudyValidator.problems(study).stream()
				.filter(problem -> problem.spot().owner().eContainmentFeature() == kind).toList();
		settings.setReliability(reliability);
		requireNoErrors(file, loaded.findings(problems));
		if (form.rows(study).isEmpty()) {
			throw new FileException(file, Messages.text("other.none"));
		}
		return true;
	}

	private static boolean adopt(Study other, EReference kind, Study study, Path file) throws FileException {
		Optional<ScenarioTable> table = ScenarioTable.of(other, ScenarioEntry.allOf(other, kind));
		if (table.isEmpty()) {
			return false;
		} else if (!hours(other).equals(hours(study)) || table.get().elements().stream().anyMatch(
				element -> Names.find(Studies.elements(study, element.eClass()), element.getName()).isEmpty())) {
			throw new FileException(file, Messages.text("other.unlike"));
		}
		table.get().replaceIn(study, kind);
		if (kind == STUDY__DEMAND) {
			study.getSettings().setDemandUnit(other.getSettings().getDemandUnit());
		}
		return true;
	}

	private static List<Double> hours(Study study) {
		return study.getPeriods().stream().map(Period::getHours).toList();
	}

	private static void requireNoErrors(Path file, List<Finding> findings) throws FileException {
		if (findings.stream().anyMatch(Finding::isError)) {
			throw new FileException(file, Messages.text("other.errors", findings.stream().filter(Finding::isError)
					.limit(FINDINGS_SHOWN).map(Finding::toString).collect(Collectors.joining("\n"))));
		}
	}
}
