package org.caudal.workbench.views;

import java.util.function.BooleanSupplier;

import org.caudal.workbench.Controls;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;

/** A view of whichever study is in front. */
public abstract class SessionView extends ViewPart {
	private Composite body;

	@Override
	public void createPartControl(Composite parent) {
		body = parent;
		ActiveStudy.follow(getSite().getWorkbenchWindow(), parent,
				session -> session.ifPresentOrElse(open -> fill(parent, open), () -> {
					setPartName(getConfigurationElement().getAttribute("name"));
					Controls.paper(parent, 1, 0);
					showWithoutStudy();
				}));
	}

	/** Called when no study is in front. */
	void showWithoutStudy() {
		// Most views just stay, empty.
	}

	/** Brings it back if it has given way or been minimised, and gives it the keyboard. */
	public void summon() {
		IWorkbenchPage page = getSite().getPage();
		if (page.getPartState(page.getReference(this)) == IWorkbenchPage.STATE_MINIMIZED) {
			page.setPartState(page.getReference(this), IWorkbenchPage.STATE_RESTORED);
		}
		setIdle(false);
		page.activate(this);
		setFocus();
	}

	/**
	 * Gives its room to the editor while it has nothing to show. It stays if it shares a stack, or if it is one that
	 * the user can close, as in another Eclipse.
	 */
	void setIdle(boolean idle) {
		MPlaceholder place = getSite().getService(MPart.class).getCurSharedRef();
		MElementContainer<MUIElement> stack = place == null ? null : place.getParent();
		if (stack == null || !place.getTags().contains(IPresentationEngine.NO_CLOSE)
				|| stack.getTags().contains(IPresentationEngine.MINIMIZED)) {
			return;
		}
		boolean hides = idle && Preferences.hidesIdleViews()
				&& stack.getChildren().stream().filter(MUIElement::isToBeRendered).count() == 1;
		IWorkbenchPage page = getSite().getPage();
		if (hides && page.getActivePart() == this && page.getActiveEditor() != null) {
			page.activate(page.getActiveEditor());
		}
		if (stack.isVisible() == hides) {
			stack.setVisible(!hides);
		}
	}

	/** The same, once the event at hand is over, since it may be the one that makes this view or moves it. */
	void setIdleLater(BooleanSupplier idle) {
		Controls.later(() -> {
			if (!body.isDisposed()) {
				setIdle(idle.getAsBoolean());
			}
		});
	}

	/** Adds one control to the parent. */
	abstract void fill(Composite parent, StudySession session);

	@Override
	public void setFocus() {
		body.setFocus();
	}
}
