package org.caudal.workbench;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one of several things, under a list to choose it from. */
public final class Chooser {
	private Chooser() {
	}

	/** Takes at least one item, and a way to make the control for each. */
	public static <T> Control create(Composite parent, List<T> items, Function<T, String> name,
			BiFunction<Composite, T, Control> content) {
		if (items.size() == 1) {
			return content.apply(parent, items.get(0));
		}
		Composite page = Controls.paper(parent, 1, 0);
		Combo list = new Combo(Controls.paper(page, 1, 6), SWT.READ_ONLY);
		Controls.offer(list, items.stream().map(name).toList(), 0);
		Composite body = Controls.fill(Controls.paper(page, 1, 0));
		Runnable show = () -> Controls.refill(body, into -> content.apply(into, items.get(list.getSelectionIndex())));
		list.addListener(SWT.Selection, event -> show.run());
		show.run();
		return page;
	}
}
