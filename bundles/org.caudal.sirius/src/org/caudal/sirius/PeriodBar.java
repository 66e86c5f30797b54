package org.caudal.sirius;

import org.caudal.workbench.commands.SolveBar;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.PeriodSlider;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchWindow;

import jakarta.annotation.PostConstruct;

/** The part of the toolbar that names and chooses the period whose results are on Sirius's diagrams. */
public final class PeriodBar {
	private static final String ID = PeriodBar.class.getName();
	private static final int SLIDER_WIDTH = 90;
	/** What a screen of 1366 pixels leaves beside the controls that solve, in Spanish. */
	private static final int WIDTH = 255;

	/** Adds it to a window, once, after the controls that solve. */
	public static void addTo(IWorkbenchWindow window) {
		SolveBar.addTo(window);
		EModelService model = window.getService(EModelService.class);
		MTrimmedWindow trimmed = window.getService(MTrimmedWindow.class);
		if (model.find(ID, trimmed) == null) {
			MToolControl control = model.createModelElement(MToolControl.class);
			control.setElementId(ID);
			control.getPersistedState().put(IWorkbench.PERSIST_STATE, Boolean.FALSE.toString());
			control.setContributionURI("bundleclass://org.caudal.sirius/" + ID);
			MUIElement solving = model.find(SolveBar.class.getName(), trimmed);
			MElementContainer<MUIElement> trim = solving.getParent();
			trim.getChildren().add(trim.getChildren().indexOf(solving) + 1, control);
		}
	}

	@PostConstruct
	void create(Composite parent, IWorkbenchWindow window) {
		Composite bar = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().applyTo(bar);
		ActiveStudy.follow(window, bar, open -> {
			// The row keeps its size, and so does the toolbar. While the slider is hidden, the label has all of it.
			Composite row = new Composite(bar, SWT.NONE);
			GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(row);
			GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).grab(false, true).applyTo(row);
			Scale slider = new Scale(row, SWT.HORIZONTAL);
			GridData room = GridDataFactory.swtDefaults().hint(0, SWT.DEFAULT).grab(false, true).create();
			slider.setLayoutData(room);
			slider.setVisible(false);
			Listener resize = event -> {
				room.widthHint = event.type == SWT.Show ? SLIDER_WIDTH : 0;
				slider.requestLayout();
			};
			slider.addListener(SWT.Show, resize);
			slider.addListener(SWT.Hide, resize);
			Label label = new Label(row, SWT.NONE);
			GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
			open.filter(session -> SharedStudy.isShared(session.study()))
					.ifPresent(session -> new PeriodSlider(session, slider, label, null).bind());
		});
	}
}
