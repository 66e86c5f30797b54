package org.caudal.workbench.session;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.Link;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Deletes elements and links as one step that names them. */
public final class Deletion {
	private Deletion() {
	}

	/** Deletes them, after asking if rows of scenarios would go too. */
	public static void ask(Shell shell, StudySession session, List<Element> elements, List<Link> links) {
		Study study = session.study();
		// Rows that belong to an element are drawn as links, so their loss is in plain sight.
		long rows = ElementEdits.rowsAbout(study, elements).stream().filter(row -> row.eContainer() == study).count();
		String label = switch (elements.size()) {
		case 0 -> Messages.text("delete.links");
		case 1 -> Messages.text("delete.one", elements.get(0).getName());
		default -> Messages.text("delete.many", elements.size());
		};
		if (rows == 0 || MessageDialog.openConfirm(shell, label, Messages.text("delete.rows", rows))) {
			session.editOrExplain(label, () -> {
				links.forEach(Link::disconnect);
				ElementEdits.delete(study, elements);
			});
		}
	}
}
