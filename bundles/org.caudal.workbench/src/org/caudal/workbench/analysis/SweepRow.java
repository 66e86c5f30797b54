package org.caudal.workbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Axes;
import org.caudal.workbench.Choice;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** One line of a sweep's form: the study or an element, one of its fields, and the values to try. */
final class SweepRow {
	private static final int OWNER_WIDTH = 170;
	private static final int FIELD_WIDTH = 210;

	private final Study study;
	private final Combo owner;
	private final Combo field;
	private final Text values;
	/** What the list of owners offers before the elements: the study, and on a line that is optional, nothing. */
	private final List<String> leading;
	private List<Element> elements = List.of();
	private List<Sweepable> fields = List.of();

	/** Takes a form of four columns. */
	SweepRow(Composite form, StudySession session, String label, boolean optional) {
		study = session.study();
		leading = optional ? List.of(Messages.text("sweep.nothing"), Messages.text("sweep.study"))
				: List.of(Messages.text("sweep.study"));
		Controls.label(form, label, Look.INK);
		owner = list(form, Messages.text("sweep.owner"), OWNER_WIDTH);
		field = list(form, Messages.text("sweep.field"), FIELD_WIDTH);
		Composite rest = new Composite(form, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(rest);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(rest);
		values = AnalysisPage.field(rest, Messages.text("sweep.values"), "", 2);
		owner.addListener(SWT.Selection, event -> offerFields(true));
		field.addListener(SWT.Selection, event -> describe(true));
		session.listen(form, this::offerOwners, Topic.STUDY);
		offerOwners();
	}

	/** What is to vary, if anything. */
	Optional<Sweepable> chosen() {
		return Optional.of(field.getSelectionIndex()).filter(index -> index >= 0).map(fields::get);
	}

	/** The values to try, after asking about any such as 350.000, which are rewritten as the user means them. */
	String values(Sweepable varied) throws ValueException {
		if (varied.choices().isEmpty()) {
			String typed = Axes.asShown(values.getText());
			DecimalMark mark = TypedValues.markOf(values.getShell(), Messages.text("sweep.title"),
					Axes.parts(typed).toList());
			values.setText(Axes.rewritten(typed, part -> AmbiguousNumber.of(part)
					.map(number -> typed.contains(";") ? number.shown(mark) : number.spelled(mark)).orElse(part)));
		}
		return varied.values(values.getText());
	}

	private static Combo list(Composite form, String name, int width) {
		Combo list = Controls.list(form);
		list.setData(name);
		Keyboard.name(list, name);
		GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(list);
		return list;
	}

	private Optional<Element> element() {
		return Optional.of(owner.getSelectionIndex() - leading.size()).filter(index -> index >= 0).map(elements::get);
	}

	/** The choice outlasts edits of the study, unless they delete its element. */
	private void offerOwners() {
		Optional<Element> before = element();
		int index = Math.max(0, owner.getSelectionIndex());
		elements = Studies.elements(study).stream()
				.sorted(Comparator.comparing(element -> CellText.folded(element.getName()))).toList();
		boolean lost = before.filter(element -> !elements.contains(element)).isPresent();
		Controls.offer(owner,
				Stream.concat(leading.stream(), elements.stream()
						.map(element -> element.getName() + " (" + Studies.label(element.eClass()) + ")")).toList(),
				lost ? 0 : before.map(element -> leading.size() + elements.indexOf(element)).orElse(index));
		offerFields(lost);
	}

	private void offerFields(boolean afresh) {
		Optional<String> before = chosen().map(Sweepable::label).filter(any -> !afresh);
		fields = element().map(element -> Sweepable.ofElement(study, element)).orElseGet(
				() -> owner.getSelectionIndex() == leading.size() - 1 ? Sweepable.ofStudy(study) : List.of());
		List<String> labels = fields.stream().map(Sweepable::label).toList();
		int kept = before.map(labels::indexOf).orElse(-1);
		Controls.offer(field, labels, labels.isEmpty() ? -1 : Math.max(0, kept));
		field.setEnabled(!labels.isEmpty());
		describe(kept < 0);
	}

	/** Values that were typed for one field must not be tried on another. */
	private void describe(boolean afresh) {
		if (afresh) {
			values.setText("");
		}
		values.setEnabled(chosen().filter(varied -> !varied.name().equals(Axes.YEAR)).isPresent());
		values.setMessage(chosen().map(Sweepable::example).orElse(""));
		values.setToolTipText(Controls.literal(chosen().filter(varied -> varied.choices().size() > 1)
				.map(varied -> varied.choices().stream().map(Choice::label).collect(Collectors.joining("; ")))
				.orElse(Messages.text("sweep.valuesHelp"))));
		field.setToolTipText(Controls.literal(chosen()
				.map(varied -> varied.help() + "\n" + Messages.text("form.inFiles", varied.name())).orElse("")));
	}
}
