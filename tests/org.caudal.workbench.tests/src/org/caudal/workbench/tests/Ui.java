package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Finds controls and sends them events, from the test's thread. */
final class Ui {
	private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

	private Ui() {
	}

	static <T> T get(Supplier<T> query) {
		return CompletableFuture.supplyAsync(query, RunningWorkbench.display()::asyncExec)
				.orTimeout(PATIENCE_NANOS, TimeUnit.NANOSECONDS).join();
	}

	static void run(Runnable action) {
		get(() -> {
			action.run();
			return null;
		});
	}

	/** For an action that opens a dialog, and so does not return until that closes. */
	static void start(Runnable action) {
		RunningWorkbench.display().asyncExec(action);
	}

	static void waitFor(BooleanSupplier condition) {
		long begun = System.nanoTime();
		while (!get(condition::getAsBoolean)) {
			assertTrue(System.nanoTime() - begun < PATIENCE_NANOS, "The workbench never got there");
			LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
		}
	}

	static IWorkbenchWindow window() {
		return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
	}

	static List<Shell> dialogs() {
		return Arrays.stream(RunningWorkbench.display().getShells())
				.filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog).toList();
	}

	/** Waits for a dialog with a button, presses it, and returns all the text that the dialog had. */
	static String answer(String button) {
		Supplier<Optional<Button>> find = () -> dialogs().stream().flatMap(shell -> visible(shell, Button.class))
				.filter(each -> each.getText().replace("&", "").equals(button)).findFirst();
		waitFor(() -> find.get().isPresent());
		return get(() -> {
			Button found = find.get().orElseThrow();
			String text = text(found.getShell());
			found.notifyListeners(SWT.Selection, new Event());
			return text;
		});
	}

	static String text(Composite root) {
		return visible(root, Label.class).map(Label::getText).collect(Collectors.joining("\n"));
	}

	static <C extends Control> Stream<C> visible(Composite root, Class<C> type) {
		return Arrays.stream(root.getChildren()).filter(Control::getVisible)
				.flatMap(child -> Stream.concat(Stream.of(child).filter(type::isInstance).map(type::cast),
						child instanceof Composite inner ? visible(inner, type) : Stream.empty()));
	}

	static <C extends Control> C find(Class<C> type, Predicate<C> test) {
		return visible(window().getShell(), type).filter(test).findFirst().orElseThrow();
	}

	/** Chooses an item in the first list that has it. */
	static void choose(String item) {
		Combo list = find(Combo.class, each -> each.indexOf(item) >= 0);
		list.select(list.indexOf(item));
		list.notifyListeners(SWT.Selection, new Event());
	}

	static void mouse(Control control, int type, Point at, int button, int stateMask) {
		Event event = new Event();
		event.x = at.x;
		event.y = at.y;
		event.button = button;
		event.stateMask = stateMask;
		run(() -> control.notifyListeners(type, event));
	}

	static void key(Control control, int keyCode) {
		Event event = new Event();
		event.keyCode = keyCode;
		event.character = keyCode < 0x80 ? (char) keyCode : 0;
		run(() -> control.notifyListeners(SWT.KeyDown, event));
	}

	/** Runs a command as its menu item would. */
	static void command(String id) {
		SafeRunner.run(() -> window().getService(IHandlerService.class).executeCommand(id, null));
	}

	/** Presses a button of the toolbar, which must be enabled. */
	static void press(String label) {
		ToolItem item = visible(window().getShell(), ToolBar.class).flatMap(bar -> Arrays.stream(bar.getItems()))
				.filter(each -> each.getText().equals(label)).findFirst().orElseThrow();
		assertTrue(item.isEnabled(), label);
		item.notifyListeners(SWT.Selection, new Event());
	}
}
