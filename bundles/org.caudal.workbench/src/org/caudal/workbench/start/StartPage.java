package org.caudal.workbench.start;

import java.util.Objects;

import org.caudal.io.FileException;
import org.caudal.io.study.Example;
import org.caudal.io.study.StudyFiles;
import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.editor.RecentFiles;
import org.caudal.workbench.editor.StudyOpener;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.EditorPart;

/** What the window shows while no study is open. */
public final class StartPage extends EditorPart {
	private Composite page;

	@Override
	public void init(IEditorSite site, IEditorInput input) {
		setSite(site);
		setInput(input);
	}

	@Override
	public void createPartControl(Composite parent) {
		IWorkbenchWindow window = getSite().getWorkbenchWindow();
		StudyOpener opener = new StudyOpener(window);
		page = Controls.scrollingPaper(parent, 2, 32);
		((GridLayout) page.getLayout()).horizontalSpacing = 24;
		new Label(page, SWT.NONE).setImage(Look.icon("caudal-64"));
		Composite title = column(1);
		Controls.heading(title, "Caudal", 12);
		Controls.paragraph(title, Messages.text("start.tagline"), Look.FAINT);

		Composite columns = column(2);
		GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(32, 0).applyTo(columns);
		Composite left = section(columns, Messages.text("start.start"));
		Controls.link(left, Messages.text("start.new"), () -> NewStudyDialog.openIn(window));
		Controls.link(left, Messages.text("start.open"), opener::ask);
		Controls.link(left, Messages.text("start.guide"), () -> HelpDialogs.guide(window.getShell()));
		heading(left, Messages.text("start.recent"));
		RecentFiles.all().forEach(
				path -> wrap(Controls.link(left, Objects.toString(path.getFileName()), () -> opener.open(path)))
						.setToolTipText(path.toString()));
		if (RecentFiles.all().isEmpty()) {
			Controls.paragraph(left, Messages.text("start.noRecent"), Look.FAINT);
		}
		listExamples(section(columns, Messages.text("start.examples")), opener);
	}

	private void listExamples(Composite section, StudyOpener opener) {
		Job.createSystem("Reading the examples", (ICoreRunnable) monitor -> {
			try {
				for (Example example : Example.all()) {
					Settings settings = StudyFiles.read(example.folder()).study().getSettings();
					add(() -> {
						wrap(Controls.link(section, example.title(settings), () -> opener.open(example)));
						Controls.paragraph(section, example.about(settings), Look.FAINT);
						GridDataFactory.swtDefaults().hint(1, 1).applyTo(new Label(section, SWT.NONE));
					});
				}
			} catch (FileException e) {
				add(() -> Controls.paragraph(section, e.getMessage(), Look.ERROR));
			}
		}).schedule();
	}

	/** A long name would otherwise widen its column beyond a narrow window. */
	private static Control wrap(Control link) {
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(link);
		return link;
	}

	private void add(Runnable controls) {
		Controls.later(() -> {
			if (!page.isDisposed()) {
				controls.run();
				Controls.reflow(page);
			}
		});
	}

	private Composite column(int span) {
		Composite column = Controls.paper(page, 1, 0);
		GridDataFactory.fillDefaults().grab(true, false).span(span, 1).applyTo(column);
		return column;
	}

	private static Composite section(Composite parent, String title) {
		Composite section = Controls.fill(Controls.paper(parent, 1, 1));
		heading(section, title);
		return section;
	}

	private static void heading(Composite section, String title) {
		((GridData) Controls.heading(section, title, 2).getLayoutData()).verticalIndent = 24;
	}

	@Override
	public void setFocus() {
		page.setFocus();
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
		// There is nothing to save.
	}

	@Override
	public void doSaveAs() {
		// There is nothing to save.
	}
}
