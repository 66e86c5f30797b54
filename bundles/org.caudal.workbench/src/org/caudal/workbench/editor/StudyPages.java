package org.caudal.workbench.editor;

import java.util.ArrayList;
import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.analysis.AnalysisPage;
import org.caudal.workbench.forms.SettingsPage;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.results.ResultsPage;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The pages of a study under their tabs, above the progress of its solve. A new result comes to the front. */
public final class StudyPages {
	private static final String EXTENSION_POINT = "org.caudal.workbench.pages";

	private final ResultsPage results = new ResultsPage();
	private final StudySession session;
	private final PageFolder folder;
	private int runsSeen;
	private boolean training;

	/** Takes a parent with a grid of one column, and the pages that go before the tables, settings and results. */
	public StudyPages(Composite parent, StudySession session, List<StudyPage> first) {
		this.session = session;
		List<StudyPage> all = new ArrayList<>(first);
		all.add(new PageGroup(Messages.text("page.data"), SWT.TOP, TablePages.all()));
		all.addAll(List.of(new SettingsPage(), results, AnalysisPage.all()));
		folder = new PageFolder(parent, SWT.TOP, session, all);
		Controls.fill(folder.control());
		new ProgressStrip(parent, session);
		session.listen(parent, this::showNewResult, Topic.RUNS);
		session.listen(parent, () -> session.focus().ifPresent(folder::reveal), Topic.FOCUS);
		showNewResult();
	}

	/** The pages that other bundles add. */
	static List<StudyPage> contributed() {
		List<StudyPage> pages = new ArrayList<>();
		for (IConfigurationElement element : Platform.getExtensionRegistry()
				.getConfigurationElementsFor(EXTENSION_POINT)) {
			SafeRunner.run(() -> pages.add((StudyPage) element.createExecutableExtension("class")));
		}
		return pages;
	}

	/** The tabs. */
	public PageFolder folder() {
		return folder;
	}

	/** Gives the focus to the page in front. */
	public void setFocus() {
		folder.setFocus();
	}

	private void showNewResult() {
		boolean began = session.runs().isTraining() && !training;
		training = session.runs().isTraining();
		if (began || session.runs().news() > runsSeen) {
			runsSeen = session.runs().news();
			folder.show(results);
		}
	}
}
