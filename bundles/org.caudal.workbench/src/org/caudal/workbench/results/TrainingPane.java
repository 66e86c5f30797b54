package org.caudal.workbench.results;

import java.math.BigDecimal;
import java.math.MathContext;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.Figures;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.plot.PolicyPlots;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.PolicyProgress;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The bound and the simulation coming together: while a policy is trained, and afterwards. */
final class TrainingPane {
	private static final double USUAL_SECONDS = 60;

	private TrainingPane() {
	}

	/** Follows the training under way. */
	static Control live(Composite parent, StudySession session) {
		Composite page = Controls.paper(parent, 1, 8);
		Controls.paragraph(page, Messages.text("policy.live"), Look.FAINT);
		Composite body = Controls.fill(Controls.paper(page, 1, 0));
		PolicyPlots plots = new PolicyPlots(session.study());
		Runnable refresh = () -> session.runs().policyProgress().map(PolicyProgress::history)
				.filter(history -> !history.isEmpty() && history != body.getData()).ifPresent(history -> {
					body.setData(history);
					Controls.refill(body, into -> PlotView.create(into, plots.convergence(history)));
				});
		session.listen(body, refresh, Topic.PROGRESS);
		refresh.run();
		return page;
	}

	/** Shows how a policy was trained, under the fields with which to go on. */
	static Control finished(Composite parent, StudySession session, PolicyReport report) {
		Composite page = Controls.paper(parent, 1, 0);
		Composite form = Controls.paper(page, 5, 6);
		Text gap = field(form, Messages.text("policy.untilGap"), Figures.percent(nextGap(report.result())));
		Text seconds = field(form, Messages.text("policy.orSeconds"), Numbers.text(USUAL_SECONDS));
		Button train = new Button(form, SWT.PUSH);
		train.setText(Messages.text("policy.further"));
		train.addListener(SWT.Selection, event -> {
			try {
				session.runs().trainFurther(report.result(), options(gap, seconds));
			} catch (ValueException e) {
				MessageDialog.openError(page.getShell(), train.getText(), Controls.literal(e.getMessage()));
			}
		});
		Runnable refresh = () -> train.setEnabled(!session.runs().isSolving());
		session.listen(train, refresh, Topic.RUNS);
		refresh.run();
		report.convergence().ifPresent(plot -> Controls.fill(PlotView.create(page, plot)));
		return page;
	}

	/** A policy that is within the usual gap would stop at once, so it is offered half of what it has. */
	private static double nextGap(PolicyResult result) {
		double reached = result.value().map(value -> value.furthestFrom(result.bound()) / Math.abs(result.bound()))
				.filter(Double::isFinite).orElse(1.0);
		return reached > PolicyOptions.DEFAULT.gap() ? PolicyOptions.DEFAULT.gap()
				: Math.max(1e-6, new BigDecimal(reached / 2, new MathContext(1)).doubleValue());
	}

	private static PolicyOptions options(Text gap, Text seconds) throws ValueException {
		double share = Fields.number(TypedValues.settled(gap), PolicyOptions.DEFAULT.gap());
		double limit = Fields.number(TypedValues.settled(seconds), Double.POSITIVE_INFINITY);
		if (share < 0 || share >= 1) {
			throw new ValueException(Messages.text("policy.badGap"));
		} else if (limit <= 0) {
			throw new ValueException(Messages.text("analysis.seconds"));
		}
		return PolicyOptions.DEFAULT.withGap(share).withTimeLimit(limit);
	}

	private static Text field(Composite form, String label, String value) {
		Controls.label(form, label, Look.INK);
		Text field = Controls.field(form, SWT.NONE);
		field.setText(value);
		field.setData(label);
		GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(field);
		return field;
	}
}
