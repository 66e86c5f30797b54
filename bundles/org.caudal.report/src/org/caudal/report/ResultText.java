package org.caudal.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Settings;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.report.internal.Messages;

/** A result for a terminal. */
public final class ResultText {

	private static final int ELEMENTS_PER_TABLE = 10;

	private final Result result;
	private final StringBuilder text = new StringBuilder();

	private ResultText(Result result) {
		this.result = result;
	}

	/** The summary, the messages, the schedule, and how it was reached. */
	public static String of(Result result) {
		return new ResultText(result).compose();
	}

	private String compose() {
		Settings settings = result.study().getSettings();
		Summary summary = new Summary(result);
		Stream.of(settings.getName(), settings.getNotes()).filter(Objects::nonNull).forEach(this::paragraph);
		text.append(text.isEmpty() ? "" : "\n").append(Messages.text("text.status", summary.status())).append("\n");
		figures(1, List.of(summary.money(), summary.proof(), summary.reliability()));
		text.append(result.messages().isEmpty() ? "" : "\n");
		result.messages().forEach(this::paragraph);
		result.plan().ifPresent(plan -> schedule(plan.schedule()));
		figures(2, List.of(summary.run()));
		return text.toString();
	}

	private void paragraph(String sentences) {
		text.append(TextGrid.paragraphs(List.of(sentences)));
	}

	private void figures(int leftAlignedColumns, List<List<Summary.Line>> groups) {
		TextGrid grid = new TextGrid(leftAlignedColumns);
		groups.stream().filter(group -> !group.isEmpty()).forEach(group -> {
			grid.add(List.of());
			group.forEach(line -> grid.add(List.of((line.isPart() ? "  " : "") + line.label(), line.value())));
		});
		text.append(grid);
	}

	private void schedule(Schedule schedule) {
		Map<String, Numbers> markets = new LinkedHashMap<>();
		schedule.all(Quantity.NET_MW).forEach((market, net) -> {
			Optional.ofNullable(schedule.all(Quantity.DEMAND_LEVELS_MW).get(market))
					.ifPresent(levels -> markets.put(Messages.text("text.level", market), levels));
			markets.put(Messages.text("text.net", market), net);
		});
		table(Messages.text("text.markets"), markets.keySet(),
				(name, t) -> Figures.of(Quantity.NET_MW, markets.get(name).get(t)));
		Map<String, Numbers> states = schedule.all(Quantity.ON);
		for (Quantity quantity : List.of(Quantity.OUTPUT_MW, Quantity.PUMPING_MW, Quantity.VOLUME_HM3,
				Quantity.SPILL_M3S)) {
			Map<String, Numbers> values = new LinkedHashMap<>(schedule.all(quantity));
			values.values()
					.removeIf(row -> quantity != Quantity.OUTPUT_MW && row.stream().allMatch(value -> value == 0));
			table(Figures.title(quantity), values.keySet(),
					(name, t) -> quantity == Quantity.OUTPUT_MW && states.containsKey(name)
							&& states.get(name).get(t) == 0 ? Figures.of(Quantity.ON, 0)
									: Figures.of(quantity, values.get(name).get(t)));
		}
	}

	private void table(String title, Collection<String> names, BiFunction<String, Integer, String> cell) {
		List<Period> periods = result.study().getPeriods();
		for (int first = 0; first < names.size(); first += ELEMENTS_PER_TABLE) {
			List<String> shown = names.stream().skip(first).limit(ELEMENTS_PER_TABLE).toList();
			TextGrid grid = new TextGrid(1);
			grid.add(Stream.concat(Stream.of(Messages.text("text.period")), shown.stream()).toList());
			IntStream.range(0, periods.size()).forEach(t -> grid.add(
					Stream.concat(Stream.of(periods.get(t).getName()), shown.stream().map(name -> cell.apply(name, t)))
							.toList()));
			text.append('\n').append(title).append('\n').append(grid);
		}
	}
}
