package org.caudal.application;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.editor.RecentFiles;
import org.caudal.workbench.editor.StudyOpener;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;

/** The entries of File &gt; Open Recent. */
public final class RecentMenu extends ContributionItem {
	@Override
	public boolean isDynamic() {
		return true;
	}

	@Override
	public void fill(Menu menu, int index) {
		StudyOpener opener = new StudyOpener(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
		RecentFiles.all()
				.forEach(path -> Controls.menuItem(menu, Controls.literal(path.toString()), () -> opener.open(path)));
		if (RecentFiles.all().isEmpty()) {
			MenuItem none = new MenuItem(menu, SWT.PUSH);
			none.setText(Messages.text("recent.none"));
			none.setEnabled(false);
		}
	}
}
