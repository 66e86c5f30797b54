package org.caudal.workbench.pages;

import java.util.List;
import java.util.stream.Stream;

import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** Pages under tabs. Each is made when first shown, so that a study opens quickly. */
public final class PageFolder {
	private final CTabFolder folder;
	private final StudySession session;
	private final List<? extends StudyPage> pages;

	/** Shows the first page. The tabs go at {@code SWT.TOP} or {@code SWT.BOTTOM}. */
	public PageFolder(Composite parent, int side, StudySession session, List<? extends StudyPage> pages) {
		this.session = session;
		this.pages = pages;
		folder = new CTabFolder(parent, side | SWT.FLAT);
		folder.setBackground(Look.PANEL);
		folder.setForeground(Look.INK);
		folder.setSelectionBackground(Look.PAPER);
		folder.setSelectionForeground(Look.ACCENT);
		folder.setTabHeight(26);
		pages.forEach(page -> new CTabItem(folder, SWT.NONE).setText(" " + Controls.literal(page.title()) + " "));
		folder.addListener(SWT.Selection, event -> show(active()));
		show(pages.get(0));
	}

	/** The folder itself. */
	public CTabFolder control() {
		return folder;
	}

	/** All the pages, in order. */
	public List<? extends StudyPage> pages() {
		return pages;
	}

	/** The page in front. */
	public StudyPage active() {
		return pages.get(folder.getSelectionIndex());
	}

	/** Brings a page to the front. */
	public void show(StudyPage page) {
		CTabItem item = folder.getItem(pages.indexOf(page));
		if (item.getControl() == null) {
			item.setControl(page.create(folder, session));
		}
		folder.setSelection(item);
	}

	/** Reveals a place on the page in front if it is there, or else on the first that has it. */
	public void reveal(Spot spot) {
		Stream.concat(Stream.of(active()), pages.stream()).filter(page -> page.shows(spot)).findFirst()
				.ifPresent(page -> {
					show(page);
					page.reveal(spot);
				});
	}
}
