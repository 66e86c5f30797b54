package org.caudal.workbench.editor;

import java.util.function.Consumer;
import java.util.stream.Stream;

import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Contribution;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.Planner;
import org.caudal.planning.PlanningException;
import org.caudal.planning.SolverChoice;
import org.caudal.report.ResultText;
import org.caudal.workbench.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Shows a study's latest result, under a toolbar that solves it. */
public final class StudyEditor extends EditorPart {
	static final String ID = "org.caudal.workbench.studyEditor";

	private Study study;
	private Text report;

	@Override
	public void init(IEditorSite site, IEditorInput input) {
		setSite(site);
		setInput(input);
		setPartName(input.getName());
		study = ((StudyInput) input).study();
	}

	@Override
	public void createPartControl(Composite parent) {
		GridLayoutFactory.swtDefaults().numColumns(3).applyTo(parent);
		ToolItem solve = new ToolItem(new ToolBar(parent, SWT.FLAT), SWT.PUSH);
		solve.setText(Messages.text("solve"));
		solve.addListener(SWT.Selection, event -> solve());
		Settings settings = study.getSettings();
		choice(parent, Contributions.reformulations().stream().map(Contribution::id), settings.getMethod(),
				settings::setMethod);
		choice(parent,
				Stream.concat(Stream.of(SolverChoice.AUTO), Contributions.solvers().stream().map(Contribution::id)),
				settings.getSolver(), settings::setSolver);
		report = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
		report.setFont(JFaceResources.getTextFont());
		GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(report);
	}

	private static void choice(Composite parent, Stream<String> ids, String current, Consumer<String> chosen) {
		Combo combo = new Combo(parent, SWT.READ_ONLY);
		combo.setItems(ids.toArray(String[]::new));
		combo.setText(current);
		combo.addListener(SWT.Selection, event -> chosen.accept(combo.getText()));
	}

	private void solve() {
		Planner planner = new Planner(study);
		Display display = report.getDisplay();
		Job.create(Messages.text("solve"), monitor -> {
			String text = outcome(planner, monitor);
			display.asyncExec(() -> {
				if (!report.isDisposed()) {
					report.setText(text);
				}
			});
		}).schedule();
	}

	private static String outcome(Planner planner, IProgressMonitor monitor) {
		try {
			return ResultText.of(planner.solve(SolveOptions.DEFAULT, monitor::isCanceled));
		} catch (PlanningException e) {
			return e.getMessage();
		}
	}

	@Override
	public void setFocus() {
		report.setFocus();
	}

	@Override
	public boolean isDirty() {
		return false;
	}

	@Override
	public boolean isSaveAsAllowed() {
		return false;
	}

	@Override
	public void doSave(IProgressMonitor monitor) {
		// The editor is never dirty.
	}

	@Override
	public void doSaveAs() {
		// Not allowed.
	}
}
