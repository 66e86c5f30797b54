package org.caudal.workbench.help;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ScrollBar;
import org.w3c.dom.Element;

/** Draws a page of the manual, since not every system has a browser to embed, or any browser at all. */
final class PageView extends Canvas {
	private static final int LINE = 24;

	private final ScrollBar bar = getVerticalBar();
	private final Consumer<String> links;
	private LocalResourceManager resources;
	private Path file;
	private Element text;
	private Typesetting page;
	private int width;
	private String pointedAt = "";

	/** Takes what to do with the address of a link that is clicked. */
	PageView(Composite parent, Consumer<String> links) {
		super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
		this.links = links;
		setBackground(Look.PAPER);
		bar.addListener(SWT.Selection, event -> redraw());
		addListener(SWT.Paint, this::paint);
		addListener(SWT.Resize, event -> resized());
		addListener(SWT.KeyDown, this::pressed);
		addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
		addListener(SWT.MouseMove, event -> setCursor(
				addressAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
		addListener(SWT.MouseDown, this::clicked);
		addListener(SWT.Dispose, event -> release());
		Menu menu = new Menu(this);
		Controls.menuItem(menu, Messages.text("manual.copy"), this::copy);
		setMenu(menu);
		addListener(SWT.MenuDetect, event -> {
			pointedAt = wordsAt(toControl(event.x, event.y)).map(words -> words.layout().getText()).orElse("");
			event.doit = !pointedAt.isEmpty();
		});
	}

	void show(Place place, Element content) {
		release();
		resources = new LocalResourceManager(JFaceResources.getResources());
		file = place.file();
		text = content;
		typeset();
		scrollTo(page.top(place.anchor()));
	}

	/** How far down the page is, in pixels. */
	int scrolled() {
		return bar.getSelection();
	}

	void scrollTo(int top) {
		int height = Math.max(1, getClientArea().height);
		bar.setValues(Math.max(0, top), 0, Math.max(page.height(), height), height, LINE, Math.max(1, height - LINE));
		redraw();
	}

	private void typeset() {
		width = getClientArea().width;
		page = new Typesetting(file, text, width, resources);
	}

	private void release() {
		if (page != null) {
			page.dispose();
			resources.dispose();
		}
	}

	private void resized() {
		if (page != null) {
			double share = (double) scrolled() / page.height();
			if (width != getClientArea().width) {
				page.dispose();
				typeset();
			}
			scrollTo((int) Math.round(share * page.height()));
		}
	}

	private void paint(Event event) {
		if (page != null) {
			int top = scrolled();
			page.boxes().stream().filter(box -> box.bounds().intersects(0, top + event.y, width, event.height))
					.forEach(box -> box.paint(event.gc, top));
		}
	}

	private void pressed(Event event) {
		scrollTo(scrolled() + switch (event.keyCode) {
		case SWT.ARROW_DOWN -> 2 * LINE;
		case SWT.ARROW_UP -> -2 * LINE;
		case SWT.PAGE_DOWN, ' ' -> bar.getPageIncrement();
		case SWT.PAGE_UP -> -bar.getPageIncrement();
		case SWT.END -> page.height();
		case SWT.HOME -> -page.height();
		default -> 0;
		});
	}

	private void clicked(Event event) {
		setFocus();
		if (event.button == 1) {
			addressAt(event).ifPresent(links);
		}
	}

	private Optional<Box.Words> wordsAt(Point point) {
		return page.boxes().stream().filter(box -> box.bounds().contains(point.x, point.y + scrolled()))
				.filter(Box.Words.class::isInstance).map(Box.Words.class::cast).reduce((behind, front) -> front);
	}

	private Optional<String> addressAt(Event event) {
		return wordsAt(new Point(event.x, event.y)).flatMap(words -> {
			Point within = new Point(event.x - words.bounds().x, event.y + scrolled() - words.bounds().y);
			int offset = words.layout().getOffset(within, null);
			return offset < words.layout().getText().length()
					&& within.x <= words.layout().getLocation(offset, true).x + 1
							? Optional.ofNullable(words.layout().getStyle(offset)).map(style -> (String) style.data)
							: Optional.empty();
		});
	}

	private void copy() {
		Clipboard clipboard = new Clipboard(getDisplay());
		clipboard.setContents(new Object[] { pointedAt }, new Transfer[] { TextTransfer.getInstance() });
		clipboard.dispose();
	}
}
