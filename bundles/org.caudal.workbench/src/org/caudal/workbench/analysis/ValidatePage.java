package org.caudal.workbench.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.caudal.io.scenarios.Sampling;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Settings;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.Result;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.Validations;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.history.ImportWizard;
import org.caudal.workbench.session.Runs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Measures the plan that is shown on demand that it has not seen. */
final class ValidatePage extends AnalysisPage {
	private static final int DEFAULT_SAMPLE = 10_000;

	private Combo source;
	private Text size;
	private Text confidence;

	ValidatePage() {
		super(Messages.text("validate.title"), Messages.text("validate.about"));
	}

	@Override
	void fill(Composite form) {
		Controls.label(form, Messages.text("validate.source"), Look.INK);
		source = Controls.list(form);
		GridDataFactory.swtDefaults().span(3, 1).applyTo(source);
		Controls.offer(source, List.of(Messages.text("validate.sample"), Messages.text("validate.file")), 0);
		size = field(form, Messages.text("validate.size"), Integer.toString(DEFAULT_SAMPLE), 1);
		confidence = field(form, Messages.text("validate.confidence"), "95%", 1);
		source.addListener(SWT.Selection, event -> size.setEnabled(source.getSelectionIndex() == 0));
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		Result shown = session().runs().shown().map(Runs.Entry::result).filter(result -> result.plan().isPresent())
				.orElseThrow(() -> new ValueException(Messages.text("validate.noPlan")));
		Validations validations = new Validations(shown, Fields.number(TypedValues.settled(confidence), 0.95));
		if (source.getSelectionIndex() == 0) {
			Settings settings = shown.study().getSettings();
			Sampling sampling = new Sampling(Fields.whole(TypedValues.settled(size), DEFAULT_SAMPLE),
					settings.getSeed(), settings.getDistribution());
			return Optional.of(cancelled -> validations.onSample(sampling, cancelled));
		}
		Shell shell = source.getShell();
		List<Path> files = ImportWizard.askFiles(shell);
		if (files.isEmpty()) {
			return Optional.empty();
		}
		return Background
				.await(shell, title(),
						cancelled -> files.size() == 1 ? validations.onTable(files.get(0), Hints.NONE)
								: Optional.<Report>empty())
				.flatMap(ofTable -> ofTable.<Background.Work<Report>>map(report -> cancelled -> report)
						.or(() -> ImportWizard
								.choose(shell, session(), files, validations.withoutDemand(), DataKind.DEMAND)
								.map(made -> cancelled -> validations.onHistory(made.values()))));
	}
}
