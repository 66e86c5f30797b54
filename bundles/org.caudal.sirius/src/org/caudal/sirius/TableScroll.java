package org.caudal.sirius;

import java.util.Optional;

import org.caudal.workbench.Controls;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;

/** A table that Sirius fills before it has its size may come up scrolled to the right, with the names out of sight. */
final class TableScroll {
	private static final String REWOUND = TableScroll.class.getName();

	private TableScroll() {
	}

	/**
	 * Scrolls an editor's table, if it has one, to its first column when it is next painted. Only the first call does.
	 */
	static void rewindOnce(IEditorPart editor) {
		if (Sirius.representation(editor).filter(shown -> Positions.kindOf(shown).isEmpty()).isPresent()
				&& ((Viewer) Sirius.call(editor, "getViewer")).getControl() instanceof Tree tree
				&& tree.getData(REWOUND) == null) {
			tree.setData(REWOUND, true);
			tree.addListener(SWT.Paint, new Listener() {
				@Override
				public void handleEvent(Event paint) {
					tree.removeListener(SWT.Paint, this);
					Controls.later(() -> Optional.of(tree).filter(open -> !open.isDisposed())
							.ifPresent(open -> open.showColumn(open.getColumn(0))));
				}
			});
		}
	}
}
