package org.caudal.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.planning.Result;
import org.caudal.report.Summary;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.policy.PolicySummary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The figures of a result, and what must be known to read them. */
final class SummaryPane {
	private SummaryPane() {
	}

	static Control create(Composite parent, PlanReport report) {
		Result result = report.result();
		Summary summary = report.summary();
		Composite page = page(parent, report, summary.headline(), summary.status(), summary.isUnreliable());
		if (result.plan().isPresent()) {
			figures(page, summary.outcome(), SWT.RIGHT);
		}
		figures(page, Stream.concat(summary.quality().stream(), Stream.of(summary.run())).toList(), SWT.LEFT);
		// With no plan, the reason matters more than the figures.
		Control firstFigures = page.getChildren()[2];
		report.notes().stream().map(message -> Controls.paragraph(page, message, Look.INK))
				.filter(any -> result.plan().isEmpty()).forEach(label -> label.moveAbove(firstFigures));
		Optional.ofNullable(result.study().getSettings().getNotes())
				.ifPresent(notes -> Controls.paragraph(page, notes, Look.FAINT));
		return page.getParent();
	}

	static Control create(Composite parent, PolicyReport report) {
		PolicySummary summary = report.summary();
		Composite page = page(parent, report, summary.headline(), summary.status(), summary.isUnreliable());
		if (report.result().policy().isPresent()) {
			figures(page, summary.outcome(), SWT.RIGHT);
			figures(page, summary.quality(), SWT.LEFT);
		}
		report.notes().forEach(message -> Controls.paragraph(page, message, Look.INK));
		return page.getParent();
	}

	private static Composite page(Composite parent, RunReport report, String headline, String status,
			boolean unreliable) {
		Composite page = Controls.scrollingPaper(parent, 2, 16);
		((GridLayout) page.getLayout()).horizontalSpacing = 40;
		Controls.heading(page, headline, 5);
		Controls.heading(page,
				Messages.text("summary.status", status) + (unreliable ? Messages.text("summary.unreliable") : ""), 0)
				.setForeground(report.isAlarming() ? Look.ERROR : Look.colour(ElementKind.RENEWABLE.colour()));
		return page;
	}

	private static void figures(Composite parent, List<List<Summary.Line>> groups, int alignment) {
		Composite block = Controls.paper(parent, 2, 0);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 3).extendedMargins(0, 0, 0, 12).applyTo(block);
		GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(block);
		for (List<Summary.Line> group : groups) {
			for (Summary.Line line : group) {
				int above = line == group.get(0) ? 12 : 0;
				GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).indent(line.isPart() ? 12 : 0, above)
						.applyTo(Controls.label(block, line.label(), Look.FAINT));
				GridDataFactory.swtDefaults().align(alignment, SWT.TOP).indent(0, above)
						.applyTo(Controls.label(block, line.value().replace("), ", "),\n"), Look.INK));
			}
		}
	}
}
