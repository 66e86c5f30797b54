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
	private final int side;
	private PageFolder folder;

	/** Takes the pages in order. Their tabs go under them, as a workbook's do. */
	public PageGroup(String title, List<? extends StudyPage> pages) {
		this(title, SWT.BOTTOM, pages);
	}

	/** Puts the tabs at {@code SWT.TOP} or {@code SWT.BOTTOM}. */
	public PageGroup(String title, int side, List<? extends StudyPage> pages) {
		this.side = side;
		this.title = title;
		this.pages = pages;
	}

	@Override
	public String title() {
		return title;
	}

	/** The pages that it holds. */
	public List<? extends StudyPage> pages() {
		return pages;
	}

	/** Its tabs, once it has been made. */
	public PageFolder folder() {
		return folder;
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		folder = new PageFolder(parent, side, session, pages);
		return folder.control();
	}

	@Override
	public boolean shows(Spot spot) {
		return pages.stream().anyMatch(page -> page.shows(spot));
	}

	@Override
	public boolean showsElements() {
		return folder.active().showsElements();
	}

	@Override
	public void reveal(Spot spot) {
		folder.reveal(spot);
	}
}
