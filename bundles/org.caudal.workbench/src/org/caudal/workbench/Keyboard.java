package org.caudal.workbench;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;

import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps the keyboard where the user put it. A window that is busy is disabled, and SWT then gives the focus to its
 * toolbar, where keys meant for a cell would change the study's settings.
 */
public final class Keyboard implements Listener {
	private static final String HOLDER = Keyboard.class.getName();
	private static final int[] EVENTS = { SWT.FocusIn, SWT.MouseDown, SWT.KeyDown, SWT.Traverse };

	private final IWorkbenchWindow window;
	private final Composite toolbar;
	/** Whether the last thing that the user did was to click in the toolbar, or to press Tab. */
	private boolean invited;

	private Keyboard(IWorkbenchWindow window, Composite toolbar) {
		this.window = window;
		this.toolbar = toolbar;
	}

	/** Follows the focus in a window, and takes it back from a toolbar that the user did not go to. */
	public static void guard(IWorkbenchWindow window, Composite toolbar) {
		Keyboard keyboard = new Keyboard(window, toolbar);
		Display display = toolbar.getDisplay();
		for (int type : EVENTS) {
			display.addFilter(type, keyboard);
			toolbar.addListener(SWT.Dispose, event -> display.removeFilter(type, keyboard));
		}
	}

	/** Whether a control has the keyboard, or had it when a dialog opened over it. */
	public static boolean isWith(Control control) {
		return control.isFocusControl() || control.getShell().getData(HOLDER) == control;
	}

	/** Gives a control that has no label the name that screen readers call it by. */
	public static void name(Control control, String name) {
		control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
	}

	/** Runs work while the window shows that it is busy, and then puts the keyboard back. */
	static void busyWhile(Shell shell, IRunnableWithProgress work)
			throws InvocationTargetException, InterruptedException {
		Optional<Control> holder = Optional.ofNullable(shell.getDisplay().getFocusControl()).or(() -> holderIn(shell));
		try {
			PlatformUI.getWorkbench().getProgressService().busyCursorWhile(work);
		} finally {
			holder.filter(control -> !control.isDisposed()).ifPresent(Control::forceFocus);
		}
	}

	@Override
	public void handleEvent(Event event) {
		if (!(event.widget instanceof Control control) || control.isDisposed()) {
			return;
		} else if (event.type != SWT.FocusIn) {
			invited = event.type == SWT.MouseDown ? isInToolbar(control) : event.keyCode == SWT.TAB;
		} else if (isInToolbar(control)) {
			// On some platforms a click is reported after the focus that it brings.
			Controls.later(() -> admit(control));
		} else if (!(control instanceof Shell)) {
			hold(control);
		}
	}

	private void admit(Control control) {
		if (control.isDisposed() || !control.isFocusControl()) {
			return;
		}
		if (invited) {
			hold(control);
		} else if (!holderIn(control.getShell()).map(Control::forceFocus).orElse(false)) {
			Optional.ofNullable(window.getActivePage()).map(IWorkbenchPage::getActivePart)
					.ifPresent(IWorkbenchPart::setFocus);
		}
	}

	/** After a dialog, SWT on GTK goes back to the last control that was focused by code, not by a click or Tab. */
	private static void hold(Control control) {
		control.getShell().setData(HOLDER, control);
		Controls.later(() -> {
			if (!control.isDisposed() && control.isFocusControl()) {
				control.forceFocus();
			}
		});
	}

	private boolean isInToolbar(Control control) {
		return control != null && (control == toolbar || isInToolbar(control.getParent()));
	}

	private static Optional<Control> holderIn(Shell shell) {
		return Optional.ofNullable((Control) shell.getData(HOLDER)).filter(control -> !control.isDisposed());
	}
}
