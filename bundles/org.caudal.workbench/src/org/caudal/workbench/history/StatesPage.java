package org.caudal.workbench.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.io.scenarios.StateRule;
import org.caudal.messages.Messages;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.caudal.report.plot.DataPlots;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Background;
import org.caudal.workbench.Fields;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says how states follow from an index. */
final class StatesPage extends YearsPage {
	private Fields fields;
	private FilesField file;
	private Combo series;
	private Text thresholds;
	private Text names;
	private Text lag;

	StatesPage(YearsWizard wizard) {
		super(wizard, "years.states");
	}

	@Override
	void addFields(Composite parent) {
		fields = fields(parent, this::changed);
		file = new FilesField(this, fields, Messages.text("years.stateIndex"), () -> {
			showFields();
			changed();
		});
		series = fields.list(Messages.text("import.series"), List.of(""));
		thresholds = fields.text(Messages.text("years.thresholds"), "-0.5; 0.5");
		thresholds.setToolTipText(Messages.text("years.thresholdsHelp"));
		names = fields.text(Messages.text("years.stateNames"), Messages.text("years.stateNamesHint"));
		lag = fields.text(Messages.text("years.lag"), Integer.toString(StateRule.USUAL_LAG_MONTHS));
		lag.setToolTipText(Messages.text("years.lagHelp"));
		showFields();
	}

	@Override
	List<Plot> plots(YearsWizard.Outcome outcome) {
		return outcome.years().filter(years -> file.content().isPresent())
				.map(years -> DataPlots.states(study(), years.states().values())).stream().toList();
	}

	/** The work of taking the index from its file. */
	Background.Work<Optional<StateRule>> rule() throws ValueException {
		Optional<ReadFiles> content = file.required();
		if (content.isEmpty()) {
			return cancelled -> Optional.empty();
		}
		String name = series.getText();
		List<Double> values = StateRule.thresholds(thresholds.getText(), NumberReader.TYPED);
		List<String> labels = StateRule.names(names.getText());
		int lagMonths = Fields.whole(lag, StateRule.USUAL_LAG_MONTHS);
		return cancelled -> Optional.of(new StateRule(content.get().index(name), values, labels, lagMonths));
	}

	private void showFields() {
		file.offer(fields, series);
		file.content().flatMap(content -> StateRule.anomalies(content.names()))
				.filter(any -> series.getText().isEmpty()).ifPresent(name -> series.select(series.indexOf(name)));
		Stream.of(thresholds, names, lag).forEach(field -> fields.show(field, file.content().isPresent()));
	}
}
