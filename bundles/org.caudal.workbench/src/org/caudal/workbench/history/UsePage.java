package org.caudal.workbench.history;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.io.history.Unit;
import org.caudal.io.scenarios.Cutting;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Import;
import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.Sampling;
import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.report.plot.DataPlots;
import org.caudal.workbench.Background;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.results.PlotView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The second page of an import: what the history becomes, with a preview. */
final class UsePage extends WizardPage {
	private static final int PAUSE_MILLIS = 300;

	/** A copy, for the work in the background. */
	private final Study study;
	private final HistoryPage source;
	private final Optional<DataKind> only;
	private final Runnable remake = this::make;
	private final List<Recipient> recipients = new ArrayList<>();
	private Composite side;
	private Combo kind;
	private Combo cutting;
	private Text sample;
	private Text seed;
	private Fields fields;
	private Composite list;
	private Composite preview;
	private Background background;
	private Optional<DataKind> listed = Optional.empty();
	private Optional<ImportWizard.Made> made = Optional.empty();

	/** The fields of one market, or of the reservoir. */
	private record Recipient(Supplier<Optional<String>> name, Optional<Combo> series, Text share) {
	}

	private record Wanted(String element, HistoryQuery query, double share) {
	}

	UsePage(Study study, HistoryPage source, Optional<DataKind> only) {
		super("use", Messages.text("import.useTitle"), null);
		this.study = study;
		this.source = source;
		this.only = only;
		setDescription(Messages.text("import.useHint"));
		setPageComplete(false);
	}

	Optional<ImportWizard.Made> made() {
		return made;
	}

	@Override
	public void createControl(Composite parent) {
		Composite page = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
		side = Controls.scrollingPaper(page, 1, 0);
		((ScrolledComposite) side.getParent()).setAlwaysShowScrollBars(false);
		side.setBackground(page.getBackground());
		GridDataFactory.fillDefaults().grab(false, true).hint(400, 1).applyTo(side.getParent());
		fields = new Fields(side, this::changed);
		Controls.fill(fields.control());
		((GridData) fields.control().getLayoutData()).grabExcessVerticalSpace = false;
		kind = fields.list(Messages.text("import.kind"), List.of(Messages.text("import.prices"),
				Messages.text("import.demand"), Messages.text("import.inflow")));
		cutting = fields.list(Messages.text("import.cut"),
				Arrays.stream(Cutting.values()).map(Cutting::label).toList());
		sample = fields.text(Messages.text("import.sample"), Messages.text("import.sampleHint"));
		seed = fields.text(Messages.text("import.seed"), "1");
		list = new Composite(side, SWT.NONE);
		GridLayoutFactory.fillDefaults().applyTo(list);
		GridDataFactory.fillDefaults().applyTo(list);
		preview = Controls.fill(Controls.paper(page, 1, 0));
		background = new Background(preview);
		setControl(page);
	}

	@Override
	public void setVisible(boolean visible) {
		super.setVisible(visible);
		listed = Optional.empty();
		if (visible) {
			kind.select(
					switch (source.history().flatMap(History::unit).map(Unit::dimension).orElse(Unit.Dimension.OTHER)) {
					case ENERGY, POWER -> DataKind.DEMAND_VALUE;
					case FLOW, VOLUME -> DataKind.INFLOW_VALUE;
					default -> DataKind.PRICES_VALUE;
					});
			only.ifPresent(fixed -> kind.select(fixed.getValue()));
			kind.setEnabled(only.isEmpty());
			changed();
		} else {
			background.cancel();
			setPageComplete(false);
		}
	}

	private void changed() {
		background.cancel();
		setPageComplete(false);
		DataKind chosen = DataKind.get(kind.getSelectionIndex());
		if (!listed.equals(Optional.of(chosen))) {
			listed = Optional.of(chosen);
			Stream.of(cutting, sample, seed).forEach(field -> fields.show(field, chosen != DataKind.INFLOW));
			recipients.clear();
			Controls.refill(list, into -> listRecipients(new Fields(into, this::changed), chosen));
			Controls.reflow(side);
		}
		preview.getDisplay().timerExec(PAUSE_MILLIS, remake);
	}

	private Control listRecipients(Fields form, DataKind chosen) {
		String share = chosen == DataKind.PRICES ? Messages.text("import.rate") : Messages.text("import.share");
		String whole = chosen == DataKind.PRICES ? "1" : Messages.text("import.shareHint");
		if (chosen == DataKind.INFLOW) {
			Combo reservoir = form.list(Messages.text("import.reservoir"), Names.of(study.getReservoirs()));
			recipients.add(new Recipient(() -> Optional.of(reservoir.getText()).filter(name -> !name.isEmpty()),
					Optional.empty(), form.text(share, whole)));
			Controls.paragraph(form.control(), Messages.text("import.yearsHint"), Look.FAINT);
			return form.control();
		}
		List<String> names = source.content().seriesNames().size() > 1 ? source.content().seriesNames()
				: source.content().columnNames();
		for (String market : Names.of(study.getMarkets())) {
			Button wanted = form.check(Messages.text("import.market", market), true);
			Optional<Combo> series = Optional.of(names).filter(all -> all.size() > 1 && study.getMarkets().size() > 1)
					.map(all -> form.list(Messages.text("import.series"),
							Stream.concat(Stream.of(""), all.stream()).toList()));
			recipients.add(new Recipient(() -> Optional.of(market).filter(any -> wanted.getSelection()), series,
					form.text(share, whole)));
		}
		return form.control();
	}

	private void make() {
		if (preview.isDisposed() || listed.isEmpty()) {
			return;
		}
		try {
			DataKind chosen = listed.get();
			List<Wanted> wanted = wanted();
			Cutting how = Cutting.values()[cutting.getSelectionIndex()];
			Optional<Sampling> sampling = sample.getText().isBlank() ? Optional.empty()
					: Optional.of(new Sampling(Fields.whole(sample, 0), Fields.whole(seed, 1),
							study.getSettings().getDistribution()));
			HistoryFiles content = source.content();
			Controls.refill(preview, into -> Controls.remark(into, Messages.text("import.working"), Look.FAINT));
			background.run(Messages.text("import.working"), cancelled -> {
				List<Feed> feeds = new ArrayList<>();
				for (Wanted each : wanted) {
					feeds.add(new Feed(each.element(), content.select(each.query()), each.share()));
				}
				Importer importer = new Importer(study, chosen);
				return new ImportWizard.Made(chosen == DataKind.INFLOW ? importer.inflow(feeds.get(0))
						: importer.scenarios(feeds, how, sampling, cancelled), feeds);
			}, this::show, this::refuse);
		} catch (ValueException e) {
			refuse(e.getMessage());
		}
	}

	private List<Wanted> wanted() throws ValueException {
		HistoryQuery query = source.query();
		boolean byColumn = source.content().seriesNames().size() <= 1;
		List<Wanted> wanted = new ArrayList<>();
		for (Recipient recipient : recipients) {
			double share = listed.get() == DataKind.PRICES ? Fields.number(recipient.share(), 1)
					: share(recipient.share());
			HistoryQuery own = recipient.series().map(Combo::getText).filter(name -> !name.isEmpty())
					.map(name -> byColumn ? query.selectColumn(name) : query.select(name)).orElse(query);
			recipient.name().get().ifPresent(name -> wanted.add(new Wanted(name, own, share)));
		}
		if (wanted.isEmpty()) {
			throw new ValueException(Messages.text("import.nobody"));
		}
		return wanted;
	}

	/** A share reads as the reliability does: 0.1, 10 and 10% are alike. */
	static double share(Text field) throws ValueException {
		double typed = Fields.number(field, 1);
		boolean percent = typed > 1 && !field.getText().strip().endsWith("%");
		return percent ? BigDecimal.valueOf(typed).movePointLeft(2).doubleValue() : typed;
	}

	private void show(ImportWizard.Made outcome) {
		made = Optional.of(outcome);
		Import values = outcome.values();
		Controls.refill(preview, parent -> {
			Composite page = Controls.paper(parent, 1, 8);
			Controls.fill(values.table()
					.map(table -> Chooser.create(page, table.elements(), Element::getName,
							(into, market) -> PlotView.create(into,
									DataPlots.band(study, ScenarioTable.table(values.kind()), table, market))))
					.orElseGet(() -> PlotView.create(page,
							DataPlots.inflow(study, values.origins().keySet().iterator().next(), values.inflow()))));
			Stream<String> shares = outcome.feeds().stream()
					.filter(feed -> values.kind() != DataKind.PRICES && feed.share() != 1)
					.map(feed -> Messages.text("import.shareOf", feed.element(),
							Formats.number(BigDecimal.valueOf(feed.share()).movePointRight(2).toPlainString()) + "%"));
			Stream.of(shares, Stream.of(values.method()), values.notes().stream()).flatMap(Function.identity())
					.forEach(note -> Controls.paragraph(page, note, Look.INK));
			return page;
		});
		setPageComplete(true);
	}

	private void refuse(String reason) {
		Controls.refill(preview, into -> Controls.remark(into, Fields.reworded(reason), Look.ERROR));
	}
}
