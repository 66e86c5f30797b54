package org.caudal.workbench.help;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.w3c.dom.Element;

/** The manual, in a window beside the one that it explains. A modal dialog has its own, since it blocks any other. */
public final class ManualWindow {
	private static final String KEY = ManualWindow.class.getName();
	private static final int WIDTH = 1120;
	private static final int HEIGHT = 900;
	private static final int BORDER = 30;

	private final Shell shell;
	private final Button back;
	private final Table list;
	private final PageView view;
	private final Deque<Visit> history = new ArrayDeque<>();
	private Place shown;

	private record Visit(Place place, int scrolled) {
	}

	private ManualWindow(Shell owner) {
		shell = new Shell(owner, SWT.SHELL_TRIM);
		shell.setText(Messages.text("manual.title"));
		shell.setImages(owner.getImages());
		shell.setBackground(Look.RULE);
		shell.setData(KEY, this);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(shell);
		Composite bar = Controls.paper(shell, 2, 6);
		GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
		back = button(bar, Messages.text("manual.back"), this::goBack);
		GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false)
				.applyTo(button(bar, Messages.text("manual.browser"), () -> launch(shown.file().toString())));
		list = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
		GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).applyTo(list);
		fillList();
		list.addListener(SWT.Selection, event -> {
			if (event.item.getData() instanceof Place place && !place.file().equals(shown.file())) {
				visit(place);
			}
		});
		view = Controls.fill(new PageView(shell, this::follow));
		Rectangle screen = owner.getMonitor().getClientArea();
		int width = Math.min(WIDTH, screen.width);
		shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(HEIGHT, screen.height - BORDER));
		shell.layout();
	}

	/** The manual that a window has open, or that it is. */
	public static Optional<ManualWindow> of(Shell owner) {
		return Optional.ofNullable((ManualWindow) owner.getData(KEY)).filter(window -> !window.shell.isDisposed());
	}

	/** Opens it over a window, at an address such as {@code formats.html#thermal}. */
	public static void open(Shell owner, String address) {
		Place place = Place.of(address);
		read(owner, place).ifPresent(page -> {
			ManualWindow window = of(owner).orElseGet(() -> new ManualWindow(owner));
			owner.setData(KEY, window);
			window.remember();
			window.show(place, page);
			window.shell.setMinimized(false);
			window.shell.open();
			window.view.setFocus();
		});
	}

	/** What is on screen. */
	public Place shown() {
		return shown;
	}

	private static Button button(Composite parent, String text, Runnable action) {
		Button button = new Button(parent, SWT.PUSH);
		button.setText(text);
		button.addListener(SWT.Selection, event -> action.run());
		return button;
	}

	private static Optional<ManualPage> read(Shell parent, Place place) {
		try {
			return Optional.of(ManualPage.read(place.file()));
		} catch (IOException e) {
			MessageDialog.openError(parent, Messages.text("manual.title"),
					Controls.literal(Messages.text("manual.unreadable", place.file())));
			return Optional.empty();
		}
	}

	private void follow(String address) {
		if (address.contains(":")) {
			launch(address);
		} else {
			// A link to a heading of an English page would lose its place in the translation.
			Place place = shown.follow(address);
			visit(place.anchor().isEmpty() ? place.inUsersLanguage() : place);
		}
	}

	private void launch(String address) {
		if (!Program.launch(address)) {
			MessageDialog.openInformation(shell, shell.getText(),
					Controls.literal(Messages.text("manual.noBrowser", address)));
		}
	}

	private void visit(Place place) {
		read(shell, place).ifPresent(page -> {
			remember();
			show(place, page);
		});
	}

	private void remember() {
		if (shown != null) {
			history.push(new Visit(shown, view.scrolled()));
		}
	}

	private void goBack() {
		Visit last = history.pop();
		back.setEnabled(!history.isEmpty());
		read(shell, last.place()).ifPresent(page -> {
			show(last.place(), page);
			view.scrollTo(last.scrolled());
			view.setFocus();
		});
	}

	private void show(Place place, ManualPage page) {
		shown = place;
		back.setEnabled(!history.isEmpty());
		list.deselectAll();
		for (TableItem item : list.getItems()) {
			if (item.getData() instanceof Place listed && listed.file().equals(place.file())) {
				list.select(list.indexOf(item));
			}
		}
		view.show(place, page.text());
	}

	/** From the page of contents, so that it stays in the user's language beside a page that has no translation. */
	private void fillList() {
		Place contents = Place.of(Topics.CONTENTS);
		for (Element entry : read(shell, contents).map(ManualPage::navigation).orElse(List.of())) {
			TableItem item = new TableItem(list, SWT.NONE);
			if (entry.hasAttribute("href")) {
				item.setText("  " + entry.getTextContent());
				item.setData(contents.follow(entry.getAttribute("href")));
			} else {
				item.setText(entry.getTextContent());
				item.setFont(Look.bold());
				item.setForeground(Look.FAINT);
			}
		}
	}
}
