package org.caudal.application;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.apache.commons.lang3.math.NumberUtils;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Monitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Keeps the window's size, its layout and its minimised views from one start to the next. */
final class WindowMemory {
	private static final String LAYOUT = "layout";
	private static final String BOUNDS = "bounds";
	private static final String MAXIMIZED = "maximized";
	private static final String MINIMIZED_VIEWS = "minimizedViews";
	private static final Point LARGEST = new Point(1600, 1000);
	private static final int SMALLEST = 300;

	private WindowMemory() {
	}

	/** The layout that was kept, or the usual one if there is none that makes sense. */
	static Pane layout() {
		return Optional.ofNullable(settings().get(LAYOUT)).flatMap(Pane::parse)
				.orElseGet(() -> Pane.usual(usualSize().x));
	}

	static Point usualSize() {
		Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
		return new Point(Math.min(LARGEST.x, screen.width), Math.min(LARGEST.y, screen.height));
	}

	/** Puts a shell where it was, unless that was on a screen that has gone. */
	static void restore(Shell shell) {
		bounds().ifPresent(kept -> Arrays.stream(shell.getDisplay().getMonitors()).map(Monitor::getClientArea)
				.filter(screen -> screen.contains(Geometry.centerPoint(kept))).findFirst().ifPresent(screen -> {
					Rectangle fitted = new Rectangle(kept.x, kept.y, Math.min(kept.width, screen.width),
							Math.min(kept.height, screen.height));
					Geometry.moveInside(fitted, screen);
					shell.setBounds(fitted);
				}));
		if (settings().getBoolean(MAXIMIZED)) {
			shell.setMaximized(true);
		}
	}

	static void restoreViews(IWorkbenchPage page) {
		Stream.ofNullable(settings().getArray(MINIMIZED_VIEWS)).flatMap(Arrays::stream).map(page::findViewReference)
				.filter(Objects::nonNull).forEach(view -> page.setPartState(view, IWorkbenchPage.STATE_MINIMIZED));
	}

	static void keep(IWorkbenchWindow window) {
		IDialogSettings settings = settings();
		Shell shell = window.getShell();
		settings.put(MAXIMIZED, shell.getMaximized());
		if (!shell.getMaximized() && !shell.getMinimized()) {
			settings.put(BOUNDS, StringConverter.asString(shell.getBounds()));
		}
		EModelService model = window.getService(EModelService.class);
		MPerspective perspective = model.getActivePerspective(window.getService(MWindow.class));
		if (perspective != null) {
			paneOf(perspective).ifPresent(pane -> settings.put(LAYOUT, pane.toString()));
			settings.put(MINIMIZED_VIEWS,
					model.findElements(perspective, null, MPartStack.class).stream()
							.filter(stack -> stack.getTags().contains(IPresentationEngine.MINIMIZED)
									&& !stack.getTags().contains(IPresentationEngine.MINIMIZED_BY_ZOOM))
							.flatMap(stack -> stack.getChildren().stream()).map(MUIElement::getElementId)
							.toArray(String[]::new));
		}
		provider().saveDialogSettings();
	}

	/** Goes back to the size and the layout of a first start. */
	static void reset(IWorkbenchWindow window) {
		settings().put(LAYOUT, "");
		window.getActivePage().resetPerspective();
		if (!window.getShell().getMaximized()) {
			Point size = usualSize();
			Rectangle bounds = Geometry.createRectangle(window.getShell().getLocation(), size);
			Geometry.moveInside(bounds, window.getShell().getMonitor().getClientArea());
			window.getShell().setBounds(bounds);
		}
	}

	/** What an element of Eclipse's model holds of the editors and of Caudal's views. */
	private static Optional<Pane> paneOf(MUIElement element) {
		if (IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())) {
			return Optional.of(new Pane.Editors());
		} else if (element instanceof MPartStack stack) {
			return Optional.of(Pane.VIEWS.stream()
					.filter(name -> stack.getChildren().stream()
							.anyMatch(view -> view.isToBeRendered()
									&& (PlanningPerspective.VIEW_PREFIX + name).equals(view.getElementId())))
					.toList()).filter(views -> !views.isEmpty()).map(Pane.Stack::new);
		}
		return element instanceof MElementContainer<?> container ? joined(container) : Optional.empty();
	}

	private static Optional<Pane> joined(MElementContainer<?> container) {
		boolean beside = container instanceof MPartSashContainer sash && sash.isHorizontal();
		Optional<Pane> all = Optional.empty();
		double weight = 0;
		for (MUIElement child : container.getChildren()) {
			Optional<Pane> next = paneOf(child);
			if (next.isPresent()) {
				double own = Math.max(1, NumberUtils.toInt(child.getContainerData()));
				double share = weight / (weight + own);
				all = all.<Pane>map(before -> new Pane.Split(beside, share, before, next.get())).or(() -> next);
				weight += own;
			}
		}
		return all;
	}

	private static Optional<Rectangle> bounds() {
		return Optional.ofNullable(settings().get(BOUNDS)).map(text -> StringConverter.asRectangle(text, null))
				.filter(kept -> Math.min(kept.width, kept.height) >= SMALLEST);
	}

	private static IDialogSettings settings() {
		return provider().getDialogSettings();
	}

	private static IDialogSettingsProvider provider() {
		return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(WindowMemory.class));
	}
}
