package org.caudal.workbench.history;

import java.util.List;
import java.util.Optional;

import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ValueException;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows all that is about to go into the study, and offers a sample in place of the years. */
final class SamplePage extends YearsPage {
	private Text count;
	private Text seed;

	SamplePage(YearsWizard wizard) {
		super(wizard, "years.sample");
	}

	@Override
	void addFields(Composite parent) {
		Fields fields = fields(parent, this::changed);
		count = fields.text(Messages.text("import.sample"), Messages.text("import.sampleHint"));
		seed = fields.text(Messages.text("import.seed"), Integer.toString(study().getSettings().getSeed()));
		Controls.paragraph(fields.control(), Messages.text("years.sample.about"), Look.FAINT);
	}

	@Override
	List<Plot> plots(YearsWizard.Outcome outcome) {
		return ScenarioEntry.TABLES.stream().flatMap(table -> bands(outcome.made(), table).stream()).toList();
	}

	@Override
	ScenarioSet described(YearsWizard.Outcome outcome) {
		return outcome.made();
	}

	Optional<JoinedSample> sample() throws ValueException {
		return count.getText().isBlank() ? Optional.empty()
				: Optional.of(
						new JoinedSample(Fields.whole(count, 0), Fields.whole(seed, study().getSettings().getSeed())));
	}
}
