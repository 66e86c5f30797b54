package org.caudal.workbench.results;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.PointerTip;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.RunHistory;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A study's runs, latest first. Those that were made for other inputs than its present ones are faint. */
public final class RunTable {
	/** Telling which runs match the study reads all of it, so that waits for a pause in the editing. */
	private static final int PAUSE_MILLIS = 300;
	private static final int COLUMN_GAP = 12;

	private final StudySession session;
	private final Table table;
	private final List<Field> fields;

	private record Field(String heading, Function<Run, String> text) {
	}

	private RunTable(Composite parent, StudySession session, List<Field> fields) {
		this.session = session;
		this.fields = fields;
		table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI);
		fields.forEach(field -> new TableColumn(table, SWT.LEFT).setText(field.heading));
		RunActions actions = new RunActions(session, table.getShell());
		table.addListener(SWT.DefaultSelection, event -> actions.show().run(selection()));
		table.addListener(SWT.KeyDown, event -> {
			if (event.keyCode == SWT.F2 || event.keyCode == SWT.DEL) {
				(event.keyCode == SWT.F2 ? actions.rename() : actions.delete()).run(selection());
			}
		});
		PointerTip.on(table, at -> Optional.ofNullable(table.getItem(at)).map(item -> describe((Run) item.getData())));
		addMenu(actions.all());
		Runnable refresh = this::refresh;
		session.listen(table, refresh, Topic.RUNS);
		session.listen(table, () -> table.getDisplay().timerExec(PAUSE_MILLIS, refresh), Topic.STUDY);
		refresh();
	}

	/** A narrow list. Selecting one run shows it, and selecting several compares them. */
	public static Table brief(Composite parent, StudySession session) {
		RunTable list = new RunTable(parent, session, List.of(name(), result()));
		Runs runs = session.runs();
		list.table.addListener(SWT.Selection, event -> {
			List<Run> chosen = list.selection();
			if (chosen.size() > 1) {
				runs.compare(chosen);
			} else {
				chosen.forEach(runs::show);
			}
		});
		Runnable refit = list::refresh;
		parent.addListener(SWT.Resize, event -> parent.getDisplay().timerExec(PAUSE_MILLIS, refit));
		list.followShown();
		return list.table;
	}

	/** A list with all that is known of each run. */
	static RunTable full(Composite parent, StudySession session) {
		RunTable list = new RunTable(parent, session, List.of(name(), result(),
				new Field(Messages.text("runs.difference"),
						run -> run.card().changes().map(changes -> changes.amountText(run.card().gist().currency()))
								.orElse("")),
				new Field(Messages.text("runs.changes"),
						run -> run.card().changes()
								.map(changes -> StringUtils.abbreviate(String.join("; ", changes.lines()), "…", 60))
								.orElse("")),
				new Field(Messages.text("runs.inputs"),
						run -> session.runs().history().matches(run) ? Messages.text("runs.asNow")
								: Messages.text("runs.other")),
				new Field(Messages.text("runs.made"), run -> Formats.moment(LocalDateTime
						.ofInstant(run.card().made(), ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES)))));
		list.table.setHeaderVisible(true);
		list.refresh();
		list.followShown();
		return list;
	}

	private static Field name() {
		return new Field(Messages.text("runs.name"), run -> run.card().name().isEmpty() ? run.card().title()
				: run.card().number() + ". " + run.card().name());
	}

	private static Field result() {
		return new Field(Messages.text("runs.result"), run -> run.card().result());
	}

	Table table() {
		return table;
	}

	/** The selected runs, oldest first. */
	List<Run> selection() {
		List<Object> selected = Arrays.stream(table.getSelection()).map(TableItem::getData).toList();
		return session.runs().history().all().stream().filter(selected::contains).toList();
	}

	/** A run's name and result, and a line for each change. */
	String describe(Run run) {
		return Stream
				.concat(Stream.of(Messages.text("runs.described", run.card().title(), run.card().result())),
						run.card().changes().stream()
								.flatMap(changes -> Stream.concat(
										Stream.of(Messages.text("runs.since", RunHeading.base(session, run))),
										changes.lines().stream().map(line -> "• " + line))))
				.collect(Collectors.joining("\n"));
	}

	/** Selects what the results page shows, whenever that changes. */
	private void followShown() {
		AtomicReference<List<Run>> followed = new AtomicReference<>(List.of());
		Runnable follow = () -> {
			Runs runs = session.runs();
			List<Run> shown = runs.compared().map(Runs.Compared::runs)
					.orElse(runs.shown().map(Runs.Entry::run).stream().toList());
			if (!followed.getAndSet(shown).equals(shown)) {
				select(shown);
				table.showSelection();
			}
		};
		session.listen(table, follow, Topic.RUNS);
		follow.run();
	}

	private void select(List<Run> runs) {
		if (!selection().equals(runs)) {
			table.setSelection(Arrays.stream(table.getItems()).filter(item -> runs.contains(item.getData()))
					.toArray(TableItem[]::new));
		}
	}

	private void refresh() {
		if (table.isDisposed()) {
			return;
		}
		RunHistory history = session.runs().history();
		List<Run> selected = selection();
		List<Run> all = history.all();
		table.setItemCount(all.size());
		for (int row = 0; row < all.size(); row++) {
			Run run = all.get(all.size() - 1 - row);
			TableItem item = table.getItem(row);
			item.setData(run);
			item.setText(fields.stream().map(field -> field.text.apply(run)).toArray(String[]::new));
			item.setForeground(history.matches(run) ? null : Look.FAINT);
		}
		select(selected);
		for (TableColumn column : table.getColumns()) {
			column.pack();
			column.setWidth(column.getWidth() + (table.getHeaderVisible() ? COLUMN_GAP : 0));
		}
		if (!table.getHeaderVisible()) {
			hideFiguresIfCut();
		}
	}

	/** Half a figure reads as another: "1,50 mil millones" as "1,50 mil". The tip still has it whole. */
	private void hideFiguresIfCut() {
		if (Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum() > table.getClientArea().width) {
			Arrays.stream(table.getItems()).forEach(item -> item.setText(1, ""));
			table.getColumn(1).setWidth(0);
		}
	}

	private void addMenu(List<RunActions.Action> actions) {
		Menu menu = new Menu(table);
		actions.forEach(action -> Controls.menuItem(menu, action.label(), () -> action.run(selection())));
		menu.addListener(SWT.Show, event -> IntStream.range(0, actions.size())
				.forEach(i -> menu.getItem(i).setEnabled(actions.get(i).accepts().test(table.getSelectionCount()))));
		table.setMenu(menu);
	}
}
