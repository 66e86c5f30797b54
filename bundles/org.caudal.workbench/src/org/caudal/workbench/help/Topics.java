package org.caudal.workbench.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;

import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.jface.dialogs.IPageChangeProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;

/** Which page of the manual explains what is on screen, as {@code topics.properties} has it. */
public final class Topics {
	static final String CONTENTS = "index.html";

	private static final ResourceBundle ADDRESSES = ResourceBundle.getBundle(Topics.class.getPackageName() + ".topics");

	private Topics() {
	}

	/** The address for a dialog, or else for the part that is active behind it. */
	public static String onScreen(Shell front, IWorkbenchWindow window) {
		List<String> names = new ArrayList<>();
		if (front.getData() instanceof IPageChangeProvider pages && pages.getSelectedPage() != null) {
			names.add(pages.getSelectedPage().getClass().getName());
		} else if (front.getData() instanceof Window dialog) {
			names.add(dialog.getClass().getName());
		}
		IWorkbenchPart part = window.getPartService().getActivePart();
		if (part != null) {
			PageFolder pages = part instanceof StudyEditor editor ? editor.pages() : part.getAdapter(PageFolder.class);
			if (pages != null) {
				StudyPage page = inFront(pages);
				table(page, part.getAdapter(StudySession.class).study()).ifPresent(names::add);
				names.add(page.getClass().getName());
			}
			names.add(part.getClass().getName());
		}
		return names.stream().map(Topics::address).flatMap(Optional::stream).findFirst().orElse(CONTENTS);
	}

	private static StudyPage inFront(PageFolder pages) {
		return pages.active() instanceof PageGroup group ? inFront(group.folder()) : pages.active();
	}

	private static Optional<String> table(StudyPage page, Study study) {
		return StudyTable.all().stream()
				.filter(table -> page instanceof TablePage && page.shows(Spot.of(study, table.feature()))).findFirst()
				.map(table -> "table." + table.name());
	}

	private static Optional<String> address(String name) {
		return ADDRESSES.keySet().stream().filter(name::startsWith).max(Comparator.comparingInt(String::length))
				.map(ADDRESSES::getString);
	}
}
