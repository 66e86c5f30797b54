package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.PastYears;
import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Says which rivers flow into each reservoir. */
final class InflowsPage extends YearsPage {
	private static final int RIVER_WIDTH = 150;
	private static final int SHARE_WIDTH = 44;

	private final List<Row> rows = new ArrayList<>();
	private FilesField files;
	private Fields fields;
	private Combo firstMonth;
	private Composite table;

	private record Row(String reservoir, Combo river, Text share) {
	}

	private record Wanted(String reservoir, String river, double share) {
	}

	InflowsPage(YearsWizard wizard) {
		super(wizard, "years.inflows");
	}

	@Override
	void addFields(Composite parent) {
		fields = fields(parent, this::changed);
		firstMonth = fields
				.list(Messages.text("years.firstMonth"),
						Stream.concat(Stream.of(""), Arrays.stream(Month.values()).map(month -> month
								.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(Language.current().code()))))
								.toList());
		fields.show(firstMonth, !PastYears.hasDates(study()));
		files = new FilesField(this, fields, Messages.text("years.riverFiles"), this::listReservoirs);
		table = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).spacing(6, 4).applyTo(table);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(table);
	}

	@Override
	List<Plot> plots(YearsWizard.Outcome outcome) {
		return outcome.years().map(years -> bands(years, STUDY__INFLOWS)).orElse(List.of());
	}

	Optional<Month> firstMonth() {
		return Optional.of(firstMonth.getSelectionIndex()).filter(index -> index > 0).map(Month::of);
	}

	/** The work of taking the chosen rivers from the files. */
	Background.Work<List<Feed>> feeds() throws ValueException {
		Optional<ReadFiles> content = files.required();
		List<Wanted> wanted = new ArrayList<>();
		for (Row row : rows) {
			if (row.river.getSelectionIndex() > 0) {
				wanted.add(new Wanted(row.reservoir, content.orElseThrow().names().isEmpty() ? "" : row.river.getText(),
						UsePage.share(row.share)));
			}
		}
		return cancelled -> {
			List<Feed> feeds = new ArrayList<>();
			for (Wanted each : wanted) {
				feeds.add(new Feed(each.reservoir, content.orElseThrow().history(each.river, ""), each.share));
			}
			return feeds;
		};
	}

	/** Keeps the rivers that were chosen, where the new files have them too. */
	private void listReservoirs() {
		Map<String, List<Entry<String, String>>> before = rows.stream()
				.filter(row -> rivers().contains(row.river.getText()))
				.collect(Collectors.groupingBy(Row::reservoir, Collectors
						.mapping(row -> Map.entry(row.river.getText(), row.share.getText()), Collectors.toList())));
		rows.clear();
		Controls.clear(table);
		if (files.content().isPresent() && study().getReservoirs().isEmpty()) {
			Controls.paragraph(table, Messages.text("years.noReservoir"), Look.ERROR);
		} else if (files.content().isPresent()) {
			Stream.of(Messages.text("import.reservoir"), Messages.text("years.river"), Messages.text("import.share"),
					"").forEach(heading -> Controls.label(table, heading, Look.FAINT));
			for (String reservoir : Names.of(study().getReservoirs())) {
				List<Entry<String, String>> chosen = before.getOrDefault(reservoir,
						List.of(Map.entry(namesake(reservoir), "")));
				for (int i = 0; i < chosen.size(); i++) {
					addRow(reservoir, i == 0, chosen.get(i).getKey()).share.setText(chosen.get(i).getValue());
				}
			}
		}
		changed();
	}

	private List<String> rivers() {
		return files.content().map(ReadFiles::names).filter(names -> !names.isEmpty())
				.orElse(List.of(Messages.text("years.onlyRiver")));
	}

	private String namesake(String reservoir) {
		return rivers().stream().filter(river -> Names.keyword(river).equals(Names.keyword(reservoir))).findFirst()
				.orElse("");
	}

	private Row addRow(String reservoir, boolean first, String chosen) {
		Label name = Controls.label(table,
				first ? StringUtils.abbreviate(reservoir, "…", 18) : Messages.text("years.plus"), Look.INK);
		name.setToolTipText(Controls.literal(reservoir));
		GridDataFactory.swtDefaults().align(first ? SWT.BEGINNING : SWT.END, SWT.CENTER).applyTo(name);
		Combo river = Controls.list(table);
		Controls.offer(river, Stream.concat(Stream.of(""), rivers().stream()).toList(), rivers().indexOf(chosen) + 1);
		GridDataFactory.fillDefaults().grab(true, false).hint(RIVER_WIDTH, SWT.DEFAULT).applyTo(river);
		river.setData(reservoir);
		river.addListener(SWT.Selection, event -> changed());
		Text share = Controls.field(table, SWT.NONE);
		share.setMessage("100%");
		share.setData(Messages.text("import.share"));
		GridDataFactory.swtDefaults().hint(SHARE_WIDTH, SWT.DEFAULT).applyTo(share);
		share.addListener(SWT.Modify, event -> changed());
		Button more = new Button(table, SWT.PUSH);
		more.setText("+");
		more.setToolTipText(Messages.text("years.addRiver"));
		more.addListener(SWT.Selection, event -> addRiver(reservoir, more));
		Row row = new Row(reservoir, river, share);
		rows.add(row);
		return row;
	}

	private void addRiver(String reservoir, Control below) {
		int count = table.getChildren().length;
		Row row = addRow(reservoir, false, "");
		Control[] all = table.getChildren();
		for (int i = all.length - 1; i >= count; i--) {
			all[i].moveBelow(below);
		}
		changed();
		row.river.setFocus();
	}
}
