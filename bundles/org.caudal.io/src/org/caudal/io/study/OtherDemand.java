package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.TableFiles;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Period;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.validation.StudyValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads demand that is not a study's own: a table in the form of its {@code demand}, or that of another study. */
public final class OtherDemand {
	private static final int FINDINGS_SHOWN = 20;

	private OtherDemand() {
	}

	/** A copy of the study with a file's demand; empty if the file has neither form, and so may be a history. */
	public static Optional<Study> read(Study study, Path file, Hints hints) throws FileException {
		Study copy = EcoreUtil.copy(study);
		copy.getDemand().clear();
		if (StudyFiles.isStudy(file)) {
			LoadedStudy other = StudyFiles.read(file, hints);
			requireNoErrors(file, other.findings(StudyValidator.problems(other.study())));
			adopt(other.study(), copy, file);
			return Optional.of(copy);
		}
		StudyTable demand = new StudyTable(STUDY__DEMAND);
		LoadedStudy loaded = new LoadedStudy(file, copy);
		Optional<SourceTable> found = TableFiles.read(file).stream().filter(sheet -> !sheet.lines().isEmpty())
				.map(sheet -> new SourceTable(demand, sheet, loaded, hints))
				.filter(table -> Headers.required(demand).stream().allMatch(heading -> table.indexOf(heading) >= 0))
				.findFirst();
		if (found.isEmpty()) {
			return Optional.empty();
		}
		SourceTable table = found.get();
		table.follow(NumberConvention.of(table::numericCells, hints.decimalMark()));
		try {
			table.checkShape();
			new ScenarioReader(table, loaded).read();
		} catch (LoadedStudy.TooManyFindings e) {
			loaded.markUnread(spot -> true);
		}
		requireNoErrors(file, loaded.findings(StudyValidator.problems(copy).stream()
				.filter(problem -> problem.spot().owner() instanceof ScenarioRow).toList()));
		if (copy.getDemand().isEmpty()) {
			throw new FileException(file, Messages.text("other.none"));
		}
		return Optional.of(copy);
	}

	private static void adopt(Study other, Study copy, Path file) throws FileException {
		ScenarioTable table = ScenarioTable.of(other, DataKind.DEMAND)
				.orElseThrow(() -> new FileException(file, Messages.text("other.none")));
		if (!hours(other).equals(hours(copy)) || table.elements().stream()
				.anyMatch(market -> Names.find(copy.getMarkets(), market.getName()).isEmpty())) {
			throw new FileException(file, Messages.text("other.unlike"));
		}
		table.replaceIn(copy, DataKind.DEMAND);
		copy.getSettings().setDemandUnit(other.getSettings().getDemandUnit());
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
