package org.caudal.workbench.pages;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages under tabs. Each is made when first shown, so that a study opens quickly. */
public final class PageFolder {
	private static final String MARK = PageFolder.class.getName();

	private final Composite folder;
	private final TabStrip tabs;
	private final Composite stack;
	private final StackLayout front = new StackLayout();
	private final StudySession session;
	private final List<? extends StudyPage> pages;
	private final Control[] made;
	private int active;

	/** Shows the first page. The tabs go at {@code SWT.TOP} or {@code SWT.BOTTOM}. */
	public PageFolder(Composite parent, int side, StudySession session, List<? extends StudyPage> pages) {
		this.session = session;
		this.pages = pages;
		made = new Control[pages.size()];
		folder = new Composite(parent, SWT.NONE);
		stack = new Composite(folder, SWT.NONE);
		stack.setLayout(front);
		tabs = new TabStrip(folder, side, pages.stream().map(StudyPage::title).toList(), this::turnTo);
		arrange(side == SWT.TOP);
		// SWT offers Ctrl+PageUp and Ctrl+PageDown to each ancestor of the focused control in turn.
		folder.setData(MARK, this);
		folder.addListener(SWT.Traverse, event -> {
			if ((event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS)
					&& leaf(event.detail == SWT.TRAVERSE_PAGE_NEXT)) {
				event.detail = SWT.TRAVERSE_NONE;
				event.doit = true;
			}
		});
		show(pages.get(0));
	}

	private void arrange(boolean tabsOnTop) {
		folder.setLayout(new FormLayout());
		FormAttachment top = new FormAttachment(0);
		FormAttachment bottom = new FormAttachment(100);
		tabs.setLayoutData(tabsOnTop ? Controls.across(top, null) : Controls.across(null, bottom));
		stack.setLayoutData(tabsOnTop ? Controls.across(new FormAttachment(tabs), bottom)
				: Controls.across(top, new FormAttachment(tabs)));
		// Painted last, since on GTK the axis of a chart that is scrolled out of a page is drawn beyond it.
		tabs.moveAbove(stack);
		folder.setTabList(tabsOnTop ? new Control[] { tabs, stack } : new Control[] { stack, tabs });
	}

	/** The folder itself. */
	public Composite control() {
		return folder;
	}

	/** Gives the focus to the page in front, or to its tab if nothing on the page takes it. */
	public void setFocus() {
		if (active() instanceof PageGroup group) {
			group.folder().setFocus();
		} else if (!made[active].setFocus()) {
			tabs.setFocus();
		}
	}

	/** All the pages, in order. */
	public List<? extends StudyPage> pages() {
		return pages;
	}

	/** The page in front. */
	public StudyPage active() {
		return pages.get(active);
	}

	/** Brings a page to the front. */
	public void show(StudyPage page) {
		int index = pages.indexOf(page);
		if (made[index] == null) {
			made[index] = page.create(stack, session);
		}
		active = index;
		front.topControl = made[index];
		stack.layout();
		tabs.choose(index);
		Controls.later(session::pageTurned);
	}

	/** Reveals a place on the page in front if it is there, or else on the first that has it. */
	public void reveal(Spot spot) {
		Stream.concat(Stream.of(active()), pages.stream()).filter(page -> page.shows(spot)).findFirst()
				.ifPresent(page -> {
					show(page);
					page.reveal(spot);
				});
	}

	/** Turns to the next page or the one before, as in a book. Past either end, it leaves that to an outer folder. */
	private boolean leaf(boolean forwards) {
		int next = active + (forwards ? 1 : -1);
		if ((next < 0 || next == pages.size())
				&& Stream.iterate(folder.getParent(), Objects::nonNull, Control::getParent)
						.anyMatch(outer -> outer.getData(MARK) != null)) {
			return false;
		}
		open(Math.floorMod(next, pages.size()), forwards);
		setFocus();
		return true;
	}

	private void open(int index, boolean atFirstPage) {
		show(pages.get(index));
		if (active() instanceof PageGroup group) {
			group.folder().open(atFirstPage ? 0 : group.pages().size() - 1, atFirstPage);
		}
	}

	/** The keyboard follows the user to the page, unless they are stepping through the tabs with it. */
	private void turnTo(int index) {
		Control focused = folder.getDisplay().getFocusControl();
		show(pages.get(index));
		if (focused == null || focused.getParent() != tabs) {
			setFocus();
		}
	}
}
