package org.caudal.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The few kinds of control that every page is made of. */
public final class Controls {
	private Controls() {
	}

	/** A composite on paper, with a grid of columns and a margin. */
	public static Composite paper(Composite parent, int columns, int margin) {
		Composite composite = new Composite(parent, SWT.NONE);
		composite.setBackground(Look.PAPER);
		composite.setBackgroundMode(SWT.INHERIT_DEFAULT);
		GridLayoutFactory.fillDefaults().numColumns(columns).margins(margin, margin)
				.spacing(margin == 0 ? 0 : 8, margin == 0 ? 0 : 4).applyTo(composite);
		return composite;
	}

	/** Paper that scrolls down when it must, and wraps to the width that it has. Call {@link #reflow} on a change. */
	public static Composite scrollingPaper(Composite parent, int columns, int margin) {
		ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
		scroller.setExpandHorizontal(true);
		scroller.setExpandVertical(true);
		scroller.setShowFocusedControl(true);
		// A bar that comes and goes would change the width that the text was wrapped to.
		scroller.setAlwaysShowScrollBars(true);
		scroller.getVerticalBar().setIncrement(20);
		Composite content = paper(scroller, columns, margin);
		scroller.setContent(content);
		scroller.addListener(SWT.Resize, event -> reflow(content));
		return content;
	}

	/** Lays out {@link #scrollingPaper} again. */
	public static void reflow(Composite content) {
		ScrolledComposite scroller = (ScrolledComposite) content.getParent();
		scroller.setMinHeight(content.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT, true).y);
		content.layout(true, true);
	}

	/** Removes all that a composite holds. */
	public static void clear(Composite composite) {
		Arrays.stream(composite.getChildren()).forEach(Control::dispose);
	}

	/** Replaces all that a composite with a grid holds by one control. */
	public static void refill(Composite body, Function<Composite, Control> content) {
		clear(body);
		fill(content.apply(body));
		body.layout(true, true);
	}

	/** A page with nothing on it but a remark. */
	public static Control remark(Composite parent, String text, Color colour) {
		Composite page = paper(parent, 1, 24);
		paragraph(page, text, colour);
		return page;
	}

	/** Makes a control take all the room left in its grid. */
	public static <C extends Control> C fill(C control) {
		GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
		return control;
	}

	/** The whole width of a form, between two heights. Where one is null, the control takes the height it needs. */
	public static FormData across(FormAttachment top, FormAttachment bottom) {
		FormData data = new FormData();
		data.left = new FormAttachment(0);
		data.right = new FormAttachment(100);
		data.top = top;
		data.bottom = bottom;
		return data;
	}

	/** A label of one line. An ampersand in it is just an ampersand. */
	public static Label label(Composite parent, String text, Color colour) {
		return label(parent, text, colour, SWT.NONE);
	}

	/** A label that wraps across the whole width of its grid. */
	public static Label paragraph(Composite parent, String text, Color colour) {
		Label label = label(parent, text, colour, SWT.WRAP);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT)
				.span(((GridLayout) parent.getLayout()).numColumns, 1).applyTo(label);
		return label;
	}

	/** A bold paragraph, some points larger than usual. */
	public static Label heading(Composite parent, String text, int points) {
		Label label = paragraph(parent, text, Look.INK);
		label.setFont(Look.heading(points));
		return label;
	}

	private static Label label(Composite parent, String text, Color colour, int style) {
		Label label = new Label(parent, style);
		label.setText(literal(text));
		label.setForeground(colour);
		return label;
	}

	/** Text for a control that would take an ampersand for a mnemonic. */
	public static String literal(String text) {
		return Objects.toString(text, "").replace("&", "&&");
	}

	/** Text that does something when clicked. */
	public static Hyperlink link(Composite parent, String text, Runnable action) {
		Hyperlink link = new Hyperlink(parent, SWT.WRAP);
		link.setText(literal(text));
		link.setForeground(Look.ACCENT);
		link.setUnderlined(true);
		link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
		return link;
	}

	/** A drop-down list that the mouse wheel cannot change by accident. */
	public static Combo list(Composite parent) {
		Combo combo = new Combo(parent, SWT.READ_ONLY);
		combo.addListener(SWT.MouseWheel, event -> event.doit = false);
		return combo;
	}

	/** Gives a list its items and its choice, touching it only if they have changed. */
	public static void offer(Combo list, List<String> items, int chosen) {
		if (!Arrays.asList(list.getItems()).equals(items)) {
			list.setItems(items.toArray(String[]::new));
		}
		if (chosen < 0) {
			list.deselectAll();
		} else if (list.getSelectionIndex() != chosen) {
			list.select(chosen);
		}
	}

	/** Shows a control in a grid, or hides it and gives its room to the others. */
	public static void show(Control control, boolean visible) {
		control.setVisible(visible);
		((GridData) control.getLayoutData()).exclude = !visible;
		control.requestLayout();
	}

	/** Adds an item to a menu. */
	public static void menuItem(Menu menu, String text, Runnable action) {
		MenuItem item = new MenuItem(menu, SWT.PUSH);
		item.setText(text);
		item.addListener(SWT.Selection, event -> action.run());
	}

	/** Runs something on the interface thread, unless the workbench has closed. */
	public static void later(Runnable action) {
		Display display = PlatformUI.getWorkbench().getDisplay();
		if (!display.isDisposed()) {
			display.asyncExec(action);
		}
	}

	/** The parent for a dialog. No shell is active just after another dialog, and an orphan ignores Esc. */
	public static Shell dialogParent() {
		return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
	}

	/** Runs work as a job. If it takes long, a dialog shows that it is going on, and lets the user cancel it. */
	public static void inBackground(String title, ICoreRunnable work) {
		Job job = Job.create(title, work);
		if (!PlatformUI.getWorkbench().isStarting()) {
			PlatformUI.getWorkbench().getProgressService().showInDialog(null, job);
		}
		job.schedule();
	}

	/** A text field whose content is selected on tabbing into it, so that typing replaces it. GTK would add to it. */
	public static Text field(Composite parent, int style) {
		Text field = new Text(parent, SWT.BORDER | style);
		field.addListener(SWT.FocusIn, event -> field.selectAll());
		field.addListener(SWT.FocusOut, event -> field.clearSelection());
		return field;
	}
}
