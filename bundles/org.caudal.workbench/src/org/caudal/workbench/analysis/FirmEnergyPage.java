package org.caudal.workbench.analysis;

import java.util.Optional;
import java.util.function.IntConsumer;

import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.firm.FirmEnergySearch;
import org.caudal.report.Figures;
import org.caudal.report.analysis.FirmEnergyReport;
import org.caudal.report.analysis.Report;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Finds the highest constant output of the hydro plants in each scenario of inflows. */
final class FirmEnergyPage extends AnalysisPage {
	private Text probability;

	FirmEnergyPage() {
		super(Messages.text("firm.title"), Messages.text("firm.about"));
	}

	@Override
	void fill(Composite form) {
		probability = field(form, Messages.text("firm.probability"),
				Figures.percent(FirmEnergySearch.USUAL_PROBABILITY), 1);
		GridDataFactory.swtDefaults().indent(8, 0).span(2, 1)
				.applyTo(Controls.label(form, Messages.text("firm.unofficial"), Look.FAINT));
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		if (!session().runs().isReady()) {
			return Optional.empty();
		}
		FirmEnergySearch search = new FirmEnergySearch(session().study(),
				Fields.number(TypedValues.settled(probability), FirmEnergySearch.USUAL_PROBABILITY),
				SolveOptions.DEFAULT);
		IntConsumer progress = progress(search.scenarios());
		return Optional.of(cancelled -> new FirmEnergyReport(search.run(cancelled, progress)));
	}
}
