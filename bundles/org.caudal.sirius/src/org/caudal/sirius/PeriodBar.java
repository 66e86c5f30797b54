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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchWindow;

import jakarta.annotation.PostConstruct;

/** The part of the toolbar that names and chooses the period whose results are on Sirius's diagrams. */
public final class PeriodBar {
	private static final String ID = PeriodBar.class.getName();
	private static final int SLIDER_WIDTH = 100;
	private static final int LABEL_WIDTH = 185;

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
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(bar);
		ActiveStudy.follow(window, bar, open -> {
			// Hidden, the controls still take their room, so that the toolbar keeps its size.
			Scale slider = new Scale(bar, SWT.HORIZONTAL);
			GridDataFactory.swtDefaults().hint(SLIDER_WIDTH, SWT.DEFAULT).grab(false, true).applyTo(slider);
			slider.setVisible(false);
			Label label = new Label(bar, SWT.NONE);
			GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
			open.filter(session -> SharedStudy.isShared(session.study()))
					.ifPresent(session -> new PeriodSlider(session, slider, label, null).bind());
		});
	}
}
