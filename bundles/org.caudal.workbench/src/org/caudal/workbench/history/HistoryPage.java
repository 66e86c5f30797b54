package org.caudal.workbench.history;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.history.Overrides;
import org.caudal.io.history.Stamps;
import org.caudal.io.history.Step;
import org.caudal.io.scenarios.Fitting;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DecimalMark;
import org.caudal.report.HistoryReport;
import org.caudal.report.plot.DataPlots;
import org.caudal.statistics.FitTester;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.Tab;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The first page of an import: what was understood of the files, beside the fields that correct it. */
final class HistoryPage extends WizardPage {
	private static final int PAUSE_MILLIS = 300;

	private final StudySession session;
	private final FitTester tester = new FitTester(1);
	private final Runnable reread = this::read;
	private List<Path> files;
	private Composite side;
	private Fields fields;
	private Button chooser;
	private Combo sheet;
	private Combo series;
	private Combo column;
	private Combo dateColumn;
	private Combo stamps;
	private Text timeZone;
	private Text missing;
	private Text unit;
	private Text from;
	private Text to;
	private Combo decimal;
	private Combo dates;
	private Composite preview;
	private Background background;
	private Optional<PageFolder> tabs = Optional.empty();
	private Optional<Opened> opened = Optional.empty();
	private Optional<History> history = Optional.empty();

	private record Opened(List<Path> files, String sheet, String dateColumn, Hints hints, HistoryFiles content) {
	}

	HistoryPage(StudySession session, List<Path> files) {
		super("history", Messages.text("import.historyTitle"), null);
		this.session = session;
		this.files = files;
		setDescription(Messages.text("import.historyHint"));
		setPageComplete(false);
	}

	static List<Path> askFiles(Shell shell) {
		return FileDialogs.openSeveral(shell, Messages.text("import.files"), Messages.text("import.filter"),
				"*.xlsx;*.xls;*.csv;*.txt;*.tsv;*.dat;*.rdb;*.json;*.caudal");
	}

	/** The text of a button that stands for some files. */
	static String caption(List<Path> files) {
		return Controls.literal(
				files.size() == 1 ? StringUtils.abbreviateMiddle(files.get(0).getFileName().toString(), "…", 22)
						: Messages.text("import.fileCount", files.size()));
	}

	List<Path> files() {
		return files;
	}

	/** The series that is shown, once it has been read. */
	Optional<History> history() {
		return history;
	}

	HistoryFiles content() {
		return opened.orElseThrow().content();
	}

	HistoryQuery query() {
		return new HistoryQuery(sheet.getText(), series.getText(), column.getText(), unit.getText().strip(),
				from.getText().strip(), to.getText().strip(),
				new Hints(chosen(decimal, DecimalMark.values()), chosen(dates, DateOrder.values())),
				new Overrides(dateColumn.getText(), chosen(stamps, Stamps.values()), timeZone.getText().strip(),
						missing.getText().strip()));
	}

	@Override
	public void createControl(Composite parent) {
		Composite page = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
		side = Controls.scrollingPaper(page, 1, 0);
		((ScrolledComposite) side.getParent()).setAlwaysShowScrollBars(false);
		side.setBackground(page.getBackground());
		GridDataFactory.fillDefaults().grab(false, true).hint(310, 1).applyTo(side.getParent());
		fields = new Fields(side, this::changed);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
		chooser = fields.add(Messages.text("import.file"), form -> new Button(form, SWT.PUSH));
		chooser.addListener(SWT.Selection, event -> chooseFiles());
		sheet = fields.list(Messages.text("import.sheet"), List.of(""));
		series = fields.list(Messages.text("import.series"), List.of(""));
		column = fields.list(Messages.text("import.column"), List.of(""));
		unit = fields.text(Messages.text("import.unit"), "COP/kWh, kWh, m3/s…");
		from = fields.text(Messages.text("import.from"), Messages.text("import.dateHint"));
		to = fields.text(Messages.text("import.to"), Messages.text("import.dateHint"));
		missing = fields.text(Messages.text("import.missing"), Messages.text("import.missingHint"));
		decimal = fields.list(Messages.text("import.decimal"),
				List.of("", Messages.text("decimal.point"), Messages.text("decimal.comma")));
		dates = fields.list(Messages.text("import.dates"),
				List.of("", Messages.text("dates.day"), Messages.text("dates.month")));
		dateColumn = fields.list(Messages.text("import.dateColumn"), List.of(""));
		stamps = fields.list(Messages.text("import.stamps"), List.of("", Messages.text("import.stampsStart"),
				Messages.text("import.stampsMiddle"), Messages.text("import.stampsEnd")));
		stamps.setToolTipText(Messages.text("import.stampsHelp"));
		timeZone = fields.text(Messages.text("import.timeZone"), Messages.text("import.timeZoneHint"));
		timeZone.setToolTipText(Messages.text("import.timeZoneHelp"));
		preview = Controls.fill(Controls.paper(page, 1, 0));
		background = new Background(preview);
		setControl(page);
		read();
	}

	private void chooseFiles() {
		List<Path> others = askFiles(getShell());
		if (!others.isEmpty()) {
			files = others;
			Stream.of(sheet, series, column, dateColumn).forEach(list -> offer(list, List.of()));
			stamps.select(0);
			changed();
		}
	}

	private void changed() {
		background.cancel();
		setPageComplete(false);
		preview.getDisplay().timerExec(PAUSE_MILLIS, reread);
	}

	private void read() {
		if (preview.isDisposed()) {
			return;
		}
		chooser.setText(caption(files));
		HistoryQuery query = query();
		List<Path> wanted = files;
		Optional<Opened> same = opened.filter(old -> old.files().equals(wanted) && old.sheet().equals(query.sheet())
				&& old.dateColumn().equals(query.overrides().dateColumn()) && old.hints().equals(query.hints()));
		if (same.isEmpty()) {
			say(Messages.text("import.reading"), Look.FAINT);
		}
		background
				.run(Messages.text("import.reading"),
						cancelled -> same.isPresent() ? same.get()
								: new Opened(wanted, query.sheet(), query.overrides().dateColumn(), query.hints(),
										new HistoryFiles(wanted, query, index -> stopIf(cancelled))),
						now -> {
							opened = Optional.of(now);
							offer(sheet, now.sheet().isEmpty() ? now.content().sheetNames()
									: Arrays.stream(sheet.getItems()).skip(1).toList());
							offer(series, now.content().seriesNames());
							offer(column, now.content().columnNames());
							offer(dateColumn, now.dateColumn().isEmpty() ? now.content().dateColumnNames()
									: Arrays.stream(dateColumn.getItems()).skip(1).toList());
							background.run(Messages.text("import.reading"), cancelled -> now.content().select(query),
									this::show, this::refuse);
						}, this::refuse);
	}

	private static void stopIf(BooleanSupplier cancelled) {
		if (cancelled.getAsBoolean()) {
			throw new CancellationException();
		}
	}

	private void offer(Combo list, List<String> names) {
		Controls.offer(list, Stream.concat(Stream.of(""), names.stream()).toList(), names.indexOf(list.getText()) + 1);
		fields.show(list, names.size() > 1);
		Controls.reflow(side);
	}

	private void show(History shown) {
		history = Optional.of(shown);
		int inFront = tabs.map(folder -> folder.pages().indexOf(folder.active())).orElse(0);
		List<Tab> pages = List.of(new Tab(Messages.text("import.tab"), parent -> overview(parent, shown)),
				new Tab(Messages.text("page.fit"),
						parent -> FitPane.create(parent, tester, cancelled -> Fitting.of(shown, Step.DAY, 1))));
		Controls.refill(preview, into -> {
			tabs = Optional.of(new PageFolder(into, SWT.BOTTOM, session, pages));
			tabs.get().show(pages.get(inFront));
			return tabs.get().control();
		});
		setPageComplete(true);
	}

	private static Control overview(Composite parent, History history) {
		HistoryReport report = new HistoryReport(history);
		Composite page = Controls.paper(parent, 1, 0);
		Composite facts = Controls.scrollingPaper(page, 4, 8);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, 200).applyTo(facts.getParent());
		((GridLayout) facts.getLayout()).horizontalSpacing = 16;
		report.lines().stream().limit(6).forEach(line -> {
			Controls.label(facts, line.label(), Look.FAINT);
			Controls.label(facts, line.value(), Look.INK);
		});
		report.messages().forEach(message -> Controls.paragraph(facts, Fields.reworded(message), Look.INK));
		Controls.fill(PlotView.create(page, DataPlots.history(history)));
		return page;
	}

	private void refuse(String reason) {
		say(Fields.reworded(reason), Look.ERROR);
	}

	private void say(String text, Color colour) {
		history = Optional.empty();
		tabs = Optional.empty();
		Controls.refill(preview, into -> Controls.remark(into, text, colour));
	}

	private static <E> Optional<E> chosen(Combo list, E[] values) {
		return Optional.of(list.getSelectionIndex()).filter(index -> index > 0).map(index -> values[index - 1]);
	}
}
