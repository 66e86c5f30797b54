package org.caudal.diagram;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Place;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkKind;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A diagram as a page of the study editor. plugin.xml names which, after the class, behind a colon. */
public final class DiagramPage implements StudyPage, IExecutableExtension {
	private DiagramKind kind;
	private DiagramViewer viewer;

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		kind = DiagramKind.get((String) data);
	}

	@Override
	public String title() {
		return kind == DiagramKind.NETWORK ? Messages.text("page.network") : Messages.text("page.basin");
	}

	/** The viewer, once the page has been made. */
	public DiagramViewer viewer() {
		return viewer;
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		Composite page = new Composite(parent, SWT.NONE) {
			@Override
			public boolean setFocus() {
				return viewer.getControl().forceFocus();
			}
		};
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
		Composite side = Controls.paper(page, 1, 0);
		GridDataFactory.fillDefaults().grab(false, true).span(1, 2).applyTo(side);
		Composite sheet = Controls.fill(new Composite(page, SWT.NONE));
		sheet.setLayout(new FormLayout());
		viewer = new DiagramViewer(sheet, session, kind);
		viewer.getControl().setLayoutData(Controls.across(new FormAttachment(0), new FormAttachment(100)));
		new Palette(side, viewer);
		Control bar = DiagramBar.create(page, viewer, new Overview(sheet, viewer), title());
		sheet.setTabList(new Control[] { viewer.getControl() });
		page.setTabList(new Control[] { sheet, bar });
		return page;
	}

	@Override
	public boolean showsElements() {
		return true;
	}

	@Override
	public boolean shows(Spot spot) {
		if (spot.owner() instanceof Place place) {
			return place.getDiagram() == kind;
		}
		return spot.owner() instanceof Element element && ElementKind.of(element).isOn(kind)
				&& LinkKind.of(spot.feature()).filter(link -> link.tool().diagram() != kind).isEmpty();
	}

	@Override
	public void reveal(Spot spot) {
		viewer.boxOf(spot.element().orElseThrow()).ifPresent(viewer.sight()::approach);
		viewer.getControl().forceFocus();
	}
}
