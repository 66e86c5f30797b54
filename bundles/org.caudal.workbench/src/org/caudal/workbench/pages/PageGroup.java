package org.caudal.workbench.pages;

import java.util.List;

import org.caudal.model.schema.Spot;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that holds several others, under tabs of its own. */
public final class PageGroup implements StudyPage {
	private final String title;
	private final List<? extends StudyPage> pages;
	private PageFolder folder;

	/** Takes the pages in order. */
	public PageGroup(String title, List<? extends StudyPage> pages) {
		this.title = title;
		this.pages = pages;
	}

	@Override
	public String title() {
		return title;
	}

	/** Its tabs, once it has been made. */
	public PageFolder folder() {
		return folder;
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		folder = new PageFolder(parent, SWT.BOTTOM, session, pages);
		return folder.control();
	}

	@Override
	public boolean shows(Spot spot) {
		return pages.stream().anyMatch(page -> page.shows(spot));
	}

	@Override
	public void reveal(Spot spot) {
		folder.reveal(spot);
	}
}
