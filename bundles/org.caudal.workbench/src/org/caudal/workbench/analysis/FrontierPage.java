package org.caudal.workbench.analysis;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Design;
import org.caudal.report.analysis.Report;
import org.caudal.workbench.Background;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Finds how much expected profit must be given up for a better worst case, and how much to sell forward for it. */
final class FrontierPage extends AnalysisPage {
	private Text timeLimit;

	FrontierPage() {
		super(Messages.text("frontier.title"), Messages.text("frontier.about"));
	}

	@Override
	void fill(Composite form) {
		timeLimit = field(form, Messages.text("analysis.limit"), Messages.text("frontier.noLimit"), 1);
	}

	@Override
	Optional<Background.Work<Report>> prepare() throws ValueException {
		return session().runs().isReady() ? Optional.of(experiment(Design.frontier(session().study()), timeLimit))
				: Optional.empty();
	}
}
