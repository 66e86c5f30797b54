package org.caudal.workbench.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.report.plot.DataPlots;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** A page of the {@link YearsWizard}: its own fields, beside a chart of what all the pages make and the notes on it. */
abstract class YearsPage extends WizardPage {
	private static final int SIDE_WIDTH = 430;
	private static final int NOTES_HEIGHT = 150;

	private final YearsWizard wizard;
	private final String hint;
	private Composite side;
	private Composite preview;

	/** Takes the stem of the keys of its title, its description, and its hint for when it has nothing to show. */
	YearsPage(YearsWizard wizard, String key) {
		super(key, Messages.text(key + ".title"), null);
		this.wizard = wizard;
		hint = Messages.text(key + ".hint");
		setDescription(Messages.text(key + ".description"));
	}

	/** Adds the page's fields. */
	abstract void addFields(Composite parent);

	/** What to chart of an outcome; nothing if the page has no part in it. */
	abstract List<Plot> plots(YearsWizard.Outcome outcome);

	@Override
	public void createControl(Composite parent) {
		Composite page = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
		side = Controls.scrollingPaper(page, 1, 0);
		((ScrolledComposite) side.getParent()).setAlwaysShowScrollBars(false);
		side.setBackground(page.getBackground());
		GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 1).applyTo(side.getParent());
		addFields(side);
		preview = Controls.fill(Controls.paper(page, 1, 0));
		setControl(page);
	}

	@Override
	public void setVisible(boolean visible) {
		super.setVisible(visible);
		if (visible) {
			wizard.shown(this);
		}
	}

	List<Path> askFiles() {
		return wizard.askFiles();
	}

	StudySession session() {
		return wizard.session();
	}

	/** A copy, for the work in the background. */
	Study study() {
		return wizard.study();
	}

	/** A column of fields as wide as the side. */
	Fields fields(Composite parent, Runnable changed) {
		Fields fields = new Fields(parent, changed);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
		return fields;
	}

	/** To be called after every change of a field. */
	void changed() {
		Controls.reflow(side);
		wizard.changed();
	}

	/** The bands of one of the tables, if it is among some scenarios. */
	List<Plot> bands(ScenarioSet scenarios, EReference table) {
		return Optional.ofNullable(scenarios.tables().get(table)).stream().flatMap(made -> made.elements().stream()
				.map(element -> DataPlots.band(study(), table, made, element))).toList();
	}

	/** The scenarios whose notes go under the chart. */
	ScenarioSet described(YearsWizard.Outcome outcome) {
		return outcome.years().orElse(outcome.made());
	}

	void show(YearsWizard.Outcome outcome) {
		List<Plot> plots = plots(outcome);
		if (plots.isEmpty()) {
			showHint();
			return;
		}
		Controls.refill(preview, parent -> {
			Composite page = Controls.paper(parent, 1, 0);
			Controls.fill(Chooser.create(page, plots, Plot::title, PlotView::create));
			Composite notes = Controls.scrollingPaper(page, 1, 8);
			GridDataFactory.fillDefaults().grab(true, false).hint(1, NOTES_HEIGHT).applyTo(notes.getParent());
			Controls.heading(notes, described(outcome).method(), 0);
			described(outcome).notes().forEach(note -> Controls.paragraph(notes, Fields.reworded(note), Look.INK));
			outcome.understood().forEach(note -> Controls.paragraph(notes, Fields.reworded(note), Look.FAINT));
			return page;
		});
	}

	void showHint() {
		say(hint, Look.FAINT);
	}

	void say(String text, Color colour) {
		Controls.refill(preview, into -> Controls.remark(into, text, colour));
	}
}
