package org.caudal.workbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Importer;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Axis;
import org.caudal.planning.experiment.Design;
import org.caudal.report.analysis.Report;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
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
	private final List<Varied> rows = new ArrayList<>();
	private Text timeLimit;
	private Combo product;

	private record Varied(Combo name, Text values) {
	}

	SweepPage() {
		super(Messages.text("sweep.title"), Messages.text("sweep.about"));
	}

	@Override
	void fill(Composite form) {
		List<String> names = Stream.of(List.of("", "reliability", "risk_weight"), Axes.SPECIAL,
				List.of(years(), "method", "confidence", "risk_level")).flatMap(List::stream).toList();
		for (String label : List.of(Messages.text("sweep.vary"), Messages.text("sweep.and"))) {
			Controls.label(form, label, Look.INK);
			Combo name = new Combo(form, SWT.DROP_DOWN);
			name.setItems(names.toArray(String[]::new));
			GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(name);
			Composite rest = new Composite(form, SWT.NONE);
			GridLayoutFactory.fillDefaults().numColumns(rows.isEmpty() ? 4 : 5).spacing(8, 0).applyTo(rest);
			GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(rest);
			Text values = field(rest, Messages.text("sweep.values"), "", 2);
			name.addListener(SWT.Modify, event -> {
				values.setEnabled(!name.getText().equals(years()));
				values.setMessage(example(name.getText()));
			});
			if (rows.isEmpty()) {
				product = Controls.list(rest);
				Controls.offer(product, List.of(Messages.text("sweep.plans"), Messages.text("sweep.policies"),
						Messages.text("sweep.backtests")), 0);
			} else {
				timeLimit = field(rest, Messages.text("analysis.limit"), "", 1);
			}
			rows.add(new Varied(name, values));
		}
		rows.get(0).name.setText("reliability");
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		boolean policies = product.getSelectionIndex() > 0;
		if (!(policies ? session().runs().isReadyForPolicy() : session().runs().isReady())) {
			return Optional.empty();
		}
		Axes maker = new Axes(session().study());
		List<Axis> axes = new ArrayList<>();
		for (Varied row : rows) {
			String name = row.name.getText().strip();
			if (name.equals(years())) {
				Optional<Axis> years = askYears(maker, row.name.getShell());
				if (years.isEmpty()) {
					return Optional.empty();
				}
				axes.add(years.get());
			} else if (!name.isEmpty()) {
				axes.add(maker.of(name, row.values.getText().isBlank() ? example(name) : settled(row.values)));
			}
		}
		Design design = Design.sweep(axes, List.of());
		return Optional
				.of(experiment(policies ? design.ofPolicies(product.getSelectionIndex() == 2) : design, timeLimit));
	}

	/** The values in a field, where any such as 350.000 have been rewritten as the user means them. */
	private static String settled(Text values) throws ValueException {
		DecimalMark mark = TypedValues.markOf(values.getShell(), Messages.text("sweep.title"),
				Axes.parts(values.getText()).toList());
		values.setText(Axes.rewritten(values.getText(),
				part -> AmbiguousNumber.of(part).map(number -> number.spelled(mark)).orElse(part)));
		return values.getText();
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

	/** The values that a blank field stands for. */
	private String example(String name) {
		return switch (name) {
		case "reliability" -> "50%, 70%, 80%, 90%, 95%, 100%";
		case "risk_weight" -> "0:1:0.25";
		case "prices", "inflows" -> "50%, 75%, 100%, 125%, 150%";
		case "method" -> "mixing, classical, classical-joint";
		case "plants" ->
			Stream.concat(Stream.of("all"), Names.of(Studies.facilities(session().study())).stream().limit(4))
					.collect(Collectors.joining("; "));
		default -> "";
		};
	}

	private static String years() {
		return Messages.text("sweep.years");
	}
}
