package org.caudal.workbench.pages;

import org.caudal.model.validation.Severity;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A strip across a page that says something the user must not miss, and is otherwise hidden. */
public final class Banner {
	private final Composite strip;

	/** Takes a parent with a grid of one column. */
	public Banner(Composite parent) {
		strip = Controls.paper(parent, 4, 6);
		strip.setBackground(Look.WARNING_TINT);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
		hide();
	}

	/** Shows a message. Up to two links may then be added to what is returned. */
	public Composite show(String message) {
		Controls.clear(strip);
		new Label(strip, SWT.NONE).setImage(Look.icon(Severity.WARNING));
		((GridData) Controls.paragraph(strip, message, Look.INK).getLayoutData()).horizontalSpan = 1;
		Controls.show(strip, true);
		strip.getParent().layout(true, true);
		return strip;
	}

	/** Takes it away. */
	public void hide() {
		Controls.show(strip, false);
	}
}
