package org.caudal.report.analysis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.Replaceable;
import org.caudal.io.study.StudyForm;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.WorkbookReader;
import org.caudal.io.table.WorkbookWriter;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.report.PlanFile;
import org.caudal.report.policy.PolicyFile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A report as a file to hand on: a web page, or a workbook of the same figures. */
public final class ReportFile {
	private ReportFile() {
	}

	/** The plan or the experiment in a file, or in a folder of results. */
	public static Report read(Path source) throws FileException {
		Path file = ResultFolder.savedIn(source);
		if (StudyForm.extension(file).equals(ExperimentFile.EXTENSION)) {
			return ExperimentReport.of(ExperimentFile.read(file));
		} else if (StudyForm.extension(file).equals(PolicyFile.EXTENSION)) {
			return new PolicyReport(PolicyFile.read(file));
		} else if (Files.exists(file) && !StudyForm.extension(file).equals(PlanFile.EXTENSION)) {
			throw new FileException(source, Messages.text("report.source"));
		}
		return new PlanReport(PlanFile.read(file));
	}

	/** The bytes of the form that a file's name implies. The study is copied first. */
	public static AtomicFile.Content content(Report report, Path target) throws FileException {
		Study study = EcoreUtil.copy(report.study());
		return switch (StudyForm.extension(target)) {
		case "html", "htm" -> out -> out.write(new HtmlPage(report, study).text().getBytes(StandardCharsets.UTF_8));
		case "xlsx" -> out -> WorkbookWriter
				.write(Stream.concat(report.sheets().stream(), InputTables.sheets(study).stream()).toList(), out);
		default -> throw new FileException(target, Messages.text("report.form"));
		};
	}

	/** Whether a file that exists is a report, and so may be replaced without asking. */
	public static boolean isReport(Path file) throws FileException {
		if (StudyForm.extension(file).equals("xlsx")) {
			return WorkbookReader.read(file, name -> false).stream().map(Sheet::name)
					.allMatch(name -> name.startsWith(InputTables.PREFIX) || name.equals(FirmEnergyReport.SCENARIOS)
							|| ResultFolder.isResultTable(name));
		}
		return Replaceable.beginsWith(file, HtmlPage.BEGINNING);
	}
}
