package org.caudal.workbench;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A column of labelled fields that tells of every change. */
public final class Fields {
	private static final Pattern OPTION = Pattern.compile("--([a-z-]+)(?: [a-z-]+ (?:or|o) --[a-z]+ [a-z-]+)?");
	/** The key of the label of the field that stands for each option. */
	private static final Map<String, String> LABELS = Map.ofEntries(Map.entry("column", "import.column"),
			Map.entry("date-column", "import.dateColumn"), Map.entry("dates", "import.dates"),
			Map.entry("decimal", "import.decimal"), Map.entry("exchange-rate", "import.rate"),
			Map.entry("first-month", "years.firstMonth"), Map.entry("from", "import.from"),
			Map.entry("missing", "import.missing"), Map.entry("price-column", "import.column"),
			Map.entry("price-date", "years.priceDate"), Map.entry("price-unit", "years.priceUnit"),
			Map.entry("select", "import.series"), Map.entry("sheet", "import.sheet"),
			Map.entry("stamps", "import.stamps"), Map.entry("time-zone", "import.timeZone"),
			Map.entry("to", "import.to"), Map.entry("unit", "import.unit"));
	private static final int WIDTH = 170;

	private final Composite form;
	private final Runnable changed;

	/** Takes what to run after the user changes a field. */
	public Fields(Composite parent, Runnable changed) {
		this.changed = changed;
		form = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).spacing(8, 6).applyTo(form);
		GridDataFactory.fillDefaults().applyTo(form);
	}

	/** A message with the names of fields in place of the command line's options. */
	public static String reworded(String message) {
		return OPTION.matcher(message).replaceAll(option -> "“" + label(option.group(1)) + "”");
	}

	private static String label(String option) {
		return LABELS.containsKey(option) ? Messages.text(LABELS.get(option))
				: StringUtils.capitalize(option.replace('-', ' '));
	}

	/** The composite, which has two columns. */
	public Composite control() {
		return form;
	}

	/** Adds a text field, with a hint that shows while it is blank. */
	public Text text(String label, String hint) {
		Text text = add(label, parent -> Controls.field(parent, SWT.NONE));
		text.setMessage(hint);
		text.addListener(SWT.Modify, event -> changed.run());
		return text;
	}

	/** Adds a list, with its first item chosen. */
	public Combo list(String label, List<String> items) {
		Combo list = add(label, Controls::list);
		Controls.offer(list, items, 0);
		list.addListener(SWT.Selection, event -> changed.run());
		return list;
	}

	/** Adds a box to tick. */
	public Button check(String label, boolean ticked) {
		Button box = new Button(form, SWT.CHECK);
		box.setText(Controls.literal(label));
		box.setSelection(ticked);
		box.addListener(SWT.Selection, event -> changed.run());
		GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
		return box;
	}

	/** Adds any control after a label. */
	public <C extends Control> C add(String label, Function<Composite, C> control) {
		Label caption = new Label(form, SWT.NONE);
		caption.setText(Controls.literal(label));
		GridDataFactory.swtDefaults().applyTo(caption);
		C field = control.apply(form);
		field.setData(label);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(WIDTH, SWT.DEFAULT)
				.applyTo(field);
		return field;
	}

	/** Shows a field and its label, or hides them. */
	public void show(Control field, boolean visible) {
		List<Control> all = List.of(form.getChildren());
		Controls.show(all.get(all.indexOf(field) - 1), visible);
		Controls.show(field, visible);
	}

	/** A field's number, which may be a percentage; or a default if it is blank. */
	public static double number(Text field, double blank) throws ValueException {
		try {
			return field.getText().isBlank() ? blank : NumberReader.TYPED.readShare(field.getText().strip());
		} catch (ValueException e) {
			throw new ValueException(field.getData().toString().strip() + ": " + e.getMessage());
		}
	}

	/** A field's whole number, or a default if it is blank. */
	public static int whole(Text field, int blank) throws ValueException {
		double value = number(field, blank);
		if (value != (int) value) {
			throw new ValueException(Messages.text("field.whole", field.getData()));
		}
		return (int) value;
	}
}
