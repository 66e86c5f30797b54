package org.caudal.workbench.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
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
import org.caudal.workbench.history.YearsWizard;
import org.caudal.workbench.session.Runs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Measures the plan that is shown on demand, inflows and outages that it has not seen. */
final class ValidatePage extends AnalysisPage {
	private static final int DEFAULT_SAMPLE = 10_000;

	private enum Origin {
		SAMPLE, FILE, RIVERS, OUTAGES
	}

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
		Controls.offer(source,
				Arrays.stream(Origin.values())
						.map(origin -> Messages.text("validate." + origin.name().toLowerCase(Locale.ROOT))).toList(),
				0);
		size = field(form, Messages.text("validate.size"), Integer.toString(DEFAULT_SAMPLE), 1);
		confidence = field(form, Messages.text("validate.confidence"), "95%", 1);
		source.addListener(SWT.Selection, event -> size.setEnabled(origin() == Origin.SAMPLE));
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		Result shown = session().runs().shown().flatMap(Runs.Entry::solved).filter(result -> result.plan().isPresent())
				.orElseThrow(() -> new ValueException(Messages.text("validate.noPlan")));
		Validations validations = new Validations(shown, shown.study().getSettings().getSeed(),
				Fields.number(TypedValues.settled(confidence), 0.95));
		return switch (origin()) {
		case SAMPLE -> {
			int count = Fields.whole(TypedValues.settled(size), DEFAULT_SAMPLE);
			yield Optional.of(cancelled -> validations.onSample(count, cancelled));
		}
		case OUTAGES -> Optional.of(cancelled -> validations.onOutages());
		case FILE -> onFiles(validations);
		case RIVERS -> onRivers(validations);
		};
	}

	private Origin origin() {
		return Origin.values()[source.getSelectionIndex()];
	}

	private Optional<Background.Work<Report>> onFiles(Validations validations) {
		Shell shell = source.getShell();
		return Optional.of(ImportWizard.askFiles(shell)).filter(files -> !files.isEmpty()).flatMap(
				files -> Background.await(shell, title(), cancelled -> validations.takeTables(files, Hints.NONE)))
				.flatMap(histories -> histories.isEmpty()
						? Optional.<Background.Work<Report>>of(cancelled -> validations.onTaken())
						: ImportWizard.choose(shell, session(), histories, validations.withoutDemand(), DataKind.DEMAND)
								.map(made -> cancelled -> {
									validations.takeDemand(made.values());
									return validations.onTaken();
								}));
	}

	private Optional<Background.Work<Report>> onRivers(Validations validations) {
		return YearsWizard.chooseInflows(source.getShell(), session(), validations.withoutScenarios())
				.map(made -> cancelled -> {
			validations.takeInflows(made);
			return validations.onTaken();
		});
	}
}
