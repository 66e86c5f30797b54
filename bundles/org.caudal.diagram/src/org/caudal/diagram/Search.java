package org.caudal.diagram;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.Comparator;
import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field that finds cards by any part of their names as it is typed, and a label that counts them. */
final class Search {
	private static final int FIELD_WIDTH = 100;

	private final DiagramViewer viewer;
	private final Text field;
	private final Label count;

	/** Takes two cells of a grid. */
	Search(Composite parent, DiagramViewer viewer) {
		this.viewer = viewer;
		field = Controls.field(parent, SWT.SINGLE);
		field.setMessage(Messages.text("search.prompt"));
		field.setToolTipText(Messages.text("search.help"));
		GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
		count = Controls.label(parent, "", Look.FAINT);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(1, SWT.DEFAULT).indent(4, 0)
				.applyTo(count);
		field.addListener(SWT.Modify, event -> here().stream().findFirst().ifPresentOrElse(this::show, this::recount));
		field.addListener(SWT.Traverse, event -> {
			switch (event.detail) {
			case SWT.TRAVERSE_RETURN -> step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
			case SWT.TRAVERSE_ESCAPE -> {
				field.setText("");
				viewer.getControl().forceFocus();
			}
			default -> {
				return;
			}
			}
			event.detail = SWT.TRAVERSE_NONE;
			event.doit = true;
		});
		viewer.session().listen(field, this::recount, Topic.STUDY, Topic.SELECTION);
	}

	void begin() {
		field.setFocus();
	}

	private void step(int way) {
		List<Element> found = here();
		if (found.isEmpty()) {
			matches().stream().findFirst().ifPresent(element -> viewer.session().goTo(Spot.of(element, ELEMENT__NAME)));
		} else {
			show(found.get(current(found) < 0 ? 0 : Math.floorMod(current(found) + way, found.size())));
		}
	}

	private void show(Element element) {
		viewer.boxOf(element).ifPresent(viewer.sight()::approach);
		viewer.session().select(List.of(element));
		recount();
	}

	private void recount() {
		List<Element> found = here();
		if (wanted().isEmpty()) {
			count.setText("");
		} else if (found.isEmpty()) {
			count.setText(matches().isEmpty() ? Messages.text("search.none") : Messages.text("search.elsewhere"));
		} else {
			count.setText(current(found) < 0 ? Messages.text("search.found", found.size())
					: Messages.text("search.count", current(found) + 1, found.size()));
		}
		// A narrow window cuts it short.
		count.setToolTipText(count.getText());
	}

	private int current(List<Element> found) {
		return viewer.session().selection().stream().findFirst().map(found::indexOf).orElse(-1);
	}

	private List<Element> here() {
		return matches().stream().filter(element -> viewer.boxOf(element).isPresent()).toList();
	}

	/** In the whole study. A name that is just what was typed comes before those that only contain it. */
	private List<Element> matches() {
		String wanted = wanted();
		return wanted.isEmpty() ? List.of()
				: Studies.elements(viewer.session().study()).stream()
						.filter(element -> Names.keyword(element.getName()).contains(wanted))
						.sorted(Comparator.comparing(element -> !Names.keyword(element.getName()).equals(wanted)))
						.toList();
	}

	private String wanted() {
		return Names.keyword(field.getText());
	}
}
