package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Growth;
import org.caudal.io.scenarios.Restating;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says what the prices are, and how they are brought to one date. */
final class PricesPage extends YearsPage {
	private final List<MarketFields> markets = new ArrayList<>();
	private Fields fields;
	private FilesField files;
	private Text unit;
	private Text exchangeRate;
	private Combo growth;
	private Text rate;
	private FilesField index;
	private Combo indexSeries;
	private Text date;

	private enum Way {
		NONE, TREND, RATE, INDEX
	}

	private record MarketFields(String name, Button wanted, Combo series) {
	}

	PricesPage(YearsWizard wizard) {
		super(wizard, "years.prices");
	}

	@Override
	void addFields(Composite parent) {
		fields = fields(parent, this::update);
		files = new FilesField(this, fields, Messages.text("years.priceFiles"), this::update);
		unit = fields.text(Messages.text("years.priceUnit"), Messages.text("years.priceUnitHint"));
		exchangeRate = fields.text(Messages.text("import.rate"), "1");
		growth = fields.list(Messages.text("years.growth"), Arrays.stream(Way.values())
				.map(way -> Messages.text("years.growth." + way.name().toLowerCase(Locale.ROOT))).toList());
		rate = fields.text(Messages.text("years.rate"), Messages.text("years.rateHint"));
		index = new FilesField(this, fields, Messages.text("years.priceIndex"), this::update);
		indexSeries = fields.list(Messages.text("years.indexSeries"), List.of(""));
		date = fields.text(Messages.text("years.priceDate"), Messages.text("years.priceDateHint"));
		for (String market : Names.of(study().getMarkets())) {
			markets.add(new MarketFields(market, fields.check(Messages.text("import.market", market), true),
					fields.list(Messages.text("import.series"), List.of(""))));
		}
		showFields();
	}

	@Override
	List<Plot> plots(YearsWizard.Outcome outcome) {
		return outcome.years().map(years -> bands(years, STUDY__PRICES)).orElse(List.of());
	}

	/** The work of taking each market's prices from the files. */
	Background.Work<List<Feed>> feeds() throws ValueException {
		Optional<ReadFiles> content = files.required();
		if (content.isEmpty()) {
			return cancelled -> List.of();
		}
		Map<String, String> series = new LinkedHashMap<>();
		markets.stream().filter(market -> market.wanted.getSelection())
				.forEach(market -> series.put(market.name, market.series.getText()));
		if (series.isEmpty()) {
			throw new ValueException(Messages.text("import.nobody"));
		}
		String typedUnit = unit.getText().strip();
		double factor = Fields.number(exchangeRate, 1);
		return cancelled -> {
			List<Feed> feeds = new ArrayList<>();
			for (Map.Entry<String, String> market : series.entrySet()) {
				feeds.add(new Feed(market.getKey(), content.get().history(market.getValue(), typedUnit), factor));
			}
			return feeds;
		};
	}

	/** The work of reading the index, if there is one. */
	Background.Work<Optional<Restating>> restating() throws ValueException {
		if (way() == Way.NONE) {
			return cancelled -> Optional.empty();
		}
		Optional<YearMonth> month = Restating.month(date.getText());
		if (way() == Way.INDEX) {
			ReadFiles levels = index.required().orElseThrow(() -> new ValueException(Messages.text("years.noIndex")));
			String series = indexSeries.getText();
			return cancelled -> Optional.of(new Restating(new Growth.Index(levels.history(series, "")), month));
		}
		Restating restating = new Restating(way() == Way.TREND ? new Growth.Trend() : new Growth.Rate(yearlyRate()),
				month);
		return cancelled -> Optional.of(restating);
	}

	/** The field is in percent, with or without the sign. */
	private double yearlyRate() throws ValueException {
		if (rate.getText().isBlank()) {
			throw new ValueException(Messages.text("years.noRate"));
		}
		return Fields.number(rate, 0) / (rate.getText().strip().endsWith("%") ? 1 : 100);
	}

	private Way way() {
		return files.content().isEmpty() ? Way.NONE : Way.values()[growth.getSelectionIndex()];
	}

	private void update() {
		showFields();
		changed();
	}

	private void showFields() {
		boolean given = files.content().isPresent();
		Stream.of(unit, exchangeRate, growth).forEach(field -> fields.show(field, given));
		fields.show(rate, way() == Way.RATE);
		index.show(way() == Way.INDEX);
		index.offer(fields, indexSeries);
		fields.show(date, way() != Way.NONE);
		for (MarketFields market : markets) {
			Controls.show(market.wanted, given && markets.size() > 1);
			files.offer(fields, market.series);
		}
	}
}
