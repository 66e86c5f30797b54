package org.caudal.workbench.results;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.report.Figures;
import org.caudal.report.Summary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The figures of a result, and what must be known to read them. */
final class SummaryPane {
	private SummaryPane() {
	}

	static Control create(Composite parent, Result result) {
		Summary summary = new Summary(result);
		Composite page = Controls.scrollingPaper(parent, 2, 16);
		((GridLayout) page.getLayout()).horizontalSpacing = 40;
		Controls.heading(page,
				result.plan().isEmpty() ? Messages.text("summary.noPlan")
						: summary.objectiveLabel() + ": "
								+ Figures.money(result.objective(), result.study().getSettings().getCurrency()),
				5);
		boolean unreliable = summary.isUnreliable();
		Label status = Controls.heading(page, Messages.text("summary.status", summary.status())
				+ (unreliable ? Messages.text("summary.unreliable") : ""), 0);
		status.setForeground(
				result.status() == Status.OPTIMAL && !unreliable ? Look.colour(ElementKind.RENEWABLE.colour())
						: Look.ERROR);
		figures(page, List.of(summary.money(), summary.risk(), summary.proof()), SWT.RIGHT);
		figures(page, List.of(summary.reliability(), summary.run()), SWT.LEFT);
		// With no plan, the reason matters more than the figures.
		Control firstFigures = page.getChildren()[2];
		result.messages().stream().map(message -> Controls.paragraph(page, message, Look.INK))
				.filter(any -> result.plan().isEmpty()).forEach(label -> label.moveAbove(firstFigures));
		Optional.ofNullable(result.study().getSettings().getNotes())
				.ifPresent(notes -> Controls.paragraph(page, notes, Look.FAINT));
		return page.getParent();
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
