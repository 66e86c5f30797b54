package org.caudal.workbench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;

import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.experiment.Design;
import org.caudal.report.analysis.ExperimentReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ResumableExperiment;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A form that sets up some runs or a validation, above the report that comes of them. */
public abstract class AnalysisPage implements StudyPage {
	private final String title;
	private final String introduction;
	private final AtomicBoolean stopped = new AtomicBoolean();
	private StudySession session;
	private Background background;
	private Button run;
	private Label status;
	private Banner banner;
	private Composite body;
	private boolean running;
	private Optional<Report> shown = Optional.empty();

	AnalysisPage(String title, String introduction) {
		this.title = title;
		this.introduction = introduction;
	}

	/** The page that holds them all. */
	public static StudyPage all() {
		return new PageGroup(Messages.text("page.analysis"), List.of(new ValidatePage(), new ComparePage(),
				new SweepPage(), new FirmEnergyPage(), new FrontierPage()));
	}

	@Override
	public String title() {
		return title;
	}

	/** The report that is shown. */
	public Optional<Report> report() {
		return shown;
	}

	@Override
	public Control create(Composite parent, StudySession open) {
		session = open;
		Composite page = Controls.paper(parent, 1, 0);
		Composite top = Controls.paper(page, 2, 8);
		top.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().applyTo(top);
		Composite form = new Composite(top, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(form);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(form);
		fill(form);
		Composite side = new Composite(top, SWT.NONE);
		GridLayoutFactory.fillDefaults().applyTo(side);
		GridDataFactory.fillDefaults().hint(110, SWT.DEFAULT).applyTo(side);
		run = new Button(side, SWT.PUSH);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(run);
		run.addListener(SWT.Selection, event -> pressed());
		status = Controls.paragraph(side, "", Look.FAINT);
		banner = new Banner(page);
		body = Controls.fill(Controls.paper(page, 1, 0));
		background = new Background(body);
		say(introduction, Look.FAINT);
		session.listen(page, this::warnIfStale, Topic.STUDY);
		return page;
	}

	/** Adds the fields to a form of four columns. */
	abstract void fill(Composite form);

	/** Reads the fields, on the interface thread, and returns the work; empty if the user gave up. */
	abstract Optional<Background.Work<Report>> prepare() throws ValueException;

	/** Adds to the links above a report. */
	void addLinks(Composite links) {
		// Most pages have only those that save it.
	}

	StudySession session() {
		return session;
	}

	/** The work of making some runs of the study as it is now. Stopping it keeps those that have ended. */
	Background.Work<Report> experiment(Design design, Text timeLimit) throws ValueException {
		return work(prepare(design, timeLimit), design);
	}

	ResumableExperiment prepare(Design design, Text timeLimit) throws ValueException {
		double seconds = Fields.number(TypedValues.settled(timeLimit), design.kind().defaultSeconds());
		if (seconds <= 0) {
			throw new ValueException(Messages.text("analysis.seconds"));
		}
		return new ResumableExperiment(session.study(), design,
				SolveOptions.DEFAULT.withGap(design.kind().defaultGap()).withTimeLimit(seconds));
	}

	Background.Work<Report> work(ResumableExperiment experiment, Design design) {
		IntConsumer progress = progress(design.mostRuns());
		return cancelled -> ExperimentReport.of(
				experiment.run(() -> stopped.get() || cancelled.getAsBoolean(), progress));
	}

	/** Shows that none of some number of parts is done, and returns what shows later counts, from any thread. */
	IntConsumer progress(int total) {
		IntConsumer progress = done -> Controls.later(() -> {
			if (!status.isDisposed() && running) {
				status.setText(Messages.text("analysis.progress", done, total));
			}
		});
		progress.accept(0);
		return progress;
	}

	/** Adds a labelled text field that takes some columns. */
	static Text field(Composite form, String label, String hint, int span) {
		Controls.label(form, label, Look.INK);
		Text field = Controls.field(form, SWT.NONE);
		field.setMessage(hint);
		field.setData(label);
		GridDataFactory.fillDefaults().align(span > 1 ? SWT.FILL : SWT.LEFT, SWT.CENTER).grab(span > 1, false)
				.span(span, 1).hint(70, SWT.DEFAULT).applyTo(field);
		return field;
	}

	private void pressed() {
		stopped.set(running);
		if (running) {
			return;
		}
		try {
			prepare().ifPresent(work -> {
				say(Messages.text("analysis.working"), Look.FAINT);
				setRunning(true);
				background.run(title, cancelled -> work.run(() -> stopped.get() || cancelled.getAsBoolean()),
						this::show, reason -> say(Fields.reworded(reason), Look.ERROR));
			});
		} catch (ValueException e) {
			say(e.getMessage(), Look.ERROR);
		}
	}

	private void show(Report report) {
		setRunning(false);
		shown = Optional.of(report);
		Controls.refill(body, into -> ReportView.create(into, report, this::addLinks));
		warnIfStale();
	}

	private void say(String text, Color colour) {
		setRunning(false);
		shown = Optional.empty();
		Controls.refill(body, into -> Controls.remark(into, text, colour));
		warnIfStale();
	}

	private void setRunning(boolean now) {
		running = now;
		run.setText(now ? Messages.text("bar.stop") : title);
		status.setText("");
	}

	private void warnIfStale() {
		if (shown.filter(report -> !session.runs().isCurrent(report.study())).isPresent()) {
			banner.show(Messages.text("analysis.stale"));
		} else {
			banner.hide();
		}
	}
}
