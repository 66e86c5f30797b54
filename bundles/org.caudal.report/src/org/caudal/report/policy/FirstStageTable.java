package org.caudal.report.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.planning.Quantity;
import org.caudal.planning.policy.FirstDecision;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Stage;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.report.Figures;
import org.caudal.report.Table;

/** What to do now: a row for each outcome and period of the first stage, with what is then known, and the decisions. */
public record FirstStageTable(PolicyResult result) {
	private static final int MOST_ROWS = 2000;
	private static final int MOST_NAMES = 3;
	private static final List<Quantity> DECIDED = List.of(Quantity.OUTPUT_MW, Quantity.PUMPING_MW, Quantity.CHARGE_MW,
			Quantity.DISCHARGE_MW, Quantity.LINE_FLOW_MW, Quantity.SHORTFALL_MW, Quantity.VOLUME_HM3,
			Quantity.SPILL_M3S);

	private record Figure(String heading, BiFunction<FirstDecision, Integer, String> cell) {
	}

	/** Takes a result with a first stage. Of very many outcomes, it has some at even steps from dry to wet. */
	public Table table() {
		Stage stage = result.policy().orElseThrow().stages().get(0);
		List<FirstDecision> all = result.firstStage();
		int count = Math.min(all.size(), Math.max(2, MOST_ROWS / stage.size()));
		StudyScenarios withOutages = new StudyScenarios(result.study());
		List<Figure> texts = texts(stage);
		List<Figure> figures = Stream.of(texts.stream(),
				Stream.of(new Figure(Messages.text("policy.chance"),
						(decision, t) -> Figures.fixed(100 * decision.probability(), 1) + "%")),
				Stream.of(DataKind.INFLOW, DataKind.PRICES, DataKind.DEMAND).flatMap(kind -> known(kind, withOutages)),
				DECIDED.stream().flatMap(this::decided)).flatMap(part -> part).toList();
		return new Table(
				count == all.size() ? Messages.text("policy.firstTitle", stage.name())
						: Messages.text("policy.firstSome", stage.name(), count, all.size()),
				figures.stream().map(Figure::heading).toList(),
				IntStream.range(0, count).mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
						.flatMap(decision -> IntStream.range(0, stage.size())
								.mapToObj(t -> figures.stream().map(figure -> figure.cell.apply(decision, t)).toList()))
						.toList(),
				texts.size());
	}

	private List<Figure> texts(Stage stage) {
		List<Figure> texts = new ArrayList<>(
				List.of(new Figure(Messages.text("policy.outcome"), (decision, t) -> names(decision.scenarios()))));
		if (stage.states().size() > 1) {
			texts.add(new Figure(Messages.text("policy.state"),
					(decision, t) -> PolicyTables.stateLabel(decision.state())));
		}
		if (stage.size() > 1) {
			texts.add(new Figure(Messages.text("text.period"),
					(decision, t) -> result.study().getPeriods().get(t).getName()));
		}
		return texts;
	}

	private static String names(List<String> scenarios) {
		return scenarios.size() <= MOST_NAMES ? String.join(", ", scenarios)
				: Messages.text("policy.andMore", scenarios.get(0), scenarios.size() - 1);
	}

	/** By these a planner finds the row that is like today. Inflows and demand are summed, and prices are not. */
	private Stream<Figure> known(DataKind kind, StudyScenarios withOutages) {
		return ScenarioTable.of(result.study(), withOutages.rows(ScenarioTable.table(kind)))
				.filter(table -> table.names().size() > 1).stream().flatMap(table -> known(kind, table));
	}

	private Stream<Figure> known(DataKind kind, ScenarioTable table) {
		Map<String, double[]> rows = new HashMap<>();
		IntStream.range(0, table.names().size())
				.forEach(k -> rows.put(Names.key(table.names().get(k)), table.values()[k]));
		List<List<? extends Element>> groups = kind == DataKind.PRICES
				? table.elements().stream().<List<? extends Element>>map(List::of).toList()
				: List.of(table.elements());
		return groups.stream().map(group -> new Figure(heading(kind, group, groups.size()), (decision, t) -> {
			double[] row = rows.get(Names.key(decision.scenarios().get(0)));
			return Figures.fixed(row == null ? Double.NaN
					: group.stream().mapToDouble(each -> row[table.elements().indexOf(each) * table.periods() + t])
							.sum(),
					1);
		}));
	}

	private String heading(DataKind kind, List<? extends Element> group, int groups) {
		String unit = ScenarioTable.unit(result.study(), kind);
		return switch (kind) {
		case INFLOW -> Messages.text("policy.inflow", unit);
		case DEMAND -> Messages.text("policy.demand", unit);
		case PRICES -> groups == 1 ? Messages.text("policy.price", unit)
				: Messages.text("policy.priceIn", group.get(0).getName(), unit);
		};
	}

	private static String heading(Quantity quantity, String name) {
		return switch (quantity) {
		case OUTPUT_MW, PUMPING_MW, LINE_FLOW_MW -> name + " (" + quantity.unit().symbol() + ")";
		case VOLUME_HM3 -> Messages.text("policy.left", name);
		default -> Messages.text("text.ofMarket", name, StringUtils.uncapitalize(quantity.title()));
		};
	}

	private Stream<Figure> decided(Quantity quantity) {
		List<FirstDecision> all = result.firstStage();
		return all.get(0).schedule().all(quantity).keySet().stream()
				.filter(name -> quantity == Quantity.OUTPUT_MW || all.stream()
						.flatMapToDouble(decision -> decision.schedule().all(quantity).get(name).stream())
						.anyMatch(value -> Math.abs(value) > 1e-6))
				.map(name -> new Figure(
						heading(quantity, name),
						(decision, t) -> Figures.of(quantity, decision.schedule().all(quantity).get(name).get(t))));
	}
}
