package org.caudal.workbench.analysis;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.solving.Planner;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ResumableExperiment;
import org.caudal.workbench.Background;
import org.caudal.workbench.Choice;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.Runs;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Puts methods or solvers side by side. */
final class ComparePage extends AnalysisPage {
	private List<Button> methods;
	private List<Button> solvers;
	private Text timeLimit;
	private List<ComparisonReport.Named> plans = List.of();
	private List<Run> kept = List.of();

	ComparePage() {
		super(Messages.text("compare.title"), Messages.text("compare.about"));
	}

	@Override
	void fill(Composite form) {
		methods = boxes(form, Messages.text("compare.methods"), SETTINGS__METHOD, 3);
		methods.forEach(box -> box.setSelection(true));
		solvers = boxes(form, Messages.text("compare.solvers"), SETTINGS__SOLVER, 1);
		solvers.forEach(
				box -> box.setSelection(box.getData().equals(Names.key(session().study().getSettings().getSolver()))));
		timeLimit = field(form, Messages.text("analysis.limit"),
				Numbers.text(Experiment.Kind.COMPARISON.defaultSeconds()), 1);
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		if (ticked(methods).isEmpty() || ticked(solvers).isEmpty()) {
			throw new ValueException(Messages.text("compare.none"));
		}
		if (!session().runs().isReady()) {
			return Optional.empty();
		}
		boolean ownSolver = ticked(solvers).equals(List.of(Names.key(session().study().getSettings().getSolver())));
		Design design = Design.comparison(session().study(), ticked(methods), ownSolver ? List.of() : ticked(solvers));
		ResumableExperiment experiment = prepare(design, timeLimit);
		plans = experiment.keepPlans();
		kept = List.of();
		return Optional.of(work(experiment, design));
	}

	@Override
	void addLinks(Composite links) {
		if (plans.size() > 1) {
			Controls.link(links, Messages.text("compare.byPlant"), this::comparePlans);
		}
	}

	/** The plans become runs of the study, once. */
	private void comparePlans() {
		Runs runs = session().runs();
		kept = kept.stream().filter(runs.history().all()::contains).toList();
		if (kept.size() < 2) {
			kept = runs.add(plans);
		}
		runs.compare(kept);
	}

	private static List<Button> boxes(Composite form, String label, EStructuralFeature setting, int span) {
		Controls.label(form, label, Look.INK);
		Composite row = new Composite(form, SWT.NONE);
		RowLayoutFactory.fillDefaults().spacing(4).applyTo(row);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).span(span, 1).hint(1, SWT.DEFAULT)
				.applyTo(row);
		return Planner.choices(setting).stream().map(id -> Choice.of(setting, id)).map(choice -> {
			Button box = new Button(row, SWT.CHECK);
			box.setText(Controls.literal(choice.label()));
			box.setToolTipText(choice.describedFor(Column.of(setting)));
			box.setData(choice.id());
			return box;
		}).toList();
	}

	private static List<String> ticked(List<Button> boxes) {
		return boxes.stream().filter(Button::getSelection).map(box -> (String) box.getData()).toList();
	}
}
