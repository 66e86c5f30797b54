package org.caudal.workbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Importer;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Axis;
import org.caudal.planning.experiment.Design;
import org.caudal.report.analysis.Report;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.history.ImportWizard;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Finds plans or policies over the values of one thing, or over a grid of two. */
final class SweepPage extends AnalysisPage {
	private final List<SweepRow> rows = new ArrayList<>();
	private Text timeLimit;
	private Combo product;

	SweepPage() {
		super(Messages.text("sweep.title"), Messages.text("sweep.about"));
	}

	@Override
	void fill(Composite form) {
		rows.add(new SweepRow(form, session(), Messages.text("sweep.vary"), false));
		rows.add(new SweepRow(form, session(), Messages.text("sweep.and"), true));
		Controls.label(form, Messages.text("sweep.find"), Look.INK);
		product = Controls.list(form);
		GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(product);
		Controls.offer(product, List.of(Messages.text("sweep.plans"), Messages.text("sweep.policies"),
				Messages.text("sweep.backtests")), 0);
		Composite rest = new Composite(form, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(rest);
		GridDataFactory.fillDefaults().span(2, 1).applyTo(rest);
		timeLimit = field(rest, Messages.text("analysis.limit"), "", 1);
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		boolean policies = product.getSelectionIndex() > 0;
		if (!(policies ? session().runs().isReadyForPolicy() : session().runs().isReady())) {
			return Optional.empty();
		}
		Axes maker = new Axes(session().study());
		List<Axis> axes = new ArrayList<>();
		for (SweepRow row : rows) {
			Optional<Sweepable> varied = row.chosen();
			if (varied.filter(each -> each.name().equals(Axes.YEAR)).isPresent()) {
				Optional<Axis> years = askYears(maker, product.getShell());
				if (years.isEmpty()) {
					return Optional.empty();
				}
				axes.add(years.get());
			} else if (varied.isPresent()) {
				axes.add(maker.of(varied.get().name(), row.values(varied.get())));
			}
		}
		Design design = Design.sweep(axes, List.of());
		return Optional
				.of(experiment(policies ? design.ofPolicies(product.getSelectionIndex() == 2) : design, timeLimit));
	}

	private Optional<Axis> askYears(Axes maker, Shell shell) throws ValueException {
		Optional<Feed> feed = Optional
				.of(ImportWizard.askFiles(shell)).filter(files -> !files.isEmpty()).flatMap(files -> ImportWizard
						.choose(shell, session(), files, EcoreUtil.copy(session().study()), DataKind.INFLOW))
				.map(made -> made.feeds().get(0));
		return feed.isEmpty() ? Optional.empty()
				: Optional.of(maker.years(Map.of(feed.get().element(),
						new Importer(session().study(), DataKind.INFLOW).years(feed.get()))));
	}
}
